package org.openhab.binding.ledstrip.internal.web;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Message;

/** Lets a burst through, and then a steady rate. */
@NonNullByDefault
final class Allowance {
    private final LongSupplier nanos;
    private final Message what;
    private final int aSecond;
    private final int burst;
    private double left;
    private long countedNanos;

    /** @param what what it counts, such as "commands" */
    Allowance(LongSupplier nanos, Message what, int aSecond, int burst) {
        this.nanos = nanos;
        this.what = what;
        this.aSecond = aSecond;
        this.burst = burst;
        this.left = burst;
        this.countedNanos = nanos.getAsLong();
    }

    /** @throws Refusal if it is used up for now */
    synchronized void take() {
        long now = nanos.getAsLong();
        left = Math.min(burst, left + (now - countedNanos) / 1e9 * aSecond);
        countedNanos = now;
        if (left < 1) {
            throw Refusal.forNow(429, Message.of("allowance.limit-second-try", aSecond, what), Duration.ofSeconds(1));
        }
        left--;
    }
}
