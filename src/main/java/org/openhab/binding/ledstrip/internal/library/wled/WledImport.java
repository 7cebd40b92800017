package org.openhab.binding.ledstrip.internal.library.wled;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Playlist;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.PresetName;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonDocument;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** WLED's {@code presets.json}, read for one light. */
@NonNullByDefault
public final class WledImport {
    private static final Pattern NUMBER = Pattern.compile("0|[1-9]\\d{0,8}");

    private final ImportNotes notes = new ImportNotes();
    private final Map<Integer, JsonObject> entries = new TreeMap<>();
    private final Map<Integer, String> names = new HashMap<>();
    private final List<Recallable> converted = new ArrayList<>();

    private final List<Recallable> added = new ArrayList<>();
    private final String light;

    /** @throws InvalidInputException if it is not such a file */
    public WledImport(Path file, ImportTarget target) {
        this.light = target.light();
        JsonDocument document = JsonText.open(file, Limits.WLED_FILE_BYTES, Limits.WLED_FILE_VALUES);
        findEntries(document);
        name();
        WledFile whole = new WledFile(entries.values(), target);
        Map<Integer, String> presets = new HashMap<>();
        Map<Integer, JsonObject> playlists = new TreeMap<>();
        entries.forEach((number, json) -> {
            if (json.get("playlist") instanceof JsonObject playlist) {
                playlists.put(number, playlist);
                WledFields beside = new WledFields(json, notes.about(nameOf(number)));
                beside.noteKeysBeside(Set.of("playlist", "n", "ql", "on"));
                if (!beside.flag("on").orElse(true)) {
                    beside.note("Left out: switching off as a playlist starts");
                }
            } else {
                String name = nameOf(number);
                Optional<Preset> preset = new WledPreset(json, whole, notes.about(name)).convert(name);
                preset.ifPresent(found -> presets.put(number, name));
                keep(name, preset);
            }
        });
        playlists.forEach((number, json) -> {
            String name = nameOf(number);
            keep(name, new WledPlaylist(presets, playlists, notes.about(name)).convert(name, json));
        });
    }

    private void findEntries(JsonDocument document) {
        List<String> strangers = new ArrayList<>();
        if (document.root() instanceof JsonObject root) {
            root.asMap().forEach((key, value) -> {
                if (!NUMBER.matcher(key).matches() || !(value instanceof JsonObject json)) {
                    strangers.add(key);
                } else if (json.size() > 0) {
                    entries.put(Integer.valueOf(key), json);
                }
            });
        }
        if (entries.isEmpty()) {
            throw document.fault(document.root(), Message.of("wled-import.no-presets-wled"));
        }
        if (entries.size() > Limits.PRESETS) {
            throw document.fault(
                    document.root(), Message.of("wled-import.presets-limit-split", entries.size(), Limits.PRESETS));
        }
        strangers.stream()
                .limit(Limits.PRESETS)
                .forEach(key -> notes.about(key).accept("Left out: an entry that is not a numbered preset"));
    }

    private void name() {
        Set<String> taken = new HashSet<>();
        entries.forEach((number, json) -> {
            String given = json.get("n") instanceof JsonPrimitive text ? Quote.oneLine(text.getAsString()) : "";
            String usable = usable(given, number);
            String name = usable;
            for (int another = number; !taken.add(PresetName.key(name)); another++) {
                name = usable(usable + " (" + another + ")", another);
            }
            if (!given.isEmpty() && !name.equals(given)) {
                notes.about(name).accept("Renamed, as the name is there twice or cannot be used: " + Quote.of(given));
            }
            names.put(number, name);
        });
    }

    private static String usable(String name, int number) {
        try {
            return PresetName.checked(name);
        } catch (InvalidInputException unusable) {
            return "Preset " + number;
        }
    }

    private String nameOf(int number) {
        return Objects.requireNonNull(names.get(number));
    }

    private void keep(String name, Optional<? extends Recallable> entry) {
        entry.ifPresentOrElse(
                converted::add, () -> notes.about(name).accept("Not imported, as nothing in it can be shown"));
    }

    /** @param replace whether the light's presets of the same names give way */
    public PresetBook addTo(PresetBook book, boolean replace) {
        for (Recallable entry : converted) {
            Optional<Recallable> there = book.own(light, entry.name());
            if (there.isEmpty() || replace) {
                added.add(entry);
            } else {
                notes.about(entry.name())
                        .accept(
                                there.get().equals(entry)
                                        ? "Already imported"
                                        : "Not imported, as the light has that name already. Import with replace to overwrite");
            }
        }
        return book.with(light, added);
    }

    /** A line of counts, and a line for each thing that was approximated or left out. */
    public String report() {
        long playlists = added.stream().filter(Playlist.class::isInstance).count();
        List<String> lines = new ArrayList<>(notes.lines());
        lines.add(
                0,
                "Imported " + count(added.size() - playlists, "preset") + " and " + count(playlists, "playlist") + ".");
        return String.join("\n", lines);
    }

    private static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
