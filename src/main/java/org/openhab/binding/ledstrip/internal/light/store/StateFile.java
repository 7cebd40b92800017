package org.openhab.binding.ledstrip.internal.light.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import com.google.gson.stream.MalformedJsonException;
import java.io.BufferedWriter;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** The saved states of all strips in one file. It is replaced whole, so a crash leaves the old state or the new. */
@NonNullByDefault
public final class StateFile implements StateStore {

    private final Path file;
    private final Map<String, String> strips = new TreeMap<>();

    /** Why the file could be neither read nor moved aside; nothing may be saved over it then. */
    private @Nullable IOException unread;

    /**
     * Reads the file if it is there.
     *
     * @param notices told if the file is damaged or newer, or cannot be read or written. The lights run all the same.
     * @throws IOException if it names something that is no file
     */
    public StateFile(Path named, Consumer<String> notices) throws IOException {
        file = placeOf(named);
        try {
            if (Files.exists(file)) {
                read(notices);
            }
        } catch (IOException refused) {
            unread = refused;
        }
        try {
            requireRead();
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.delete(Files.write(WholeFile.sibling(file, ".tmp"), new byte[0]));
        } catch (IOException refused) {
            notices.accept(
                    unusable(refused).getMessage() + " Until then, changes are not saved. --state names another file.");
        }
    }

    /**
     * Following a link keeps it a link when the file is replaced.
     *
     * @throws IOException if it names something that is no file
     */
    public static Path placeOf(Path named) throws IOException {
        Path file = Files.exists(named) ? named.toRealPath() : named.toAbsolutePath();
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("The state file " + Quote.of(file)
                    + " is not a plain file. Name a file in a folder that you may write to.");
        }
        return file;
    }

    private void requireRead() throws IOException {
        IOException refused = unread;
        if (refused != null) {
            throw refused;
        }
    }

    /** One strip at a time, and with no limit on the size, so that whatever was written can be read. */
    private void read(Consumer<String> notices) throws IOException {
        String why;
        try (JsonReader json = new JsonReader(Files.newBufferedReader(file))) {
            readStrips(json);
            return;
        } catch (InvalidInputException wrong) {
            why = wrong.getMessage();
        } catch (JsonParseException
                | MalformedJsonException
                | EOFException
                | CharacterCodingException
                | IllegalStateException broken) {
            why = "It is not complete JSON.";
        }
        strips.clear();
        notices.accept("The state file " + Quote.of(file) + " cannot be read. " + why + " It is kept as "
                + Quote.of(Files.move(file, WholeFile.unusedName(file))) + ", and the lights start afresh.");
    }

    private void readStrips(JsonReader json) throws IOException {
        JsonObject head = new JsonObject();
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName();
            if (!name.equals("strips")) {
                head.add(name, SavedFields.next(json));
                continue;
            }
            head.add(name, new JsonObject());
            json.beginObject();
            while (json.hasNext()) {
                String id = json.nextName();
                JsonElement strip = SavedFields.next(json);
                if (!isShallow(strip)) {
                    throw new InvalidInputException("Its entry " + Quote.of(id) + " is damaged.");
                }
                strips.put(id, strip.toString());
            }
            json.endObject();
        }
        json.endObject();
        SavedFields.requireEnd(json);
        SavedFields fields = new SavedFields(head);
        SavedState.requireVersion(fields.whole("version", 1, Integer.MAX_VALUE));
        fields.object("strips");
    }

    /** Gson reads any depth, but writes by recursion. */
    private static boolean isShallow(JsonElement element) {
        List<JsonElement> level = List.of(element);
        for (int depth = 0; depth < Limits.FILE_NESTING && !level.isEmpty(); depth++) {
            level = level.stream().flatMap(StateFile::children).toList();
        }
        return level.isEmpty();
    }

    private static Stream<JsonElement> children(JsonElement element) {
        if (element.isJsonArray()) {
            return element.getAsJsonArray().asList().stream();
        }
        return element.isJsonObject() ? element.getAsJsonObject().asMap().values().stream() : Stream.empty();
    }

    @Override
    public synchronized Optional<String> load(String strip) {
        return Optional.ofNullable(strips.get(strip));
    }

    @Override
    public synchronized void save(String strip, String json) throws IOException {
        strips.put(strip, json);
        write();
    }

    @Override
    public synchronized String keepAside(String strip) throws IOException {
        Path copy = Files.copy(file, WholeFile.unusedName(file));
        strips.remove(strip);
        return "in " + Quote.of(copy);
    }

    @Override
    public synchronized void remove(String strip) throws IOException {
        strips.remove(strip);
        write();
    }

    private void write() throws IOException {
        try {
            requireRead();
            WholeFile.replace(
                    file, out -> writeStrips(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))));
        } catch (IOException failed) {
            throw unusable(failed);
        }
    }

    private void writeStrips(Writer text) throws IOException {
        JsonWriter json = new JsonWriter(text);
        json.beginObject()
                .name("version")
                .value(SavedState.VERSION)
                .name("strips")
                .beginObject();
        for (Map.Entry<String, String> strip : strips.entrySet()) {
            json.name(strip.getKey()).jsonValue(strip.getValue());
        }
        json.endObject().endObject();
        text.append('\n').flush();
    }

    private IOException unusable(IOException cause) {
        return new IOException(
                "The state file " + Quote.of(file) + " cannot be used ("
                        + cause.getClass().getSimpleName() + ": " + cause.getMessage()
                        + "). Check that its disk has room, and that this user may read it and write to its folder.",
                cause);
    }
}
