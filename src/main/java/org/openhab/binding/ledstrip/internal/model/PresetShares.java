package org.openhab.binding.ledstrip.internal.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/** What each zone of a strip makes of a preset. A part from WLED names no zone, and may leave some settings alone. */
@NonNullByDefault
public final class PresetShares {
    private final List<Preset.Part> parts;
    private final StripState strip;
    private final Map<String, Integer> places;
    /** WLED's parts for which we have a segment with just their LEDs. */
    private final Set<Integer> matched = new HashSet<>();

    private final Map<Integer, Integer> takers = new HashMap<>();
    private final Predicate<Zone> staysOn;
    private final double brightest;

    /** @param chain null unless it is recalled on the strip's chain */
    public PresetShares(Preset preset, StripState strip, String light, @Nullable ChainShare chain) {
        this.parts = preset.parts();
        this.strip = strip;
        this.places = preset.partsFor(strip);
        boolean whole = light.equals(StripState.STRIP);
        this.staysOn = chain != null && !chain.isLit() ? zone -> false : whole ? strip.litOrLastLit() : zone -> true;
        this.brightest = chain == null ? strip.light(light).color().brightness() : chain.brightness();
        strip.segments().stream()
                .filter(zone -> whole && isJustItsPart(zone) && !coversTheStrip(parts.get(placeOf(zone))))
                .forEach(zone -> matched.add(placeOf(zone)));
        strip.zones().stream()
                .filter(zone -> zone.hasLeds() && !givesWay(zone))
                .forEach(zone -> takers.merge(placeOf(zone), 1, Integer::sum));
    }

    /** The place among the preset's parts of what the zone takes; -1 if it stays as it is. */
    public int placeOf(Zone zone) {
        return places.getOrDefault(zone.id(), -1);
    }

    /** Whether another segment fits the zone's part better, and this one must not hide it or spill over. */
    public boolean givesWay(Zone zone) {
        return matched.contains(placeOf(zone)) && !isJustItsPart(zone);
    }

    /** Whether WLED's effect runs along the strip. The LEDs in no segment have no picture of their own. */
    public boolean runsAlongTheStrip(Zone zone) {
        return takers.getOrDefault(placeOf(zone), 0) > 1
                || (zone.shape() == null && (!strip.layout().isPlain() || coversTheStrip(parts.get(placeOf(zone)))));
    }

    private boolean isJustItsPart(Zone zone) {
        int place = placeOf(zone);
        int leds = zone.footprint().ledCount();
        return place >= 0
                && parts.get(place).zone() == null
                && zone.footprint().countOf(parts.get(place).leds()) == leds
                && strip.whole().countOf(parts.get(place).leds()) == leds;
    }

    private boolean coversTheStrip(Preset.Part part) {
        return strip.whole().countOf(part.leds()) == strip.leds();
    }

    Zone shownOn(Zone zone) {
        if (placeOf(zone) < 0) {
            return zone;
        }
        Preset.Part part = parts.get(placeOf(zone));
        if (givesWay(zone)) {
            return part.kept().contains(Preset.Kept.POWER)
                    ? zone
                    : zone.with(zone.light().off());
        }
        LightState shown = merged(part, zone);
        return zone.with(shown.power() == LightState.Power.ON ? shown.on() : shown)
                .placed(zone.shape(), zone.footprint())
                .remembering((zone.id().equals(part.zone()) && part.kept().isEmpty()) ? part.wasOn() : zone.wasOn());
    }

    private LightState merged(Preset.Part part, Zone zone) {
        Set<Preset.Kept> kept = part.kept();
        LightState now = zone.light();
        LightState light = part.light();
        LightState tint = kept.contains(Preset.Kept.COLOR) ? now : light;
        LightState shown = light.withColor(tint.color().withBrightness(brightness(part, now)), tint.temperature());
        if (kept.contains(Preset.Kept.LOOK)) {
            shown = shown.withLook(now.look()).withKnobs(now.knobs());
        } else {
            shown = shown.withLook(look(part, zone)).withKnobs(knobs(kept, shown.knobs(), now.knobs()));
        }
        if (!kept.contains(Preset.Kept.POWER)) {
            return shown;
        }
        if (!staysOn.test(zone)) {
            return shown.off();
        }
        boolean samePicture = kept.contains(Preset.Kept.COLOR) && kept.contains(Preset.Kept.EFFECT);
        return samePicture && now.isOn()
                ? new LightState(
                        now.power(), shown.color(), shown.temperature(), shown.look(), shown.knobs(), now.marks())
                : shown;
    }

    private double brightness(Preset.Part part, LightState now) {
        if (part.kept().contains(Preset.Kept.BRIGHTNESS)) {
            return now.color().brightness();
        }
        double asked = part.light().color().brightness();
        return part.kept().contains(Preset.Kept.BALANCE)
                ? Math.max(1, Math.min(100, Numbers.round(asked * now.color().brightness() / brightest, 2)))
                : asked;
    }

    private Look look(Preset.Part part, Zone zone) {
        Look look = part.light().look();
        if (part.kept().contains(Preset.Kept.EFFECT)) {
            Look now = zone.light().look();
            // It would hide the preset's colour.
            return now instanceof Look.Gradient && !part.kept().contains(Preset.Kept.COLOR) ? look : now;
        }
        return part.zone() == null && runsAlongTheStrip(zone) ? alongTheStrip(look) : look;
    }

    /** The same effect, text or bar, of which each segment shows its slice. */
    public static Look alongTheStrip(Look look) {
        if (look instanceof Look.Animated animated) {
            return new Look.Animated(animated.effect(), true, look.slot());
        }
        if (look instanceof Look.Text text) {
            return new Look.Text(text.text(), true, look.slot());
        }
        if (look instanceof Look.Show show) {
            return new Look.Show(show.show(), true, look.slot());
        }
        return look instanceof Look.Bar bar ? new Look.Bar(bar.percent(), true, look.slot()) : look;
    }

    private static Knobs knobs(Set<Preset.Kept> kept, Knobs asked, Knobs now) {
        String palette = now.get(Knob.PALETTE);
        boolean chosen = !palette.equals(Knob.OWN_PALETTE) && !palette.equals(now.get(Knob.IMPLIED_PALETTE));
        Knobs merged = asked;
        for (Preset.Kept setting : kept) {
            for (Knob<?> knob :
                    (setting == Preset.Kept.CHOSEN_PALETTE && chosen ? Preset.Kept.PALETTE : setting).knobs) {
                merged = copied(knob, now, merged);
            }
        }
        return merged;
    }

    private static <T> Knobs copied(Knob<T> knob, Knobs from, Knobs to) {
        return to.with(knob, from.get(knob));
    }
}
