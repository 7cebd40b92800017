package org.openhab.binding.ledstrip.internal.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.config.MotionSettings;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.SoundParameters;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.input.sound.SoundSettings;
import org.openhab.binding.ledstrip.internal.library.LoadedFiles;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.library.maps.LedMap;
import org.openhab.binding.ledstrip.internal.library.maps.MapFile;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The file that {@code serve} runs: strips, their segments and chains, with the things' parameter names. */
@NonNullByDefault
record ServeFile(
        List<Entry> strips,
        Map<String, ChainSettings> chains,
        Map<String, MotionSettings> motions,
        Map<String, SoundSettings> sounds) {
    private static final int VERSION = 1;
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{M}\\p{N}_.:-]{1,64}");
    private static final String EXAMPLE =
            "{\"strips\": [{\"id\": \"desk\", \"device\": \"/dev/spidev0.0\", \"chip\": \"sk6813\", \"leds\": 60}]}";

    /** One strip. */
    record Entry(
            String id, Map<String, String> parameters, StripSettings settings, Map<String, SegmentSettings> segments) {}

    /** @throws InvalidInputException naming the file, the strip or segment, and the cure */
    static ServeFile read(Path file, ChipCatalog chips, UserFolder folder) {
        JsonElement json = JsonText.read(file);
        return at(Quote.plain(file.toString()), () -> check(json, chips, folder));
    }

    static ServeFile check(JsonElement json, ChipCatalog chips, UserFolder folder) {
        // The engine names the bad files when it reads them in its turn.
        LoadedFiles<LedMap> maps = new LoadedFiles<>(folder, MapFile.KIND, problem -> {});
        maps.refresh();
        return parse(json, chips, maps.contents());
    }

    static ServeFile parse(JsonElement json, ChipCatalog chips, LoadedFiles.Contents<LedMap> maps) {
        Map<String, JsonElement> top = fields(json, List.of("version", "strips", "chains", "motions", "sounds"));
        JsonElement version = top.get("version");
        if (version != null && Numbers.whole("version", text("version", version), 1, Integer.MAX_VALUE) > VERSION) {
            throw new InvalidInputException("Its version is " + version + ", but this release reads up to " + VERSION
                    + ". Update the program.");
        }
        List<JsonElement> listed = items("strips", top.get("strips"));
        if (listed.isEmpty() || listed.size() > Limits.STRIPS) {
            throw new InvalidInputException(
                    "It has " + listed.size() + " strips, but needs from 1 to " + Limits.STRIPS + ", as in " + EXAMPLE);
        }
        Set<String> ids = new HashSet<>();
        List<Entry> strips = new ArrayList<>();
        for (JsonElement strip : listed) {
            strips.add(at(name("strip", strip, strips.size()), () -> strip(strip, chips, maps, ids)));
        }
        int leds = strips.stream().mapToInt(strip -> strip.settings().leds()).sum();
        if (leds > Limits.SERVED_LEDS) {
            throw new InvalidInputException("Its strips have " + leds + " LEDs between them, but the limit is "
                    + Limits.SERVED_LEDS + ". Share them between several files, and serve each.");
        }
        requireOwnWires(strips);
        Map<String, ChainSettings> chains = chains(items("chains", top.get("chains")), strips, maps, ids);
        Map<String, MotionSettings> motions = motions(items("motions", top.get("motions")), ids);
        Map<String, SoundSettings> sounds = sounds(items("sounds", top.get("sounds")), ids);
        Stream.concat(
                        strips.stream()
                                .flatMap(strip -> Stream.concat(
                                        Stream.of(strip.settings().sound()),
                                        strip.segments().values().stream().map(SegmentSettings::sound))),
                        chains.values().stream().map(ChainSettings::sound))
                .filter(name -> !name.isEmpty() && !sounds.containsKey(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InvalidInputException("A light's sound is " + Quote.of(name)
                            + ", but no entry of sounds has that id." + Spelling.suggestion(name, sounds.keySet()));
                });
        return new ServeFile(strips, chains, motions, sounds);
    }

    private static Map<String, SoundSettings> sounds(List<JsonElement> listed, Set<String> ids) {
        if (listed.size() > Limits.SOUNDS) {
            throw new InvalidInputException(
                    "It has " + listed.size() + " sounds, but the limit is " + Limits.SOUNDS + ".");
        }
        Map<String, SoundSettings> sounds = new LinkedHashMap<>();
        for (JsonElement sound : listed) {
            at(name("sound", sound, sounds.size()), () -> {
                Map<String, JsonElement> fields = fields(sound, with(SoundParameters.NAMES, "id"));
                String id = takeId(fields, ids);
                sounds.put(id, SoundParameters.parse(texts(fields)));
                return id;
            });
        }
        return sounds;
    }

    /** @param ids so far those of the lights */
    private static Map<String, MotionSettings> motions(List<JsonElement> listed, Set<String> ids) {
        if (listed.size() > Limits.STRIPS) {
            throw new InvalidInputException(
                    "It has " + listed.size() + " motions, but the limit is " + Limits.STRIPS + ".");
        }
        List<String> lights = ids.stream().sorted().toList();
        Map<String, MotionSettings> motions = new LinkedHashMap<>();
        for (JsonElement motion : listed) {
            at(name("motion", motion, motions.size()), () -> {
                Map<String, JsonElement> fields = fields(motion, with(MotionSettings.PARAMETERS, "id"));
                String id = takeId(fields, ids);
                MotionSettings settings = MotionSettings.parse(texts(fields));
                motions.put(id, settings);
                return Spelling.choose("light", settings.light(), lights);
            });
        }
        return motions;
    }

    private static Map<String, ChainSettings> chains(
            List<JsonElement> listed, List<Entry> strips, LoadedFiles.Contents<LedMap> maps, Set<String> ids) {
        if (listed.size() > Limits.STRIPS) {
            throw new InvalidInputException(
                    "It has " + listed.size() + " chains, but the limit is " + Limits.STRIPS + ".");
        }
        List<String> names = strips.stream().map(Entry::id).toList();
        Map<String, ChainSettings> chains = new LinkedHashMap<>();
        for (JsonElement chain : listed) {
            at(name("chain", chain, chains.size()), () -> {
                Map<String, JsonElement> fields = fields(chain, with(ChainSettings.PARAMETERS, "id"));
                String id = takeId(fields, ids);
                ChainSettings settings =
                        ChainSettings.parse(texts(fields), typed -> Spelling.choose("strip", typed, names));
                IntSummaryStatistics lengths = strips.stream()
                        .filter(strip -> settings.strips().contains(strip.id()))
                        .mapToInt(strip -> strip.settings().leds())
                        .summaryStatistics();
                settings.layout().layOut(settings.mode().ledsOfPicture(lengths), maps);
                chains.put(id, settings);
                return id;
            });
        }
        return chains;
    }

    private static Entry strip(
            JsonElement json, ChipCatalog chips, LoadedFiles.Contents<LedMap> maps, Set<String> ids) {
        if (json.isJsonObject()) {
            StripSettings.refuseRenamed(json.getAsJsonObject().keySet());
        }
        Map<String, JsonElement> fields = fields(json, with(StripSettings.PARAMETERS, "id", "segments"));
        String id = takeId(fields, ids);
        List<JsonElement> listed = items("segments", fields.remove("segments"));
        Map<String, String> texts = texts(fields);
        if (texts.containsKey("maxCurrent")
                && Spelling.tidy(texts.get("maxCurrent")).isEmpty()) {
            // A template that lost its value must not pass for a supply without a limit.
            throw new InvalidInputException("maxCurrent is empty. Give the supply's current in mA, or 0 for no limit.");
        }
        StripSettings settings = StripSettings.parse(texts, chips);
        Layout layout = settings.layout().layOut(settings.leds(), maps);
        Map<String, SegmentSettings> segments = new LinkedHashMap<>();
        for (JsonElement element : listed) {
            at(name("segment", element, segments.size()), () -> {
                Map<String, JsonElement> segmentFields = fields(element, with(SegmentSettings.PARAMETERS, "id"));
                String segmentId = takeId(segmentFields, ids);
                SegmentSettings segment = SegmentSettings.parse(texts(segmentFields));
                segment.requireWithin(settings.leds(), layout);
                segments.put(segmentId, segment);
                return segment;
            });
            StripState.requireRoom(
                    segments.values().stream().map(SegmentSettings::shape).toList());
        }
        return new Entry(id, texts, settings, segments);
    }

    private static String takeId(Map<String, JsonElement> fields, Set<String> taken) {
        String id = Spelling.tidy(text("id", fields.remove("id")));
        if (!ID.matcher(id).matches()) {
            throw new InvalidInputException(
                    "Its id is " + Quote.of(id)
                            + ", but must be one word of up to 64 letters, digits, hyphens and underscores, such as \"id\": \"desk\".");
        }
        if (!taken.add(id)) {
            throw new InvalidInputException(
                    "The id " + Quote.of(id) + " is used twice. Give each strip, segment and chain its own.");
        }
        return id;
    }

    private static void requireOwnWires(List<Entry> strips) {
        Map<String, Entry> owners = new HashMap<>();
        for (Entry strip : strips) {
            StripSettings settings = strip.settings();
            Entry owner = settings
                    .device()
                    .wires(settings.leds(), settings.format().channels())
                    .stream()
                    .flatMap(wire -> Stream.ofNullable(owners.putIfAbsent(wire, strip)))
                    .findFirst()
                    .orElse(null);
            if (owner != null) {
                throw new InvalidInputException("The strip " + Quote.of(strip.id()) + " on "
                        + strip.settings().device()
                        + " is on the same wire as " + Quote.of(owner.id()) + " on "
                        + owner.settings().device()
                        + ". Use another bus or universe, or make them segments of one strip.");
            }
        }
    }

    private static Map<String, JsonElement> fields(JsonElement json, List<String> known) {
        if (!json.isJsonObject()) {
            throw new InvalidInputException("It must be an object between { and }, as in " + EXAMPLE);
        }
        return Spelling.byKnownName("key", json.getAsJsonObject().asMap(), known);
    }

    /** A name as the file spells it. */
    static String keyIn(JsonObject object, String name) {
        return Spelling.find(name, object.keySet()).orElse(name);
    }

    static void put(JsonObject entry, String name, String value) {
        entry.add(
                keyIn(entry, name),
                value.matches("[1-9]\\d{0,8}|0")
                        ? new JsonPrimitive(Integer.parseInt(value))
                        : new JsonPrimitive(value));
    }

    /** A lone object counts as a list of one. */
    static List<JsonElement> items(String name, @Nullable JsonElement json) {
        if (json == null || json.isJsonNull()) {
            return List.of();
        }
        if (json.isJsonPrimitive()) {
            throw new InvalidInputException(name + " is " + Quote.of(json) + ", but must be a list between [ and ].");
        }
        return json.isJsonArray() ? json.getAsJsonArray().asList() : List.of(json);
    }

    private static Map<String, String> texts(Map<String, JsonElement> fields) {
        Map<String, String> texts = new LinkedHashMap<>();
        fields.forEach((name, value) -> texts.put(name, text(name, value)));
        return texts;
    }

    private static String text(String name, @Nullable JsonElement json) {
        if (json == null || json.isJsonNull()) {
            return "";
        }
        if (json.isJsonPrimitive()) {
            return json.getAsString();
        }
        List<JsonElement> items = json.isJsonArray() ? json.getAsJsonArray().asList() : List.of(json);
        // As a range, [0, 29] could mean two LEDs or thirty.
        if (!items.stream()
                .allMatch(item -> item.isJsonPrimitive()
                        && (!name.equals("range") || item.getAsJsonPrimitive().isString()))) {
            throw new InvalidInputException(
                    name + " is " + Quote.of(json) + ", but must be one value. Write it as text in quotes.");
        }
        return items.stream().map(JsonElement::getAsString).collect(Collectors.joining(", "));
    }

    private static List<String> with(List<String> names, String... more) {
        return Stream.concat(Stream.of(more), names.stream()).toList();
    }

    private static String name(String kind, JsonElement json, int index) {
        JsonElement id = json.isJsonObject() ? json.getAsJsonObject().get("id") : null;
        return kind + " "
                + (id != null && id.isJsonPrimitive() ? Quote.of(id.getAsString()) : String.valueOf(index + 1));
    }

    /** Says where a fault is. */
    private static <T> T at(String place, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InvalidInputException wrong) {
            throw new InvalidInputException(place + ": " + wrong.getMessage(), wrong);
        }
    }
}
