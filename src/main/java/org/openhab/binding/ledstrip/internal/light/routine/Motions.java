package org.openhab.binding.ledstrip.internal.light.routine;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.config.MotionSettings;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.light.strip.StripServices;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.day.Sky;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/** The motions of one engine, and which of them were switched off. */
@NonNullByDefault
public final class Motions {
    /** After a motion's id, the key of an entry that is there while it is switched off. */
    public static final String DISABLED = "#disabled";

    private final StripServices services;
    private final Supplier<List<StripController>> strips;
    private final Map<String, Motion> running = new ConcurrentSkipListMap<>();

    public Motions(StripServices services, Supplier<List<StripController>> strips) {
        this.services = services;
        this.strips = strips;
    }

    /** @param light is asked at each use, and throws an {@link InvalidInputException} while there is none */
    public Motion start(String id, MotionSettings settings, Supplier<Light> light, Motion.Owner owner) {
        stop(id);
        Motion motion = new Motion(id, settings, light, this, owner);
        running.put(id, motion);
        motion.start();
        return motion;
    }

    public void stop(String id) {
        Optional.ofNullable(running.remove(id)).ifPresent(Motion::stop);
    }

    /** Stops it, and forgets that it was switched off. */
    public void remove(String id) {
        stop(id);
        keepEnabled(id, true);
    }

    public Optional<Motion> find(String id) {
        return Optional.ofNullable(running.get(id));
    }

    /** By id. */
    public List<Motion> all() {
        return List.copyOf(running.values());
    }

    Scheduler scheduler() {
        return services.playback().scheduler();
    }

    Sky sky() {
        return services.sky();
    }

    /** Not through its light, which may have stopped or lost a strip since. */
    void endEverywhere(String walk) {
        for (StripController strip : strips.get()) {
            if (strip.planner().plan().routines().walks().containsKey(walk)) {
                strip.light(StripState.STRIP).apply(new ShowWalk.End(walk));
            }
        }
    }

    boolean wasEnabled(String id) {
        return services.store().load(id + DISABLED).isEmpty();
    }

    void keepEnabled(String id, boolean enabled) {
        try {
            if (enabled && !wasEnabled(id)) {
                services.store().remove(id + DISABLED);
            } else if (!enabled && wasEnabled(id)) {
                services.store().save(id + DISABLED, "{\"enabled\":false}");
            }
        } catch (IOException failed) {
            services.user().problems().accept(id + ": The state was not saved. " + failed.getMessage());
        }
    }
}
