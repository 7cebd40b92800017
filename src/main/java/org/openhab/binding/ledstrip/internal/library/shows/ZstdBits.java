package org.openhab.binding.ledstrip.internal.library.shows;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The bytes of one zstd block. Headers are read from the front, and coded data bit by bit from its end. */
@NonNullByDefault
final class ZstdBits {
    static final int BLOCK_BYTES = 128 << 10;

    /** What an int holds after a shift by up to 7. */
    static final int MOST_BITS = 25;

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    final byte[] bytes = new byte[BLOCK_BYTES + Integer.BYTES];

    /** The next byte from the front. */
    int at;

    private int firstBit;
    private int bit;

    static void require(boolean sound) throws IOException {
        if (!sound) {
            throw new IOException("damaged zstd data");
        }
    }

    static int highestBit(int number) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(number);
    }

    int bitsAt(int lowest, int count) {
        return (int) INTS.get(bytes, lowest >> 3) >>> (lowest & 7) & ((1 << count) - 1);
    }

    /** Takes a number of up to three bytes from the front. */
    int next(int count) {
        at += count;
        return bitsAt(8 * (at - count), 8 * count);
    }

    /** Has the bytes from the front up to {@code end} read backwards. Their highest set bit only marks the start. */
    void backFrom(int end) throws IOException {
        require(end > at && bytes[end - 1] != 0);
        firstBit = 8 * at;
        bit = 8 * (end - 1) + highestBit(bytes[end - 1] & 0xFF);
        at = end;
    }

    int peek(int count) {
        return bitsAt(bit - count, count);
    }

    void drop(int count) {
        bit -= count;
    }

    int take(int count) {
        bit -= count;
        return bitsAt(bit, count);
    }

    /** Below 0 if more were taken than there are. */
    int left() {
        return bit - firstBit;
    }
}
