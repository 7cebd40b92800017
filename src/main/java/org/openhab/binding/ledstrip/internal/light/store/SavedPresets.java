package org.openhab.binding.ledstrip.internal.light.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.Playlist;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRuns;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The format in which a strip's presets and playlists are stored. */
@NonNullByDefault
public final class SavedPresets {
    private static final int VERSION = 1;
    private static final String END = "\n]}\n";

    private SavedPresets() {}

    /**
     * One preset a line, so that a person can find it, and one at a time, so that a long file needs no memory.
     *
     * @throws InvalidInputException once it is too long
     */
    public static void write(PresetBook book, OutputStream out) throws IOException {
        write(book, out, Limits.PRESET_BYTES);
    }

    static void write(PresetBook book, OutputStream out, int mostBytes) throws IOException {
        long written = write("{\"version\":" + VERSION + ",\"presets\":[", out) + (long) END.length();
        String gap = "\n";
        for (String light : book.lights()) {
            for (Recallable entry : book.ownOf(light)) {
                written += write(gap + write(light, entry), out);
                gap = ",\n";
                if (written > mostBytes) {
                    throw new InvalidInputException(
                            "The presets would take more bytes than one file may have: the limit is " + mostBytes
                                    + ". Delete some.");
                }
            }
        }
        write(END, out);
    }

    private static int write(String text, OutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.write(bytes);
        return bytes.length;
    }

    private static JsonObject write(String light, Recallable entry) {
        JsonObject json = entry instanceof Playlist playlist ? write(playlist) : write((Preset) entry);
        json.addProperty("light", light);
        return json;
    }

    private static JsonObject write(Playlist playlist) {
        JsonObject json = new JsonObject();
        json.addProperty("name", playlist.name());
        json.addProperty("shuffled", playlist.shuffled());
        JsonArray steps = new JsonArray();
        playlist.steps().forEach(step -> steps.add(write(step)));
        json.add("steps", steps);
        return json;
    }

    static JsonObject write(Preset preset) {
        JsonObject json = new JsonObject();
        json.addProperty("name", preset.name());
        preset.leader().ifPresent(zone -> json.addProperty("leader", zone));
        SavedLight lights = new SavedLight();
        JsonArray parts = new JsonArray();
        preset.parts().forEach(part -> parts.add(write(part, lights)));
        json.add("parts", parts);
        lights.finish(json);
        return json;
    }

    private static JsonObject write(Playlist.Step step) {
        JsonObject json = new JsonObject();
        json.addProperty("preset", step.preset());
        if (step.beats() > 0) {
            json.addProperty("beats", step.beats());
        }
        Optional.ofNullable(step.time()).ifPresent(time -> json.addProperty("millis", time.toMillis()));
        Optional.ofNullable(step.fade()).ifPresent(fade -> json.addProperty("fadeMillis", fade.toMillis()));
        return json;
    }

    private static JsonObject write(Preset.Part part, SavedLight lights) {
        JsonObject json = new JsonObject();
        Optional.ofNullable(part.zone()).ifPresent(zone -> json.addProperty("member", zone));
        JsonArray ends = new JsonArray();
        for (LedRuns.Run run : part.leds().runs()) {
            ends.add(run.start());
            ends.add(run.stop());
        }
        json.add("runs", ends);
        for (Preset.Kept kept : Preset.Kept.values()) {
            if (part.kept().contains(kept)) {
                json.addProperty(key(kept), true);
            }
        }
        json.addProperty("wasOn", part.wasOn());
        json.add("shows", lights.write(part.light()));
        return json;
    }

    private static String key(Preset.Kept kept) {
        return "keeps-" + Spelling.id(kept);
    }

    /**
     * Reads one preset at a time.
     *
     * @throws InvalidInputException if it is damaged, or from a newer release
     */
    public static PresetBook read(InputStream in, PresetStore.Admission admission) throws IOException {
        try (JsonReader json = new JsonReader(new InputStreamReader(in, StandardCharsets.UTF_8))) {
            return read(json, admission);
        } catch (JsonParseException | MalformedJsonException | EOFException | IllegalStateException damaged) {
            throw new InvalidInputException("It is not complete JSON.", damaged);
        }
    }

    private static PresetBook read(JsonReader json, PresetStore.Admission admission) throws IOException {
        JsonObject head = new JsonObject();
        Map<String, List<Recallable>> lights = new HashMap<>();
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            if (key.equals("presets")) {
                head.add(key, new JsonArray());
                json.beginArray();
                while (json.hasNext()) {
                    SavedFields fields = new SavedFields(SavedFields.next(json));
                    Recallable entry = entry(fields);
                    admission.admit(entry);
                    lights.computeIfAbsent(fields.text("light"), unused -> new ArrayList<>())
                            .add(entry);
                }
                json.endArray();
            } else {
                head.add(key, SavedFields.next(json));
            }
            if (key.equals("version") && new SavedFields(head).whole(key, 1, Integer.MAX_VALUE) > VERSION) {
                throw new InvalidInputException("It is from a newer release.");
            }
        }
        json.endObject();
        SavedFields.requireEnd(json);
        new SavedFields(head).text("version");
        new SavedFields(head).objects("presets");
        PresetBook book = PresetBook.EMPTY;
        for (Map.Entry<String, List<Recallable>> light : lights.entrySet()) {
            book = book.with(light.getKey(), light.getValue());
        }
        return book;
    }

    private static Recallable entry(SavedFields json) {
        String name = json.text("name");
        return json.has("steps")
                ? new Playlist(
                        name,
                        json.objects("steps").stream().map(SavedPresets::step).toList(),
                        json.flag("shuffled"))
                : preset(json);
    }

    static Preset preset(SavedFields json) {
        SavedLight lights = new SavedLight(json);
        return new Preset(
                json.text("name"),
                json.objects("parts").stream().map(part -> part(part, lights)).toList(),
                json.has("leader") ? Optional.of(json.text("leader")) : Optional.empty());
    }

    private static Playlist.Step step(SavedFields json) {
        return new Playlist.Step(
                json.text("preset"),
                time(json, "millis"),
                time(json, "fadeMillis"),
                json.has("beats") ? json.whole("beats", 1, Playlist.MOST_BEATS) : 0);
    }

    private static @Nullable Duration time(SavedFields json, String key) {
        return json.has(key) ? Duration.ofMillis(json.whole(key, 0, (int) Playlist.LONGEST_STEP.toMillis())) : null;
    }

    private static Preset.Part part(SavedFields json, SavedLight lights) {
        List<Integer> ends = json.wholes("runs", Limits.LEDS);
        List<LedRuns.Run> runs = IntStream.range(0, ends.size() / 2)
                .mapToObj(run -> new LedRuns.Run(ends.get(2 * run), Math.max(ends.get(2 * run), ends.get(2 * run + 1))))
                .toList();
        return new Preset.Part(
                json.has("member") ? json.text("member") : null,
                new LedRuns(runs),
                lights.read(json.object("shows")),
                json.flag("wasOn"),
                Stream.of(Preset.Kept.values())
                        .filter(kept -> json.has(key(kept)))
                        .collect(Collectors.toSet()));
    }
}
