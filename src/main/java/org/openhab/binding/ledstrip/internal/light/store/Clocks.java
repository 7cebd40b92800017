package org.openhab.binding.ledstrip.internal.light.store;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/**
 * One moment on both clocks. Fades run on the monotonic one, which starts anew with each run; the wall clock says how
 * long the pause between two runs was.
 */
@NonNullByDefault
public record Clocks(long nanos, long epochMillis) {
    /** 1 January 2026, which is before the first release. A clock that shows less has not been set. */
    private static final long EARLIEST_MILLIS = 1_767_225_600_000L;

    /** Longer than any fade, and far from overflowing. */
    private static final long LONGEST_PAUSE_MILLIS = Duration.ofDays(30).toMillis();

    private static final long NANOS_PER_MILLI = 1_000_000;

    /**
     * The moment of a save, on this run's monotonic clock. A Pi has no clock of its own, so if either reading cannot be
     * right, no time counts as having passed.
     */
    Clocks backTo(long savedAtMillis) {
        boolean trusted = savedAtMillis >= EARLIEST_MILLIS && epochMillis >= savedAtMillis;
        long pause = trusted ? Math.min(LONGEST_PAUSE_MILLIS, epochMillis - savedAtMillis) : 0;
        return new Clocks(nanos - pause * NANOS_PER_MILLI, savedAtMillis);
    }

    long millisUntil(long laterNanos) {
        return (laterNanos - nanos) / NANOS_PER_MILLI;
    }

    long nanosAfter(double millis) {
        if (!(Math.abs(millis) <= LONGEST_PAUSE_MILLIS)) {
            throw new InvalidInputException("One of its times is damaged.");
        }
        return nanos + Math.round(millis) * NANOS_PER_MILLI;
    }
}
