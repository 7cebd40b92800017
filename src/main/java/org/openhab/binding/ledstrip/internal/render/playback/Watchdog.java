package org.openhab.binding.ledstrip.internal.render.playback;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/** Notices that a thread is stuck in a call, which that thread cannot do itself. It sleeps while the thread does. */
@NonNullByDefault
final class Watchdog {
    /** Far longer than any transfer, and longer than the usual refresh so that one alarm covers the next. */
    static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Scheduler scheduler;
    private final Runnable changed;
    private final Alarm alarm;
    private @Nullable StripStatus ifStuck;
    private long deadline;
    private volatile @Nullable StripStatus stuck;

    Watchdog(Scheduler scheduler, Runnable changed) {
        this.scheduler = scheduler;
        this.changed = changed;
        this.alarm = new Alarm(scheduler, this::check);
    }

    /** @param status what holds if {@link #leave} does not follow in time */
    void enter(StripStatus status) {
        enter(status, PATIENCE);
    }

    synchronized void enter(StripStatus status, Duration patience) {
        ifStuck = status;
        deadline = scheduler.nanos() + patience.toNanos();
        setAlarm();
    }

    /** An alarm cannot be brought forward, and the next call may be given less time. */
    private void setAlarm() {
        alarm.setFor(Math.min(deadline, scheduler.nanos() + PATIENCE.toNanos()));
    }

    void leave() {
        synchronized (this) {
            ifStuck = null;
            if (stuck == null) {
                return;
            }
            stuck = null;
        }
        changed.run();
    }

    private void check() {
        synchronized (this) {
            if (scheduler.nanos() < deadline) {
                setAlarm();
                return;
            }
            if (ifStuck == null) {
                return;
            }
            stuck = ifStuck;
        }
        changed.run();
    }

    Optional<StripStatus> stuck() {
        return Optional.ofNullable(stuck);
    }
}
