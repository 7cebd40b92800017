package org.openhab.binding.ledstrip.internal.library.shows;

import java.io.IOException;
import java.util.function.LongConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** What zstd has unpacked, as far back as it may copy from. It is a ring in which no block is split. */
@NonNullByDefault
final class ZstdWindow {
    private final LongConsumer growing;
    private byte[] bytes = new byte[0];
    private int reach;
    private int readAt;
    private int writeAt;
    private int blockEnd;

    /** Where the last round ended, or 0 in the first. */
    private int roundEnd;

    /** @param growing hears of a new size before that is allocated */
    ZstdWindow(LongConsumer growing) {
        this.growing = growing;
    }

    void startFrame(int nextReach) {
        reach = nextReach;
        if (bytes.length < reach + ZstdBits.BLOCK_BYTES) {
            growing.accept(reach + ZstdBits.BLOCK_BYTES);
            bytes = new byte[reach + ZstdBits.BLOCK_BYTES];
        }
        forget();
    }

    void forget() {
        readAt = 0;
        writeAt = 0;
        roundEnd = 0;
    }

    void startBlock() {
        if (writeAt > reach) {
            roundEnd = writeAt;
            writeAt = 0;
        }
        readAt = writeAt;
        blockEnd = writeAt + ZstdBits.BLOCK_BYTES;
    }

    void add(byte[] from, int at, int count) throws IOException {
        ZstdBits.require(count <= blockEnd - writeAt);
        System.arraycopy(from, at, bytes, writeAt, count);
        writeAt += count;
    }

    /** A copy may be longer than its distance, and then repeats itself. */
    void copy(int distance, int count) throws IOException {
        ZstdBits.require(distance > 0 && distance <= reach && distance <= roundEnd + writeAt);
        int end = writeAt + count;
        if (distance > writeAt) {
            add(bytes, roundEnd + writeAt - distance, Math.min(count, distance - writeAt));
        }
        int from = writeAt - distance;
        while (writeAt < end) {
            add(bytes, from, Math.min(end - writeAt, writeAt - from));
        }
    }

    int unread() {
        return writeAt - readAt;
    }

    int read(byte[] into, int at, int most) {
        int count = Math.min(most, unread());
        System.arraycopy(bytes, readAt, into, at, count);
        readAt += count;
        return count;
    }
}
