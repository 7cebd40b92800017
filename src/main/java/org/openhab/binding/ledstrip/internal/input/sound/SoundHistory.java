package org.openhab.binding.ledstrip.internal.input.sound;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The last twenty seconds of what one source's analysis found. One thread writes and any may read, with no lock and no
 * allocation: a moment's place is only used again when it is older than the longest delay and an effect's memory.
 */
@NonNullByDefault
public final class SoundHistory {
    private static final int KEPT = 2048;
    /** No reader gets one of the places that are about to be used again. */
    private static final int SPARE = 64;

    private static final Moment NOTHING = new Moment();

    private final Moment[] moments = new Moment[KEPT];
    private volatile long count;

    public SoundHistory() {
        Arrays.setAll(moments, unused -> new Moment());
    }

    Moment unpublished() {
        return moments[(int) (count % KEPT)];
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // There is one writer.
    void publish() {
        count++;
    }

    /** The last moment that is not after {@code nanos}. */
    Moment at(long nanos) {
        long high = count;
        long oldest = Math.max(0, high - KEPT + SPARE);
        long low = oldest;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (moments[(int) (middle % KEPT)].nanos <= nanos) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == oldest ? NOTHING : moments[(int) ((low - 1) % KEPT)];
    }
}
