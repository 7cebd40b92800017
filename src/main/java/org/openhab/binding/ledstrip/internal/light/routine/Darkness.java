package org.openhab.binding.ledstrip.internal.light.routine;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.day.Sky;

/** How dark it is around a light, apart from what that light adds. One thread at a time uses it. */
@NonNullByDefault
final class Darkness {
    /** A reading this soon after the light went dark may have been taken before. */
    private static final long SETTLING_NANOS = Duration.ofSeconds(2).toNanos();

    private final double below;
    private double lux = Double.NaN;
    private long trustedFrom;
    private boolean glowing;

    Darkness(double below) {
        this.below = below;
    }

    /** A lit light can only add, so meanwhile a reading counts only if it is darker than the last. */
    void read(double next, boolean lit, long now) {
        boolean trusted = !lit && now >= trustedFrom;
        if (trusted || Double.isNaN(next) || next < lux) {
            lux = next;
        }
    }

    void wentDark(long now) {
        trustedFrom = now + SETTLING_NANOS;
    }

    /** Without a reading it does, since light by day is better than a fall at night. */
    boolean letsItStart() {
        return Double.isNaN(lux) || lux < below;
    }

    /** By the sensor, or else by the sun. The glow's own light must not end it, so that takes twice the limit. */
    boolean isNight(Sky sky) {
        glowing = Double.isNaN(lux) ? sky.isNight() : lux < (glowing ? 2 * below : below);
        return glowing;
    }
}
