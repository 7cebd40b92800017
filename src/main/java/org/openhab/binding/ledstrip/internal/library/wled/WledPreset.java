package org.openhab.binding.ledstrip.internal.library.wled;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRuns;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** Turns one of WLED's presets that is no playlist into ours. */
@NonNullByDefault
final class WledPreset {
    /** The keys that we take or check, and those that change nothing in the picture. */
    private static final Set<String> KNOWN_KEYS =
            Set.of(("n ql on bri seg mainseg transition bs ledmap win v time udpn ib sb sc pd pl ps nl lor"
                            + " AudioReactive inputLevel")
                    .split(" "));

    private final WledFields preset;
    private final WledFile file;
    private final Map<Integer, WledFields> segments;
    private final WledVersion version;

    WledPreset(JsonObject json, WledFile file, Consumer<String> notes) {
        JsonObject merged = new JsonObject();
        merged.asMap().putAll(json.asMap());
        new WledFields(json, notes).text("win").ifPresent(command -> {
            JsonObject meant = HttpCommand.asJson(command, notes);
            if (meant.has("seg") && json.has("seg")) {
                notes.accept("Left out: the segments beside an HTTP command");
            }
            merged.asMap().putAll(meant.asMap());
        });
        this.preset = new WledFields(merged, notes);
        this.file = file;
        this.segments = segments(preset);
        this.version = WledVersion.of(preset, segments.values()).within(file.version());
    }

    /** The segments by their ids, without the deleted ones that pad a file. */
    static Map<Integer, WledFields> segments(WledFields preset) {
        Map<Integer, WledFields> segments = new TreeMap<>();
        List<JsonElement> items = preset.items("seg");
        for (int index = 0; index < items.size(); index++) {
            if (!(items.get(index) instanceof JsonObject json)) {
                preset.note("Left out: a segment that is not between { and }");
            } else if (json.size() > 0 && !isDeleted(json) && index < Limits.SEGMENTS) {
                WledFields segment = preset.within(json);
                if (segments.put(segment.whole("id", 0, 255).orElse(index), segment) != null) {
                    preset.note("Left out: the first of two segments with one id");
                }
            }
        }
        return segments;
    }

    private static boolean isDeleted(JsonElement segment) {
        return segment instanceof JsonObject json
                && json.get("stop") instanceof JsonPrimitive stop
                && stop.getAsString().matches("0(\\.0+)?");
    }

    /** None if it sets nothing that a light shows. */
    Optional<Preset> convert(String name) {
        noteWhatWeLack();
        boolean complete = isComplete();
        Map<Integer, ImportFit.Segment> placed = new TreeMap<>();
        segments.forEach((id, segment) -> where(id, segment)
                .ifPresentOrElse(
                        place -> placed.put(id, look(segment, place).segment(id)),
                        () -> preset.note("Left out: segment " + id + ", as the file does not say where it is")));
        boolean setsSomething = preset.flag("on").isPresent()
                || preset.whole("bri", 0, 255).isPresent()
                || placed.values().stream().anyMatch(segment -> !segment.keepsAll());
        if (!setsSomething) {
            return Optional.empty();
        }
        WledFields nothing = preset.within(new JsonObject());
        if (!complete && !placed.isEmpty() && !isForAll()) {
            // Those that it does not name still lie above or below those that it does.
            file.usualBounds()
                    .forEach((id, bounds) -> placed.computeIfAbsent(
                            id, unused -> look(nothing, file.placement(bounds)).segment(id)));
        }
        Preset.Part unnamed =
                look(nothing, Placement.everywhere(file.target())).segment(0).part();
        // LEDs that WLED has in no segment are dark.
        Preset.Part rest = complete
                ? new Preset.Part(
                        StripState.STRIP,
                        LedRuns.NONE,
                        LightState.NEW,
                        false,
                        Set.of(Preset.Kept.BRIGHTNESS, Preset.Kept.COLOR, Preset.Kept.LOOK))
                : new Preset.Part(StripState.STRIP, LedRuns.NONE, unnamed.light(), false, unnamed.kept());
        List<ImportFit.Segment> all = List.copyOf(placed.values());
        Preset converted = new Preset(
                name,
                Stream.concat(Stream.of(rest), all.stream().map(ImportFit.Segment::part))
                        .toList());
        new ImportFit(converted, all, file.target(), preset::note).check();
        return Optional.of(converted);
    }

    private SegmentLook look(WledFields segment, Placement place) {
        return new SegmentLook(preset, segment, place, file, version);
    }

    /** One segment that stands alone and has no id is for whichever are selected in WLED. */
    private boolean isForAll() {
        return preset.get("seg").orElse(null) instanceof JsonObject segment && !segment.has("id");
    }

    private Optional<Placement> where(int id, WledFields segment) {
        Optional<SegmentBounds> own = SegmentBounds.of(segment);
        if (own.isEmpty() && isForAll() && file.usualBounds().size() > 1) {
            preset.note("Approximated: the segments that are selected in WLED, by the whole light");
        } else if (own.isEmpty() && !isForAll() && file.moves(id)) {
            preset.note("Guessed: where segment " + id + " is, as other presets have it in different places");
        }
        return own.or(() -> Optional.ofNullable(
                        isForAll() ? null : file.usualBounds().get(id)))
                .map(file::placement)
                .or(() -> id == 0 ? Optional.of(Placement.everywhere(file.target())) : Optional.empty());
    }

    /** Whether WLED has no other segments afterwards. It saves a whole preset with a deleted one for each unused id. */
    private boolean isComplete() {
        boolean deletes = preset.items("seg").stream().anyMatch(WledPreset::isDeleted);
        boolean bounded = !segments.isEmpty() && segments.values().stream().allMatch(segment -> segment.hasAny("stop"));
        if (deletes && !bounded) {
            preset.note("Left out: deleting a segment");
        }
        return bounded
                && (deletes || segments.keySet().containsAll(file.usualBounds().keySet()));
    }

    private void noteWhatWeLack() {
        if (preset.isOtherThan("transition", "7") || preset.isOtherThan("bs", "0")) {
            preset.note("Left out: a preset's own transition; the light's is used");
        }
        if (preset.isOtherThan("ledmap", "0", "-1")) {
            preset.note("Left out: the choice of an LED map");
        }
        if (preset.isOtherThan("ps", "-1")) {
            preset.note("Left out: going to another preset; a rule does that");
        }
        if (preset.get("nl").orElse(null) instanceof JsonObject nightlight
                && preset.within(nightlight).isSet("on")) {
            preset.note("Left out: the nightlight; use the action fadeTo");
        }
        if (preset.isOtherThan("lor", "0")) {
            preset.note("Left out: overriding a stream; use the channel live");
        }
        preset.noteKeysBeside(KNOWN_KEYS);
    }
}
