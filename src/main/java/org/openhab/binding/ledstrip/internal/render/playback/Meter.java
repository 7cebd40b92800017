package org.openhab.binding.ledstrip.internal.render.playback;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/** A strip's estimated draw. Its reading changes at most once a second. */
@NonNullByDefault
final class Meter {
    private static final long INTERVAL_NANOS = Duration.ofSeconds(1).toNanos();
    private static final long UNKNOWN = -1;

    private final Scheduler scheduler;
    private final Runnable changed;
    private final Alarm alarm;
    private volatile long milliamps = UNKNOWN;
    private volatile long reading = UNKNOWN;
    private volatile long quietUntil;
    private volatile boolean moving;

    Meter(Scheduler scheduler, Runnable changed) {
        this.scheduler = scheduler;
        this.changed = changed;
        this.alarm = new Alarm(scheduler, this::read);
    }

    /** For a frame that got out. */
    void measure(double frameMilliamps, boolean pictureMoves) {
        moving = pictureMoves;
        milliamps = Math.round(frameMilliamps);
        if (milliamps != reading) {
            alarm.setFor(quietUntil);
        }
    }

    /** A frame that does not get out lights nothing more. But a light that is switched off loses its supply. */
    void measureUnsent(double frameMilliamps) {
        long before = milliamps;
        measure(before == UNKNOWN ? frameMilliamps : Math.min((double) before, frameMilliamps), false);
    }

    /** No more frames follow. */
    void rest() {
        moving = false;
    }

    boolean isStarted() {
        return milliamps != UNKNOWN;
    }

    long milliamps() {
        return Math.max(0, milliamps);
    }

    Optional<Double> reading() {
        long read = reading;
        return read == UNKNOWN ? Optional.empty() : Optional.of((double) read);
    }

    private void read() {
        long now = scheduler.nanos();
        long next = milliamps;
        if (now < quietUntil) {
            alarm.setFor(quietUntil);
        } else if (moving || next != reading) {
            quietUntil = now + INTERVAL_NANOS;
            // Staying set while the picture moves saves the frames from setting it, which allocates.
            alarm.setFor(quietUntil);
            if (next != reading) {
                reading = next;
                changed.run();
            }
        }
    }
}
