package org.openhab.binding.ledstrip.internal.render.display;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The local time within the week, for one thread. It looks the zone up once a minute, and else allocates nothing. */
@NonNullByDefault
public final class WeekClock {
    private static final long MINUTE_MILLIS = 60_000;
    private static final long WEEK_MILLIS = Duration.ofDays(7).toMillis();

    /** The epoch began on a Thursday. */
    private static final long EPOCH_IN_WEEK_MILLIS = Duration.ofDays(3).toMillis();

    private final WallClock clock;
    private long minute = Long.MIN_VALUE;
    private long offsetMillis;

    public WeekClock(WallClock clock) {
        this.clock = clock;
    }

    /** The seconds since midnight before Monday, as a clock on the wall counts them. */
    public double secondOfWeek() {
        long now = clock.epochMillis().getAsLong();
        if (Math.floorDiv(now, MINUTE_MILLIS) != minute) {
            minute = Math.floorDiv(now, MINUTE_MILLIS);
            offsetMillis = clock.offsetMillisAt(now);
        }
        return Math.floorMod(now + offsetMillis + EPOCH_IN_WEEK_MILLIS, WEEK_MILLIS) / 1000.0;
    }
}
