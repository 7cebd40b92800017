package org.openhab.binding.ledstrip.internal.library.shows;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Unpacks zstd (RFC 8878), with no dictionary and without checking its optional sum. The decoder in aircompressor would
 * do, but reads unaligned longs through {@code Unsafe}, which kills a JVM on 32-bit ARM.
 */
@NonNullByDefault
final class ZstdStream extends InputStream {
    /** A block, its literals and the tables. */
    static final int OWN_BYTES = 2 * ZstdBits.BLOCK_BYTES + (16 << 10);

    /** How far back level 19 copies from. */
    private static final int LONGEST_REACH = 8 << 20;

    private static final long FRAME = 0xFD2FB528L;
    private static final long NOTE = 0x184D2A50L;
    private static final int ONE_PIECE = 0x20;
    private static final int RESERVED = 0x08;
    private static final int HAS_SUM = 0x04;
    private static final int PLAIN = 0;
    private static final int ONE_BYTE = 1;
    private static final int PACKED = 2;

    private final InputStream source;
    private final ZstdBits block = new ZstdBits();
    private final ZstdSequences sequences = new ZstdSequences();
    private final ZstdWindow window;
    private boolean inFrame;
    private boolean hasSum;

    /**
     * @param source is not closed with this, and ends with an {@link EOFException}
     * @param growing hears how many bytes it will hold beside {@link #OWN_BYTES}, and may refuse by throwing
     */
    ZstdStream(InputStream source, LongConsumer growing) {
        this.source = source;
        window = new ZstdWindow(growing);
    }

    /** Goes on with the frame that the source has been moved to. */
    ZstdStream restart() {
        inFrame = false;
        window.forget();
        return this;
    }

    @Override
    public int read() throws IOException {
        return readNBytes(1)[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int at, int most) throws IOException {
        while (most > 0 && window.unread() == 0) {
            if (inFrame) {
                readBlock();
            } else {
                readHeader();
            }
        }
        return window.read(into, at, most);
    }

    private void readHeader() throws IOException {
        long magic = number(4);
        if ((magic & ~0xFL) == NOTE) {
            source.skipNBytes(number(4));
            return;
        }
        int flags = (int) number(1);
        ZstdBits.require(magic == FRAME && (flags & RESERVED) == 0);
        boolean onePiece = (flags & ONE_PIECE) != 0;
        long reach = onePiece ? Long.MAX_VALUE : reachOf((int) number(1));
        long dictionary = number(1 << (flags & 3) >> 1);
        if (onePiece || flags >> 6 > 0) {
            int sizeBytes = 1 << (flags >> 6);
            reach = Math.min(reach, number(sizeBytes) + (sizeBytes == 2 ? 256 : 0));
        }
        ZstdBits.require(dictionary == 0 && reach >= 0 && reach <= LONGEST_REACH);
        window.startFrame((int) reach);
        sequences.forget();
        hasSum = (flags & HAS_SUM) != 0;
        inFrame = true;
    }

    private static long reachOf(int written) {
        return (8L + (written & 7)) << (7 + (written >> 3));
    }

    private void readBlock() throws IOException {
        int header = (int) number(3);
        int kind = header >> 1 & 3;
        int size = header >> 3;
        ZstdBits.require(kind <= PACKED && size <= ZstdBits.BLOCK_BYTES);
        fill(kind == ONE_BYTE ? 1 : size);
        window.startBlock();
        if (kind == ONE_BYTE) {
            Arrays.fill(block.bytes, 0, size, block.bytes[0]);
        }
        try {
            if (kind == PLAIN || kind == ONE_BYTE) {
                window.add(block.bytes, 0, size);
            } else {
                sequences.unpack(block, size, window);
            }
        } catch (IndexOutOfBoundsException damaged) {
            throw new IOException(damaged);
        }
        inFrame = header % 2 == 0;
        fill(!inFrame && hasSum ? 4 : 0);
    }

    /** Lowest byte first. */
    private long number(int bytes) throws IOException {
        fill(bytes);
        long number = 0;
        for (int at = bytes - 1; at >= 0; at--) {
            number = number << 8 | (block.bytes[at] & 0xFF);
        }
        return number;
    }

    private void fill(int count) throws IOException {
        if (source.readNBytes(block.bytes, 0, count) < count) {
            throw new EOFException();
        }
    }
}
