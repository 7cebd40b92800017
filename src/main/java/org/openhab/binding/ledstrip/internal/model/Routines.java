package org.openhab.binding.ledstrip.internal.model;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What a strip's lights do by themselves.
 *
 * @param following the zones that follow the day, with what a hand has taken over since each was last off
 * @param timers by light
 * @param walks by the name of their overlay; they are not saved, since their sensors tell again
 */
@NonNullByDefault
public record Routines(Map<String, Held> following, Map<String, Timer> timers, Map<String, Walk> walks) {
    public static final Routines NONE = new Routines(Map.of(), Map.of(), Map.of());

    /** What does not follow the day for now. */
    public record Held(boolean white, boolean brightness) {
        public static final Held NOTHING = new Held(false, false);
        public static final Held BOTH = new Held(true, true);

        public Held and(Held other) {
            return new Held(white || other.white, brightness || other.brightness);
        }
    }

    /**
     * A sleep timer.
     *
     * @param seconds what its channel reads, which moves in steps so that it costs few events
     * @param fading whether the LEDs are on their way out, while the light still reads on
     */
    public record Timer(long endNanos, long fadeNanos, long seconds, boolean fading) {
        private static final long SECOND = Duration.ofSeconds(1).toNanos();
        private static final long LONGEST_FADE = 30 * SECOND;

        public static Timer of(long now, long nanos) {
            return ending(now + nanos, Math.min(LONGEST_FADE, nanos / 5), now);
        }

        public static Timer ending(long endNanos, long fadeNanos, long now) {
            return new Timer(endNanos, fadeNanos, secondsIn(endNanos - now), false);
        }

        private static long secondsIn(long nanos) {
            return Math.max(0, (nanos + SECOND - 1) / SECOND);
        }

        /** When it next reads otherwise, starts to fade, or ends. */
        public long dueAt() {
            long step = seconds > 60 ? 60 : 10;
            long nextReading = endNanos - Math.max(0, seconds - 1) / step * step * SECOND;
            return fading ? nextReading : Math.min(nextReading, endNanos - fadeNanos);
        }

        public Timer at(long now) {
            return new Timer(endNanos, fadeNanos, secondsIn(endNanos - now), now >= endNanos - fadeNanos);
        }
    }

    /**
     * What motion shows on a light that is off. The light keeps its own colour and brightness under it.
     *
     * @param isGlow whether it only marks the way, so that the light reads off and no command ends it
     */
    public record Walk(Overlay overlay, Mask mask, boolean isGlow) {}

    /** How much of a walk's look each pixel shows. The frame thread asks, so it is immutable and allocates nothing. */
    public interface Mask {
        /** From 0 to 1. */
        float shareOf(int pixel, int pixels, long now);

        /** From when on it stands still. */
        long restsAt();
    }

    public Routines {
        following = Map.copyOf(following);
        timers = Map.copyOf(timers);
        walks = Map.copyOf(walks);
    }

    public boolean isEmpty() {
        return following.isEmpty() && timers.isEmpty() && walks.isEmpty();
    }

    public Routines withFollowing(Consumer<Map<String, Held>> edit) {
        return new Routines(edited(following, edit), timers, walks);
    }

    public Routines withTimers(Consumer<Map<String, Timer>> edit) {
        return new Routines(following, edited(timers, edit), walks);
    }

    public Routines withWalks(Consumer<Map<String, Walk>> edit) {
        return new Routines(following, timers, edited(walks, edit));
    }

    private static <T> Map<String, T> edited(Map<String, T> map, Consumer<Map<String, T>> edit) {
        Map<String, T> next = new HashMap<>(map);
        edit.accept(next);
        return next;
    }

    /** For other segments. A new one follows the day if the LEDs that no segment covered did. */
    Routines laidOut(Set<String> before, Set<String> segments) {
        Predicate<String> isGone = light -> !light.equals(StripState.STRIP) && !segments.contains(light);
        Held rest = following.get(StripState.STRIP);
        return withFollowing(zones -> {
                    zones.keySet().removeIf(isGone);
                    if (rest != null) {
                        segments.stream().filter(id -> !before.contains(id)).forEach(id -> zones.put(id, rest));
                    }
                })
                .withTimers(all -> all.keySet().removeIf(isGone))
                .withWalks(all ->
                        all.values().removeIf(walk -> isGone.test(walk.overlay().light())));
    }

    /** Whether any timer fades its light out. */
    public boolean isFading() {
        return !timers.isEmpty() && timers.values().stream().anyMatch(Timer::fading);
    }

    public boolean isFading(String light) {
        Timer timer = timers.get(light);
        return timer != null && timer.fading();
    }

    /** What the LEDs head for: a light whose timer fades it out is dark already. */
    public StripState aimed(StripState lights) {
        return !isFading()
                ? lights
                : lights.with(zone -> isFading(zone.id()) || isFading(StripState.STRIP)
                        ? zone.light().off()
                        : zone.light());
    }

    /** What the channels read: a light that motion has lit is on, in that look. */
    public StripState reported(StripState lights) {
        return walks.isEmpty() ? lights : showingWalks(lights, light -> true);
    }

    /** With the looks of some lights' walks as those lights' own. */
    public StripState showingWalks(StripState lights, Predicate<String> ofLight) {
        StripState shown = lights;
        for (Walk walk : new TreeMap<>(walks).values()) {
            Overlay overlay = walk.overlay();
            if (walk.isGlow() || !ofLight.test(overlay.light())) {
                continue;
            }
            if (overlay.parts().isPresent()) {
                shown = overlay.parts().get().recalledOn(shown, overlay.light());
            } else {
                shown = shown.with(zone -> overlay.light().equals(StripState.STRIP)
                                || overlay.light().equals(zone.id())
                        ? overlay.look()
                                .withKnobs(
                                        overlay.look().look() instanceof Look.Plain
                                                ? zone.light().knobs()
                                                : overlay.look().knobs())
                        : zone.light());
            }
        }
        return shown;
    }
}
