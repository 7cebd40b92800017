package org.openhab.binding.ledstrip.internal.library.shows;

import java.io.IOException;
import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A table of zstd's "finite state entropy": each state gives a symbol, and with a few more bits the next state. */
@NonNullByDefault
final class ZstdStates {
    /** In place of a symbol's share: it has one state, at the table's end. */
    static final int RARE = -1;

    private static final int LEAST_LOG = 5;

    private final int mostLog;
    private final int[] shares;
    private final byte[] symbols;
    private final byte[] widths;
    private final short[] bases;
    private int log = -1;
    private int state;

    /** @param mostLog the table has at most two to this power of states */
    ZstdStates(int mostLog, int symbolCount) {
        this.mostLog = mostLog;
        shares = new int[symbolCount];
        symbols = new byte[1 << mostLog];
        widths = new byte[1 << mostLog];
        bases = new short[1 << mostLog];
    }

    void forget() {
        log = -1;
    }

    void useOnly(int symbol) throws IOException {
        ZstdBits.require(symbol < shares.length);
        Arrays.fill(shares, 0);
        shares[symbol] = 1;
        spread(0);
    }

    void use(int nextLog, int[] given) {
        Arrays.fill(shares, 0);
        System.arraycopy(given, 0, shares, 0, given.length);
        spread(nextLog);
    }

    /** Reads each symbol's share of the states, in as few bits as the states that are left allow. */
    void read(ZstdBits block) throws IOException {
        int bit = 8 * block.at + 4;
        int nextLog = LEAST_LOG + block.bitsAt(bit - 4, 4);
        ZstdBits.require(nextLog <= mostLog);
        Arrays.fill(shares, 0);
        int symbol = 0;
        for (int left = 1 << nextLog; left > 0; ) {
            int width = ZstdBits.highestBit(left + 1);
            int shortOnes = (2 << width) - 2 - left;
            int value = block.bitsAt(bit, width);
            bit += width;
            if (value >= shortOnes) {
                value += block.bitsAt(bit++, 1) * ((1 << width) - shortOnes);
            }
            shares[symbol++] = value - 1;
            left -= Math.abs(value - 1);
            for (boolean moreUnused = value == 1; moreUnused; bit += 2) {
                symbol += block.bitsAt(bit, 2);
                moreUnused = block.bitsAt(bit, 2) == 3;
            }
        }
        block.at = (bit + 7) / 8;
        spread(nextLog);
    }

    private void spread(int nextLog) {
        log = nextLog;
        int size = 1 << log;
        int rareFrom = size;
        for (int symbol = 0; symbol < shares.length; symbol++) {
            if (shares[symbol] == RARE) {
                symbols[--rareFrom] = (byte) symbol;
            }
        }
        int place = 0;
        for (int symbol = 0; symbol < shares.length; symbol++) {
            for (int count = 0; count < shares[symbol]; count++) {
                symbols[place] = (byte) symbol;
                do {
                    place = (place + size / 2 + size / 8 + 3) & (size - 1);
                } while (place >= rareFrom);
            }
            shares[symbol] = Math.abs(shares[symbol]);
        }
        for (int each = 0; each < size; each++) {
            int rank = shares[symbols[each]]++;
            widths[each] = (byte) (log - ZstdBits.highestBit(rank));
            bases[each] = (short) ((rank << widths[each]) - size);
        }
    }

    void start(ZstdBits block) throws IOException {
        ZstdBits.require(log >= 0);
        state = block.take(log);
    }

    int symbol() {
        return symbols[state];
    }

    void advance(ZstdBits block) {
        state = bases[state] + block.take(widths[state]);
    }

    /** Changes places with a second reader of the same table. */
    int swap(int otherState) {
        int own = state;
        state = otherState;
        return own;
    }
}
