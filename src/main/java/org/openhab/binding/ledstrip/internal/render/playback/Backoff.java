package org.openhab.binding.ledstrip.internal.render.playback;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** When to try again: soon at first, then every ten seconds. */
@NonNullByDefault
final class Backoff {
    private static final long FIRST_NANOS = Duration.ofMillis(250).toNanos();
    private static final long LONGEST_NANOS = Duration.ofSeconds(10).toNanos();

    private long pauseNanos;
    private long retryAt;

    void failed(long now) {
        pauseNanos = Math.max(FIRST_NANOS, Math.min(LONGEST_NANOS, pauseNanos * 2));
        retryAt = now + pauseNanos;
    }

    void reset() {
        pauseNanos = 0;
        retryAt = 0;
    }

    long retryAt() {
        return retryAt;
    }
}
