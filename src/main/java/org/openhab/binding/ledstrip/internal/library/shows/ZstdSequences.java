package org.openhab.binding.ledstrip.internal.library.shows;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The second part of a zstd block: steps that each take some literals, and then copy earlier bytes. */
@NonNullByDefault
final class ZstdSequences {
    private static final int USUAL_TABLE = 0;
    private static final int ONE_SYMBOL = 1;
    private static final int OWN_TABLE = 2;

    // The format's figures: the extra bits of each symbol for a length, and the symbols' shares in the usual tables.
    private static final int[] LITERAL_BITS = numbers("0*16 1*4 2 2 3 3 4 6 7 8 9 10 11 12 13 14 15 16");
    private static final int[] COPY_BITS = numbers("0*32 1*4 2 2 3 3 4 4 5 7 8 9 10 11 12 13 14 15 16");
    private static final int[] LITERAL_SHARES = numbers("4 3 2*11 1*3 2*9 3 2 1*5 -1*4");
    private static final int[] COPY_SHARES = numbers("1 4 3 2*6 1*37 -1*7");
    private static final int[] DISTANCE_SHARES = numbers("1*6 2*3 1*15 -1*5");
    private static final int[] LITERAL_BASES = bases(0, LITERAL_BITS);
    private static final int[] COPY_BASES = bases(3, COPY_BITS);

    private final ZstdLiterals literals = new ZstdLiterals();
    private final ZstdStates literalLengths = new ZstdStates(9, LITERAL_BITS.length);
    private final ZstdStates distances = new ZstdStates(8, Integer.SIZE);
    private final ZstdStates copyLengths = new ZstdStates(9, COPY_BITS.length);

    /** The last three distances, newest first. */
    private final int[] recent = new int[3];

    /** "2*3" stands for 2, 2, 2. */
    private static int[] numbers(String runs) {
        return Arrays.stream(runs.split(" "))
                .map(run -> (run + "*1").split("\\*"))
                .flatMapToInt(
                        run -> IntStream.range(0, Integer.parseInt(run[1])).map(each -> Integer.parseInt(run[0])))
                .toArray();
    }

    private static int[] bases(int least, int[] bits) {
        int[] bases = new int[bits.length];
        Arrays.setAll(bases, symbol -> symbol == 0 ? least : bases[symbol - 1] + (1 << bits[symbol - 1]));
        return bases;
    }

    /** A block may use the tables of the last, but not those of another frame. */
    void forget() {
        literals.forget();
        literalLengths.forget();
        distances.forget();
        copyLengths.forget();
        recent[0] = 1;
        recent[1] = 4;
        recent[2] = 8;
    }

    void unpack(ZstdBits block, int size, ZstdWindow into) throws IOException {
        block.at = 0;
        int literalCount = literals.read(block);
        int first = block.next(1);
        int steps = first < 128 ? first : first < 255 ? 256 * (first - 128) + block.next(1) : block.next(2) + 0x7F00;
        int taken = steps == 0 ? 0 : follow(block, size, steps, into);
        ZstdBits.require(block.at == size && taken <= literalCount);
        into.add(literals.bytes, taken, literalCount - taken);
    }

    /** Returns how many literals the steps took. */
    private int follow(ZstdBits block, int size, int steps, ZstdWindow into) throws IOException {
        int tables = block.next(1);
        choose(literalLengths, tables >> 6, 6, LITERAL_SHARES, block);
        choose(distances, tables >> 4 & 3, 5, DISTANCE_SHARES, block);
        choose(copyLengths, tables >> 2 & 3, 6, COPY_SHARES, block);
        block.backFrom(size);
        literalLengths.start(block);
        distances.start(block);
        copyLengths.start(block);
        int taken = 0;
        for (int left = steps; left > 0; left--) {
            int distanceBits = distances.symbol();
            ZstdBits.require(distanceBits <= ZstdBits.MOST_BITS);
            int distance = (1 << distanceBits) + block.take(distanceBits);
            int copied = COPY_BASES[copyLengths.symbol()] + block.take(COPY_BITS[copyLengths.symbol()]);
            int plain = LITERAL_BASES[literalLengths.symbol()] + block.take(LITERAL_BITS[literalLengths.symbol()]);
            into.add(literals.bytes, taken, plain);
            taken += plain;
            into.copy(resolve(distance, plain), copied);
            if (left > 1) {
                literalLengths.advance(block);
                copyLengths.advance(block);
                distances.advance(block);
            }
        }
        ZstdBits.require(block.left() == 0);
        return taken;
    }

    private static void choose(ZstdStates table, int kind, int usualLog, int[] usual, ZstdBits block)
            throws IOException {
        switch (kind) {
            case USUAL_TABLE -> table.use(usualLog, usual);
            case ONE_SYMBOL -> table.useOnly(block.next(1));
            case OWN_TABLE -> table.read(block);
            default -> {
                // The last block's table stays.
            }
        }
    }

    /** 1 to 3 name a recent distance. Straight after a copy they name the next one, and the last is the newest less 1. */
    private int resolve(int written, int plain) {
        int which = written > 3 ? 4 : written - (plain == 0 ? 0 : 1);
        int distance = which == 4 ? written - 3 : which == 3 ? recent[0] - 1 : recent[which];
        if (which > 1) {
            recent[2] = recent[1];
        }
        if (which > 0) {
            recent[1] = recent[0];
            recent[0] = distance;
        }
        return distance;
    }
}
