package org.openhab.binding.ledstrip.internal.model;

import java.time.Duration;
import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Limits;

/**
 * The numbers that a value has had. Each holds until the next, and NaN is a time when it had none. When there are too
 * many, neighbours become their mean, so the distant past is coarser than the last minutes. Immutable.
 */
@NonNullByDefault
public final class History {
    public static final History NONE = new History(new long[0], new float[0]);

    /** No graph is shorter, so the last minute needs no finer steps than the one before. */
    private static final long RECENT_MILLIS = 60_000;

    private static final long KEPT_MILLIS =
            Duration.ofHours(Limits.HISTORY_HOURS).toMillis();

    private final long[] sinceMillis;
    private final float[] numbers;

    private History(long[] sinceMillis, float[] numbers) {
        this.sinceMillis = sinceMillis;
        this.numbers = numbers;
    }

    public int size() {
        return numbers.length;
    }

    /** NaN while the value is unknown or no number. */
    public float latest() {
        return size() == 0 ? Float.NaN : numbers[size() - 1];
    }

    /** With a number from now on. What a clock that was set back has left in the future is forgotten. */
    public History with(double number, long epochMillis) {
        float next = Float.isFinite((float) number) ? (float) number : Float.NaN;
        if (Float.compare(next, latest()) == 0) {
            return this;
        }
        int end = size();
        while (end > 0 && sinceMillis[end - 1] >= epochMillis) {
            end--;
        }
        int first = 0;
        while (first + 1 < end && sinceMillis[first + 1] < epochMillis - KEPT_MILLIS) {
            first++;
        }
        History longer = new History(
                Arrays.copyOfRange(sinceMillis, first, end + 1), Arrays.copyOfRange(numbers, first, end + 1));
        longer.sinceMillis[end - first] = epochMillis;
        longer.numbers[end - first] = next;
        return longer.size() > Limits.HISTORY_STEPS ? longer.coarser(epochMillis) : longer;
    }

    /** Joins the two steps that are shortest for their age. */
    private History coarser(long now) {
        int joined = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step + 2 < size(); step++) {
            long end = sinceMillis[step + 2];
            double share = (double) (end - sinceMillis[step]) / (now - end + RECENT_MILLIS);
            if (share < least) {
                least = share;
                joined = step;
            }
        }
        History shorter = new History(Arrays.copyOf(sinceMillis, size() - 1), Arrays.copyOf(numbers, size() - 1));
        shorter.numbers[joined] = mean(sinceMillis[joined], sinceMillis[joined + 2]);
        System.arraycopy(sinceMillis, joined + 2, shorter.sinceMillis, joined + 1, size() - joined - 2);
        System.arraycopy(numbers, joined + 2, shorter.numbers, joined + 1, size() - joined - 2);
        return shorter;
    }

    /** Each number counts for as long as it held. NaN if there was none in all that time. */
    public float mean(long fromMillis, long toMillis) {
        double sum = 0;
        long known = 0;
        int found = Arrays.binarySearch(sinceMillis, fromMillis);
        for (int step = found >= 0 ? found : Math.max(0, -found - 2);
                step < size() && sinceMillis[step] < toMillis;
                step++) {
            long until = step + 1 < size() ? Math.min(toMillis, sinceMillis[step + 1]) : toMillis;
            long held = until - Math.max(fromMillis, sinceMillis[step]);
            if (!Float.isNaN(numbers[step])) {
                sum += (double) numbers[step] * held;
                known += held;
            }
        }
        return (float) (sum / known);
    }
}
