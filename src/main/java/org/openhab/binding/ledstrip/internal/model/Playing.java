package org.openhab.binding.ledstrip.internal.model;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Where a light is in its playlist.
 *
 * @param seed decides the order of a shuffled one
 * @param turn how many steps came before this one
 * @param nanos when this step ends; while it is paused, how much of it is left
 * @param pausedBy the light whose {@code OFF} paused it
 * @param levels by light, the brightness that the user chose for all steps; 0 keeps a segment out
 */
@NonNullByDefault
public record Playing(int seed, long turn, long nanos, Optional<String> pausedBy, Map<String, Double> levels) {
    /** The key in {@code levels} of a brightness for the chain that plays. No light has this id. */
    private static final String CHAIN = "#chain";

    public Playing {
        levels = Map.copyOf(levels);
    }

    /** One whose next step, due at once, is that of {@code turn}. */
    public static Playing before(long turn, int seed, long now) {
        return new Playing(seed, turn - 1, now, Optional.empty(), Map.of());
    }

    public long dueAt() {
        return pausedBy.isPresent() ? Long.MAX_VALUE : nanos;
    }

    public long leftAt(long now) {
        return pausedBy.isPresent() ? nanos : Math.max(0, nanos - now);
    }

    /** The step starts where the last was due to end, so a late timer adds no drift; after a long hold-up, now. */
    public Playing stepping(long nextTurn, Duration time, long now) {
        long end = nanos + time.toNanos();
        return new Playing(seed, nextTurn, end > now ? end : now + time.toNanos(), pausedBy, levels);
    }

    Playing paused(String by, long now) {
        return pausedBy.isPresent() ? this : new Playing(seed, turn, leftAt(now), Optional.of(by), levels);
    }

    Playing resumed(long now) {
        return pausedBy.isEmpty() ? this : new Playing(seed, turn, now + nanos, Optional.empty(), levels);
    }

    /** A brightness for the strip is one for all its segments that are not kept out. */
    Playing dimmed(String light, double percent) {
        Map<String, Double> next = new HashMap<>(levels);
        next.values().removeIf(level -> light.equals(StripState.STRIP) && level > 0);
        next.put(light, percent);
        return new Playing(seed, turn, nanos, pausedBy, next);
    }

    /** After a command to the chain that plays. It holds for every strip, however dim or dark that is in this step. */
    public Playing after(Command.Dimming command, LightState chain, long now) {
        if (!(command instanceof Command.Dim dim)) {
            return resumed(now);
        }
        double level = dim.brightness().from(chain.reportedColor().brightness());
        if (level == 0) {
            return paused(StripState.STRIP, now);
        }
        Map<String, Double> next = new HashMap<>(levels);
        next.values().removeIf(other -> other > 0);
        next.put(CHAIN, level);
        return new Playing(seed, turn, nanos, pausedBy, next).resumed(now);
    }

    Playing admitting(String segment) {
        Map<String, Double> next = new HashMap<>(levels);
        next.remove(segment, 0.0);
        return new Playing(seed, turn, nanos, pausedBy, next);
    }

    /**
     * What a step has made of the light, at the user's brightness and in the step's own balance.
     *
     * @param brightestInChain of the step, given the chain's brightness
     */
    public StripState levelled(StripState strip, String light, DoubleUnaryOperator brightestInChain) {
        Double ofChain = levels.get(CHAIN);
        double own = strip.light(light).color().brightness();
        double brightest = ofChain == null ? own : Math.max(own, brightestInChain.applyAsDouble(ofChain));
        return strip.with(zone -> {
            LightState shown = zone.light();
            Double level = levels.getOrDefault(zone.id(), levels.getOrDefault(light, ofChain));
            if (level == null || !shown.isOn() || !(light.equals(StripState.STRIP) || light.equals(zone.id()))) {
                return shown;
            }
            boolean isOwn = !zone.id().equals(StripState.STRIP) && levels.containsKey(zone.id());
            return shown.dimmedTo(
                    isOwn || level == 0 ? level : Percent.scaled(shown.color().brightness(), brightest, level));
        });
    }
}
