package org.openhab.binding.ledstrip.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
        LOOK,
        /** Whether it is on. A light that is all dark comes on as it would for {@code ON}. */
        POWER,
        /** Its share of the whole light's brightness. */
        BALANCE,
        EFFECT,
        PALETTE(Knob.PALETTE, Knob.IMPLIED_PALETTE),
        /** The palette, unless that only came with the last effect. */
        CHOSEN_PALETTE,
        SPEED(Knob.SPEED),
        INTENSITY(Knob.INTENSITY),
        BACKGROUND(Knob.BACKGROUND),
        DIRECTION(Knob.REVERSED),
        SHAPE(Knob.SHAPE);

        @SuppressWarnings("ImmutableEnumChecker") // The list and the knobs never change.
        final List<Knob<?>> knobs;

        Kept(Knob<?>... knobs) {
            this.knobs = List.of(knobs);
        }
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
        return recalledOn(strip, light, null);
    }

    /** @param chain null unless it was recalled on the strip's chain */
    public StripState recalledOn(StripState strip, String light, @Nullable ChainShare chain) {
        PresetShares shares = new PresetShares(this, strip, light, chain);
        boolean whole = light.equals(StripState.STRIP);
        List<Zone> zones = new ArrayList<>();
        for (Zone zone : strip.zones()) {
            if (whole) {
                zones.add(shares.shownOn(zone));
            } else {
                zones.add(zone.id().equals(light) ? shares.shownOn(zone).remembering(zone.wasOn()) : zone);
            }
        }
        boolean rises = !whole && zones.stream().anyMatch(zone -> zone.id().equals(light) && zone.isLit());
        zones.subList(1, zones.size())
                .sort(Comparator.comparingInt(zone -> whole
                        ? shares.placeOf(zone)
                        : Boolean.compare(rises && zone.id().equals(light), false)));
        Optional<String> leads = rises ? Optional.of(light) : strip.lastLeader();
        return new StripState(strip.whole(), zones, whole ? leader : leads).with(Zone::light);
    }

    /**
     * By zone, the place in {@link #parts} of what it takes; one that is missing stays as it is. A segment takes its
     * own part. One that is new, and the LEDs in no segment, take the part that covered most of them.
     */
    Map<String, Integer> partsFor(StripState strip) {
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
