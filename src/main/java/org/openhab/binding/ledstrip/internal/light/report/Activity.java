package org.openhab.binding.ledstrip.internal.light.report;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Fade;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;

/**
 * What a light is doing beyond what its channels read, which is only where it is heading.
 *
 * @param brightness of its brightest LED now, in percent
 * @param fadeSeconds how long until it has arrived
 * @param mixed whether its segments show different things
 */
@NonNullByDefault
public record Activity(LightState state, int pixels, double brightness, double fadeSeconds, boolean mixed) {

    /** Of the whole strip. */
    public static Activity of(StripPlan plan, long now) {
        StripState lights = plan.lights();
        List<Zone> placed = lights.zones().stream().filter(Zone::hasLeds).toList();
        return of(StripState.STRIP, lights.light(StripState.STRIP), placed, plan, now);
    }

    public static Activity of(Zone segment, StripPlan plan, long now) {
        return of(segment.id(), plan.lights().reported(segment), List.of(segment), plan, now);
    }

    /** Of a chain that reads as {@code state}. */
    public static Activity joining(List<Activity> strips, LightState state, int pixels) {

        return new Activity(
                state,
                pixels,
                strips.stream().mapToDouble(Activity::brightness).max().orElse(0),
                strips.stream().mapToDouble(Activity::fadeSeconds).max().orElse(0),
                strips.stream().anyMatch(strip -> strip.mixed || !looksAlike(strip.state, state)));
    }

    private static Activity of(String id, LightState state, List<Zone> zones, StripPlan plan, long now) {
        double brightness = 0;
        long endNanos = now;
        for (Zone zone : zones) {
            Fade fade = plan.fades().getOrDefault(zone.id(), Fade.resting(zone.light()));
            brightness = Math.max(brightness, fade.brightestAt(now, zone.light()));
            endNanos = Math.max(endNanos, fade.endNanos());
        }
        Footprint footprint = id.equals(StripState.STRIP)
                ? plan.lights().whole()
                : zones.get(0).footprint();
        return new Activity(
                state,
                footprint.pixelCount(),
                brightness,
                (endNanos - now) / 1e9,
                zones.stream()
                        .anyMatch(zone -> !looksAlike(zone.light(), zones.get(0).light())));
    }

    private static boolean looksAlike(LightState one, LightState other) {
        if (!one.isOn() || !other.isOn()) {
            return one.isOn() == other.isOn();
        }
        return one.look() instanceof Look.Animated running
                ? other.look().isEffect(running.effect())
                : one.look().getClass() == other.look().getClass()
                        && (one.look().spansStrip() || one.color().equals(other.color()));
    }
}
