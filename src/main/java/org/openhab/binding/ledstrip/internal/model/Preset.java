package org.openhab.binding.ledstrip.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRuns;

/**
 * All that a light showed, under a name.
 *
 * @param parts from the bottom up
 * @param leader the zone that the strip reported among equally bright ones
 */
@NonNullByDefault
public record Preset(String name, List<Part> parts, Optional<String> leader) implements Recallable {
    /** What a preset from WLED may leave as the light has it. */
    public enum Kept {
        BRIGHTNESS,
        COLOR,
        /** The effect, with its palette and sliders. */
        LOOK
    }

    /**
     * What one zone of the strip showed.
     *
     * @param zone its id; null for a segment of WLED's
     * @param leds where it was, for a zone that is not in the preset
     * @param wasOn as {@link Zone#wasOn}
     */
    public record Part(@Nullable String zone, LedRuns leds, LightState light, boolean wasOn, Set<Kept> kept) {
        public Part {
            kept = Set.copyOf(kept);
        }

        /** @param shared whether other zones take this part too, so that WLED's effect must run along them all */
        private Zone shownOn(Zone taker, boolean shared) {
            LightState now = taker.light();
            LightState tint = kept.contains(Kept.COLOR) ? now : light;
            double brightness =
                    (kept.contains(Kept.BRIGHTNESS) ? now : light).color().brightness();
            LightState shown = light.withColor(tint.color().withBrightness(brightness), tint.temperature());
            if (kept.contains(Kept.LOOK)) {
                shown = shown.withLook(now.look()).withKnobs(now.knobs());
            } else if (zone == null && shared) {
                shown = shown.withLook(alongTheStrip(light.look()));
            }
            return taker.with(shown.power() == LightState.Power.ON ? shown.on() : shown)
                    .placed(taker.shape(), taker.footprint())
                    .remembering((taker.id().equals(zone) && kept.isEmpty()) ? wasOn : taker.wasOn());
        }

        private static Look alongTheStrip(Look look) {
            if (look instanceof Look.Animated animated) {
                return new Look.Animated(animated.effect(), true);
            }
            if (look instanceof Look.Text text) {
                return new Look.Text(text.text(), true, null);
            }
            return look instanceof Look.Bar bar ? new Look.Bar(bar.percent(), true) : look;
        }
    }

    public Preset {
        name = PresetName.checked(name);
        parts = List.copyOf(parts);
    }

    public Preset(String name, List<Part> parts) {
        this(name, parts, Optional.empty());
    }

    /** A name with nothing to show: a chain's preset, on a strip that has no share in it. */
    public static Preset blank(String name) {
        return new Preset(name, List.of());
    }

    public boolean isBlank() {
        return parts.isEmpty();
    }

    /** What the strip, with all its segments, or one segment shows now. */
    public static Preset of(String name, StripState strip, String light) {
        return new Preset(
                name,
                strip.zonesOf(light).stream()
                        .map(zone -> new Part(zone.id(), zone.footprint().runs(), zone.light(), zone.wasOn(), Set.of()))
                        .toList(),
                strip.lastLeader());
    }

    /** The strip once one of its lights shows this preset. */
    public StripState recalledOn(StripState strip, String light) {
        Map<String, Integer> places = partsFor(strip);
        Map<Integer, Long> takers = strip.zones().stream()
                .filter(zone -> zone.hasLeds() && places.containsKey(zone.id()))
                .collect(Collectors.groupingBy(zone -> places.getOrDefault(zone.id(), 0), Collectors.counting()));
        boolean whole = light.equals(StripState.STRIP);
        List<Zone> zones = new ArrayList<>();
        for (Zone zone : strip.zones()) {
            Integer place = whole || zone.id().equals(light) ? places.get(zone.id()) : null;
            if (place == null) {
                zones.add(zone);
                continue;
            }
            Zone shown = parts.get(place).shownOn(zone, takers.getOrDefault(place, 0L) > 1);
            zones.add(whole ? shown : shown.remembering(zone.wasOn()));
        }
        boolean rises = !whole && zones.stream().anyMatch(zone -> zone.id().equals(light) && zone.isLit());
        zones.subList(1, zones.size())
                .sort(Comparator.comparingInt(zone -> whole
                        ? places.getOrDefault(zone.id(), -1)
                        : Boolean.compare(rises && zone.id().equals(light), false)));
        Optional<String> leads = rises ? Optional.of(light) : strip.lastLeader();
        return new StripState(strip.whole(), zones, whole ? leader : leads).with(Zone::light);
    }

    /**
     * By zone, the place in {@link #parts} of what it takes; one that is missing stays as it is. A segment takes its
     * own part. One that is new, and the LEDs in no segment, take the part that covered most of them.
     */
    public Map<String, Integer> partsFor(StripState strip) {
        Map<String, Integer> saved = new HashMap<>();
        for (int place = 0; place < parts.size(); place++) {
            String zone = parts.get(place).zone();
            if (zone != null) {
                saved.put(zone, place);
            }
        }
        Map<String, Integer> places = new HashMap<>();
        for (Zone zone : strip.zones()) {
            Optional.ofNullable(zone.shape() == null ? null : saved.get(zone.id()))
                    .or(() -> coveringMostOf(zone.footprint()))
                    .or(() -> Optional.ofNullable(saved.get(StripState.STRIP)))
                    .ifPresent(place -> places.put(zone.id(), place));
        }
        return places;
    }

    private Optional<Integer> coveringMostOf(Footprint footprint) {
        Optional<Integer> best = Optional.empty();
        int most = 2;
        for (int place = 0; place < parts.size(); place++) {
            Part part = parts.get(place);
            // Of two that cover as much, the one that was seen wins: the lit, and then the higher.
            int weight = 2 * footprint.countOf(part.leds()) + (part.light().isOn() ? 1 : 0);
            if (weight >= most) {
                best = Optional.of(place);
                most = weight;
            }
        }
        return best;
    }
}
