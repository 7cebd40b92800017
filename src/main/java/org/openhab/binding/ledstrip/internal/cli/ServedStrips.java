package org.openhab.binding.ledstrip.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRange;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.binding.ledstrip.internal.web.PageHost;

/** Starts the strips of the file that {@code serve} runs, and writes what the page's guides find into that file. */
@NonNullByDefault
final class ServedStrips implements PageHost, PageHost.SettingsFile {
    private final Path config;
    private final ChipOptions chips;
    private final Engine engine;
    private final ServeOutput output;
    private final LightLines lines;
    private final Map<String, ServeFile.Entry> running = new ConcurrentHashMap<>();
    private Optional<Announcer> announcer = Optional.empty();

    ServedStrips(Path config, ChipOptions chips, Engine engine, ServeOutput output, LightLines lines) {
        this.config = config;
        this.chips = chips;
        this.engine = engine;
        this.output = output;
        this.lines = lines;
    }

    synchronized void start(ServeFile.Entry entry) {
        StripController strip = engine.strip(entry.id());
        strip.start(entry.settings(), entry.segments(), output.listenerFor(entry.id()));
        running.put(entry.id(), entry);
        lines.add(strip);
        announce(entry);
    }

    synchronized void announceWith(Announcer chosen) {
        announcer = Optional.of(chosen);
        running.values().forEach(this::announce);
    }

    private void announce(ServeFile.Entry entry) {
        announcer.ifPresent(its -> its.announce(
                entry.id(), entry.settings(), engine.strip(entry.id()).layoutOf(entry.settings())));
    }

    synchronized void takeNewChips(ChipCatalog catalog) {
        for (ServeFile.Entry entry : running.values()) {
            try {
                if (catalog.hasNewer(entry.settings().chip())) {
                    start(new ServeFile.Entry(
                            entry.id(),
                            entry.parameters(),
                            StripSettings.parse(entry.parameters(), catalog),
                            entry.segments()));
                    output.complain(entry.id() + ": Its chip's file has changed, and it now runs with that.");
                }
            } catch (InvalidInputException unfit) {
                output.complain(entry.id() + " goes on with its chip as it was. " + unfit.getMessage());
            }
        }
    }

    @Override
    public String labelOf(String id) {
        return id;
    }

    @Override
    public StripSettings settingsWith(String strip, Map<String, String> changes) {
        Map<String, String> parameters =
                new HashMap<>(Objects.requireNonNull(running.get(strip)).parameters());
        parameters.putAll(changes);
        return StripSettings.parse(parameters, chips.catalog());
    }

    @Override
    public Optional<SettingsFile> settingsFile() {
        return Optional.of(this);
    }

    @Override
    public String save(String strip, Map<String, String> changes) {
        return edit(strip, entry -> put(entry, changes));
    }

    @Override
    public String saveSegment(String strip, String segment, Map<String, String> changes) {
        return edit(
                strip,
                entry -> put(
                        ServeFile.items("segments", entry.get(ServeFile.keyIn(entry, "segments"))).stream()
                                .map(JsonElement::getAsJsonObject)
                                .filter(one -> Spelling.key(one.get(ServeFile.keyIn(one, "id"))
                                                .getAsString())
                                        .equals(Spelling.key(segment)))
                                .findFirst()
                                .orElseThrow(() -> new InvalidInputException("The file no longer has the segment "
                                        + Quote.of(segment) + ". Start serve again.")),
                        changes));
    }

    private static void put(JsonObject entry, Map<String, String> changes) {
        changes.forEach((name, value) -> ServeFile.put(entry, name, value));
    }

    @Override
    public String addSegment(String strip, String label, LedRange range) {
        JsonObject segment = new JsonObject();
        segment.addProperty("id", label.replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", "-"));
        segment.addProperty("range", range.toString());
        return edit(strip, entry -> {
            JsonArray segments = new JsonArray();
            ServeFile.items("segments", entry.get(ServeFile.keyIn(entry, "segments")))
                    .forEach(segments::add);
            segments.add(segment);
            entry.add(ServeFile.keyIn(entry, "segments"), segments);
        });
    }

    /** The file is read again, since its owner may have changed it, and written only if it would start. */
    private synchronized String edit(String strip, Consumer<JsonObject> change) {
        JsonElement json = JsonText.read(config);
        JsonElement before = json.deepCopy();
        int place = placeOf(strip, parse(json));
        JsonObject top = json.getAsJsonObject();
        change.accept(ServeFile.items("strips", top.get(ServeFile.keyIn(top, "strips")))
                .get(place)
                .getAsJsonObject());
        ServeFile next = parse(json);
        String note = write(before, json);
        start(next.strips().get(place));
        return note;
    }

    private ServeFile parse(JsonElement json) {
        return ServeFile.parse(json, chips.catalog(), engine.maps());
    }

    private static int placeOf(String strip, ServeFile file) {
        int place = file.strips().stream().map(ServeFile.Entry::id).toList().indexOf(strip);
        if (place < 0) {
            throw new InvalidInputException(
                    "The file no longer has the strip " + Quote.of(strip) + ". Start serve again.");
        }
        return place;
    }

    private String write(JsonElement before, JsonElement after) {
        try {
            return ServeFileWriter.write(config, "", before, after);
        } catch (IOException failed) {
            throw new InvalidInputException(
                    "The file " + Quote.of(config.getFileName())
                            + " cannot be written. Let this user write in its folder, or enter the values yourself.",
                    failed);
        }
    }
}
