package org.openhab.binding.ledstrip.internal.library.shows;

import java.io.IOException;
import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The first part of a zstd block: the bytes that are no copy of earlier ones, plain or in a Huffman code. */
@NonNullByDefault
final class ZstdLiterals {
    private static final int PLAIN = 0;
    private static final int ONE_BYTE = 1;
    private static final int NEW_CODE = 2;
    private static final int LONGEST_CODE = 11;
    private static final int PLAIN_WEIGHTS = 128;

    final byte[] bytes = new byte[ZstdBits.BLOCK_BYTES];

    private final ZstdStates weightStates = new ZstdStates(6, LONGEST_CODE + 2);
    private final byte[] weights = new byte[256];

    /** For each start of the coded bits, its byte, and above that the length of its code. */
    private final short[] codes = new short[1 << LONGEST_CODE];

    private int longest;

    void forget() {
        longest = 0;
    }

    /** Fills {@link #bytes}, and returns how many there are. */
    int read(ZstdBits block) throws IOException {
        int kind = block.bitsAt(0, 2);
        int form = block.bitsAt(2, 2);
        if (kind == PLAIN || kind == ONE_BYTE) {
            int count = form % 2 == 0 ? block.next(1) >> 3 : block.next(2 + form / 2) >> 4;
            ZstdBits.require(count <= bytes.length);
            if (kind == PLAIN) {
                System.arraycopy(block.bytes, block.at, bytes, 0, count);
                block.at += count;
            } else {
                Arrays.fill(bytes, 0, count, (byte) block.next(1));
            }
            return count;
        }
        int width = Math.max(10, 6 + 4 * form);
        int count = block.bitsAt(4, width);
        block.at = (4 + 2 * width) / 8;
        int end = block.at + block.bitsAt(4 + width, width);
        if (kind == NEW_CODE) {
            makeCodes(readWeights(block));
        }
        ZstdBits.require(longest > 0);
        int parts = form == 0 ? 1 : 4;
        int each = (count + parts - 1) / parts;
        int sizesAt = block.at;
        block.at += 2 * (parts - 1);
        for (int part = 0; part < parts - 1; part++) {
            decode(block, block.at + block.bitsAt(8 * sizesAt + 16 * part, 16), part * each, (part + 1) * each);
        }
        decode(block, end, (parts - 1) * each, count);
        return count;
    }

    private void decode(ZstdBits block, int end, int from, int to) throws IOException {
        block.backFrom(end);
        for (int at = from; at < to; at++) {
            int code = codes[block.peek(longest)];
            bytes[at] = (byte) code;
            block.drop(code >> 8);
        }
        ZstdBits.require(block.left() == 0);
    }

    /** Returns how many bytes have a weight. The higher that is, the shorter is their code; 0 means none. */
    private int readWeights(ZstdBits block) throws IOException {
        int header = block.next(1);
        if (header >= PLAIN_WEIGHTS) {
            int count = header - PLAIN_WEIGHTS + 1;
            for (int at = 0; at < count; at++) {
                weights[at] = (byte) block.bitsAt(8 * block.at + 4 * (at ^ 1), 4);
            }
            block.at += (count + 1) / 2;
            return count;
        }
        int end = block.at + header;
        weightStates.read(block);
        block.backFrom(end);
        // Two states take turns, until the bits run out.
        weightStates.start(block);
        int waiting = weightStates.swap(0);
        weightStates.start(block);
        int count = 0;
        for (boolean last = false; !last; ) {
            last = block.left() < 0;
            waiting = weightStates.swap(waiting);
            weights[count++] = (byte) weightStates.symbol();
            weightStates.advance(block);
        }
        return count;
    }

    /** The next byte's weight is not written, since it fills the table up. */
    private void makeCodes(int count) throws IOException {
        int sum = 0;
        for (int value = 0; value < count; value++) {
            sum += 1 << weights[value] >> 1;
        }
        longest = ZstdBits.highestBit(sum) + 1;
        int rest = (1 << longest) - sum;
        ZstdBits.require(sum > 0 && longest <= LONGEST_CODE && Integer.bitCount(rest) == 1);
        weights[count] = (byte) (ZstdBits.highestBit(rest) + 1);
        int at = 0;
        for (int weight = 1; weight <= longest; weight++) {
            for (int value = 0; value <= count; value++) {
                if (weights[value] == weight) {
                    Arrays.fill(codes, at, at + (1 << weight >> 1), (short) ((longest + 1 - weight) << 8 | value));
                    at += 1 << weight >> 1;
                }
            }
        }
    }
}
