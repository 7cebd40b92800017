package org.openhab.binding.ledstrip.internal.light.strip;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.store.Clocks;
import org.openhab.binding.ledstrip.internal.light.store.SavedState;
import org.openhab.binding.ledstrip.internal.light.store.StateStore;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.schedule.BackgroundTask;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/**
 * Saves a strip's plan soon after a change, but under constant change only once a minute, to spare an SD card. It
 * writes on a thread of its own.
 */
@NonNullByDefault
final class Saver {
    private static final long SETTLE_NANOS = Duration.ofSeconds(2).toNanos();
    private static final Duration SUSTAINED = Duration.ofMinutes(1);
    private static final int QUICK_SAVES = 5;

    /** A disk that takes longer than this is not waited for. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final String strip;
    private final StateStore store;
    private final Scheduler scheduler;
    private final Supplier<StripPlan> plan;
    private final Consumer<String> notices;
    private final BackgroundTask writing;
    private final Alarm settled;

    /** While a long fade runs, its place is saved now and then, in case the power goes and takes the clock with it. */
    private final Alarm checkpoint;

    /** Each save moves this a minute on; it may run a few saves ahead of the clock. */
    private volatile long paidUntil;

    private volatile boolean discarded;

    // The task's own, once the state is loaded.
    private String saved = "";
    private boolean failing;
    private boolean barred;

    Saver(String strip, StateStore store, Scheduler scheduler, Supplier<StripPlan> plan, Consumer<String> notices) {
        this.strip = strip;
        this.store = store;
        this.scheduler = scheduler;
        this.plan = plan;
        this.notices = notices;
        this.writing = new BackgroundTask(scheduler, this::write);
        this.settled = new Alarm(scheduler, writing::request);
        this.checkpoint = new Alarm(scheduler, writing::request);
    }

    /** What was saved; a new strip if there is nothing, or nothing that we can read. */
    StripPlan load() {
        saved = store.load(strip).orElse("");
        try {
            return saved.isEmpty() ? StripPlan.NEW : SavedState.read(saved, clocks());
        } catch (InvalidInputException unreadable) {
            notices.accept("The saved state cannot be read. " + unreadable.getMessage() + " " + keepAside()
                    + " The lights start afresh.");
            return StripPlan.NEW;
        }
    }

    private Clocks clocks() {
        return new Clocks(scheduler.nanos(), scheduler.epochMillis());
    }

    private String keepAside() {
        try {
            return "It is kept " + store.keepAside(strip) + ".";
        } catch (IOException failed) {
            barred = true;
            return "It could not be moved aside (" + failed + "), so nothing is saved over it.";
        }
    }

    void changed() {
        settled.setFor(Math.max(scheduler.nanos() + SETTLE_NANOS, paidUntil - QUICK_SAVES * SUSTAINED.toNanos()));
    }

    void saveNow() {
        writing.request();
    }

    void await() {
        writing.await(PATIENCE);
    }

    /** Forgets the strip for good. */
    void discard() {
        discarded = true;
        saveNow();
        await();
    }

    private void write() {
        if (barred) {
            return;
        }
        if (discarded) {
            remove();
            return;
        }
        StripPlan now = plan.get();
        Clocks clocks = clocks();
        String json = SavedState.write(now, clocks);
        if (now.lights().leds() == 0 || json.equals(saved)) {
            return;
        }
        paidUntil = Math.max(paidUntil, scheduler.nanos()) + SUSTAINED.toNanos();
        try {
            store.save(strip, json);
            saved = json;
            failing = false;
            if (SavedState.dependsOnTime(now, clocks)) {
                checkpoint.setIn(SUSTAINED);
            }
        } catch (IOException failed) {
            if (!failing) {
                notices.accept("The state was not saved. " + failed.getMessage());
            }
            failing = true;
            changed();
        }
    }

    private void remove() {
        barred = true;
        try {
            store.remove(strip);
        } catch (IOException failed) {
            notices.accept("The saved state was not removed. " + failed.getMessage());
        }
    }
}
