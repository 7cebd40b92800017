package org.openhab.binding.ledstrip.internal.render.playback;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.PowerSettings;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/** When the strip's power supply has to be on. The frame thread changes it, and any thread may ask. */
@NonNullByDefault
final class Supply {
    /** When it is, or will be, up; never while it is off. */
    private volatile long readyAt = Scheduler.NEVER;

    private long offAt = Scheduler.NEVER;

    /** Takes note of whether any LED is lit or about to be. */
    void follow(boolean lit, long now, PowerSettings power) {
        if (lit) {
            readyAt = upAt(now, power);
            offAt = Scheduler.NEVER;
        } else if (isOn() && offAt == Scheduler.NEVER) {
            offAt = now + power.supplyHold().toNanos();
        }
    }

    void switchOff() {
        readyAt = Scheduler.NEVER;
        offAt = Scheduler.NEVER;
    }

    /** When something that starts now can first be seen. */
    long upAt(long now, PowerSettings power) {
        long ready = readyAt;
        return ready == Scheduler.NEVER ? now + power.supplyDelay().toNanos() : Math.max(now, ready);
    }

    /** From when frames may be sent: a chip without power must not get any. */
    long sendableFrom(PowerSettings power) {
        return power.supplyDelay().isZero() ? 0 : readyAt;
    }

    boolean isOn() {
        return readyAt != Scheduler.NEVER;
    }

    long offAt() {
        return offAt;
    }
}
