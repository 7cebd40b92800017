package org.openhab.binding.ledstrip.internal.library.wled;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRuns;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Turns one of WLED's presets that is no playlist into ours. */
@NonNullByDefault
final class WledPreset {
    private static final LedRuns WHOLE_STRIP = LedRuns.of(0, Limits.LEDS);
    /** The keys that we take, and those that change nothing in the picture. */
    private static final Set<String> KNOWN_KEYS =
            Set.of("n", "ql", "on", "bri", "seg", "mainseg", "transition", "ledmap", "win", "v", "time");

    private final WledFields preset;
    private final Map<Integer, LedRuns> usualBounds;
    private final Collection<String> palettes;
    private final Consumer<String> notes;

    /** @param usualBounds by id, where other presets of the file have the segments */
    WledPreset(
            JsonObject json, Map<Integer, LedRuns> usualBounds, Collection<String> palettes, Consumer<String> notes) {
        JsonObject merged = new JsonObject();
        merged.asMap().putAll(json.asMap());
        new WledFields(json, notes)
                .text("win")
                .ifPresent(command ->
                        merged.asMap().putAll(HttpCommand.asJson(command, notes).asMap()));
        this.preset = new WledFields(merged, notes);
        this.usualBounds = usualBounds;
        this.palettes = palettes;
        this.notes = notes;
    }

    /** The segments by their ids, without the deleted ones that pad a file. */
    static Map<Integer, WledFields> segments(WledFields preset, Consumer<String> notes) {
        Map<Integer, WledFields> segments = new TreeMap<>();
        List<JsonElement> items = preset.items("seg");
        for (int index = 0; index < items.size(); index++) {
            if (!(items.get(index) instanceof JsonObject json)) {
                notes.accept("Left out: a segment that is not between { and }");
                continue;
            }
            WledFields segment = new WledFields(json, notes);
            if (json.size() > 0 && !isDeleted(segment) && index < Limits.SEGMENTS) {
                segments.put(segment.whole("id", 0, 255).orElse(index), segment);
            }
        }
        return segments;
    }

    private static boolean isDeleted(WledFields segment) {
        return segment.text("stop").filter("0"::equals).isPresent();
    }

    /** None if it was saved without them. On a matrix the LEDs count in rows that are {@code width} long. */
    static Optional<LedRuns> bounds(WledFields segment, int width) {
        int most = 1 << 16;
        int start = segment.whole("start", 0, most).orElse(0);
        return segment.whole("stop", 0, most)
                .or(() -> segment.whole("len", 0, most).map(length -> start + length))
                .filter(stop -> stop > start)
                .map(stop -> new LedRuns(IntStream.range(
                                segment.whole("startY", 0, 255).orElse(0),
                                segment.whole("stopY", 0, 255).orElse(1))
                        .mapToObj(row -> new LedRuns.Run(
                                Math.min(Limits.LEDS, row * width + start), Math.min(Limits.LEDS, row * width + stop)))
                        .filter(run -> run.stop() > run.start())
                        .toList()));
    }

    static int width(Collection<WledFields> segments) {
        return segments.stream()
                .mapToInt(segment -> segment.whole("stop", 0, 1 << 16).orElse(0))
                .max()
                .orElse(0);
    }

    /** None if it sets nothing that a light shows. */
    Optional<Preset> convert(String name, StripState strip, String light) {
        noteWhatWeLack();
        Map<Integer, WledFields> segments = segments(preset, notes);
        if (segments.isEmpty()) {
            boolean setsSomething =
                    preset.flag("on").isPresent() || preset.whole("bri", 0, 255).isPresent();
            WledFields nothing = new WledFields(new JsonObject(), notes);
            return setsSomething
                    ? Optional.of(new Preset(name, List.of(look(nothing).part(WHOLE_STRIP))))
                    : Optional.empty();
        }
        List<Preset.Part> parts = new ArrayList<>();
        List<Integer> ids = new ArrayList<>();
        int width = width(segments.values());
        segments.forEach((id, segment) -> where(id, segment, width)
                .ifPresentOrElse(
                        leds -> {
                            parts.add(look(segment).part(leds));
                            ids.add(id);
                        },
                        () -> notes.accept("Left out: segment " + id + ", as the file does not say where it is")));
        if (isComplete(segments)) {
            // LEDs that WLED has in no segment are dark.
            parts.add(new Preset.Part(
                    StripState.STRIP, LedRuns.NONE, LightState.NEW, false, EnumSet.allOf(Preset.Kept.class)));
        }
        Preset converted = new Preset(name, parts);
        noteHowItFits(converted, ids, strip, light);
        return parts.isEmpty() ? Optional.empty() : Optional.of(converted);
    }

    private SegmentLook look(WledFields segment) {
        return new SegmentLook(preset, segment, palettes, notes);
    }

    private Optional<LedRuns> where(int id, WledFields segment, int width) {
        // One segment that stands alone and has no id is for whichever are selected in WLED.
        boolean forAll = preset.get("seg").filter(JsonElement::isJsonObject).isPresent()
                && segment.get("id").isEmpty();
        return bounds(segment, width)
                .or(() -> Optional.ofNullable(forAll ? null : usualBounds.get(id)))
                .or(() -> id == 0 ? Optional.of(WHOLE_STRIP) : Optional.empty());
    }

    /** A preset that was saved with its bounds has every segment; another may have only some. */
    private static boolean isComplete(Map<Integer, WledFields> segments) {
        return segments.values().stream()
                .allMatch(segment -> segment.get("stop").isPresent());
    }

    private void noteHowItFits(Preset converted, List<Integer> ids, StripState strip, String light) {
        Set<Integer> taken = new HashSet<>();
        Map<String, Integer> places = converted.partsFor(strip);
        for (Zone zone : strip.zonesOf(light)) {
            int part = places.getOrDefault(zone.id(), -1);
            if (zone.hasLeds()) {
                taken.add(part);
                if (part == ids.size()) {
                    notes.accept("Dark: "
                            + (zone.id().equals(StripState.STRIP)
                                    ? "our LEDs in no segment"
                                    : "our segment " + Quote.of(zone.id()))
                            + ", where WLED has no segment");
                }
            }
        }
        for (int part = 0; part < ids.size(); part++) {
            List<LedRuns.Run> runs = converted.parts().get(part).leds().runs();
            if (!taken.contains(part) && !runs.isEmpty()) {
                notes.accept("Not shown: WLED's segment " + ids.get(part) + ", until we have a segment with the range "
                        + runs.get(0).start() + "-" + (runs.get(runs.size() - 1).stop() - 1));
            }
        }
    }

    private void noteWhatWeLack() {
        if (preset.isOtherThan("transition", "7")) {
            notes.accept("Left out: a preset's own transition time; the light's is used");
        }
        if (preset.isOtherThan("ledmap", "0")) {
            notes.accept("Left out: the choice of an LED map");
        }
        preset.keys().stream()
                .filter(key -> !KNOWN_KEYS.contains(key))
                .forEach(key -> notes.accept("Left out: the setting " + Quote.of(key)));
    }
}
