package org.openhab.binding.ledstrip.internal.openhab;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.schedule.BackgroundTask;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/**
 * Drops the lights whose things are gone. A thing also leaves the registry while openHAB starts or stops, and while its
 * file is rewritten or has a typo, so one counts as gone only after it has been missing for a while.
 */
@NonNullByDefault
final class MissingThings {
    private static final Duration TICK = Duration.ofSeconds(1);
    private static final Duration SEGMENT_GRACE = Duration.ofSeconds(10);
    private static final Duration STRIP_GRACE = Duration.ofMinutes(10);

    private final Engine engine;
    private final StoredStates stored;
    private final OurThings things;
    private final Scheduler scheduler;
    private final BooleanSupplier thingsAreLoaded;
    private final Alarm alarm;
    /** When each was first missed. Only the sweep touches it, and one runs at a time. */
    private Map<String, Long> missing = Map.of();

    MissingThings(
            Engine engine,
            StoredStates stored,
            OurThings things,
            Scheduler scheduler,
            BooleanSupplier thingsAreLoaded) {
        this.engine = engine;
        this.stored = stored;
        this.things = things;
        this.scheduler = scheduler;
        this.thingsAreLoaded = thingsAreLoaded;
        this.alarm = new Alarm(scheduler, new BackgroundTask(scheduler, this::sweep)::request);
    }

    /** Looks soon, and goes on looking only while something is missing. */
    void check() {
        alarm.setIn(TICK);
    }

    private void sweep() {
        Map<String, Long> before = thingsAreLoaded.getAsBoolean() ? missing : Map.of();
        missing = new HashMap<>();
        Set<String> strips = new HashSet<>(stored.strips());
        for (StripController strip : engine.strips()) {
            strips.add(strip.id());
            if (strip.isRunning()) {
                sweepSegments(strip, before);
            }
        }
        for (String strip : strips) {
            if (things.find(strip).isEmpty() && isOverdue(strip, STRIP_GRACE, before)) {
                // It may come back at any moment, so the engine asks again.
                engine.removeIf(strip, () -> things.find(strip).isEmpty());
            }
        }
        if (!missing.isEmpty()) {
            check();
        }
    }

    private void sweepSegments(StripController strip, Map<String, Long> before) {
        for (String segment : strip.segments().keySet()) {
            BooleanSupplier isElsewhere = () -> things.find(segment)
                    .filter(thing -> strip.id().equals(String.valueOf(thing.getBridgeUID())))
                    .isEmpty();
            if (isElsewhere.getAsBoolean()
                    && (things.find(segment).isPresent() || isOverdue(segment, SEGMENT_GRACE, before))) {
                strip.removeSegmentIf(segment, isElsewhere);
            }
        }
    }

    private boolean isOverdue(String id, Duration grace, Map<String, Long> before) {
        long since = before.getOrDefault(id, scheduler.nanos());
        missing.put(id, since);
        return scheduler.nanos() - since >= grace.toNanos();
    }
}
