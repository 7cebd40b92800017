package org.openhab.binding.ledstrip.internal.light.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonIOException;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Flags;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** A JSON object that we wrote ourselves, so anything missing or odd in it is damage. */
@NonNullByDefault
final class SavedFields {
    private final JsonObject json;

    SavedFields(JsonElement element) {
        if (!element.isJsonObject()) {
            throw new InvalidInputException("A JSON object is missing from it.");
        }
        json = element.getAsJsonObject();
    }

    /**
     * Gson's own reading reports a full heap and a failing disk as bad JSON, and a sound file must not be set aside for
     * either.
     *
     * @throws JsonParseException if the text is at fault
     */
    static JsonElement next(JsonReader json) throws IOException {
        try {
            return JsonParser.parseReader(json);
        } catch (JsonParseException failed) {
            if (failed.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            if (failed instanceof JsonIOException && failed.getCause() instanceof IOException unread) {
                throw unread;
            }
            throw failed;
        }
    }

    /** @throws InvalidInputException if it is damaged */
    static SavedFields of(String text) {
        try (JsonReader json = new JsonReader(new StringReader(text))) {
            JsonElement all = next(json);
            requireEnd(json);
            return new SavedFields(all);
        } catch (JsonParseException | IOException broken) {
            throw new InvalidInputException("It is not complete JSON.", broken);
        }
    }

    static void requireEnd(JsonReader json) throws IOException {
        if (json.peek() != JsonToken.END_DOCUMENT) {
            throw new InvalidInputException("More text follows its end.");
        }
    }

    Set<String> names() {
        return json.keySet();
    }

    boolean has(String name) {
        return json.has(name);
    }

    JsonElement element(String name, Predicate<JsonElement> rightKind) {
        JsonElement element = json.get(name);
        if (element == null || !rightKind.test(element)) {
            throw new InvalidInputException("Its entry " + Quote.of(name) + " is missing or damaged.");
        }
        return element;
    }

    String text(String name) {
        return element(name, JsonElement::isJsonPrimitive).getAsString();
    }

    double number(String name) {
        return parse(text(name));
    }

    static double parse(String number) {
        try {
            return Double.parseDouble(number);
        } catch (NumberFormatException damaged) {
            throw new InvalidInputException(Quote.of(number) + " is not a number.", damaged);
        }
    }

    int whole(String name, int min, int max) {
        return Numbers.whole(name, text(name), min, max);
    }

    boolean flag(String name) {
        return Flags.parse(name, text(name));
    }

    SavedFields object(String name) {
        return new SavedFields(element(name, JsonElement::isJsonObject));
    }

    List<SavedFields> objects(String name) {
        return items(name).map(SavedFields::new).toList();
    }

    List<String> texts(String name) {
        return items(name)
                .map(item -> item.isJsonPrimitive() ? item.getAsString() : "")
                .toList();
    }

    List<Integer> wholes(String name, int max) {
        return texts(name).stream()
                .map(item -> Numbers.whole(name, item, 0, max))
                .toList();
    }

    private Stream<JsonElement> items(String name) {
        return element(name, JsonElement::isJsonArray).getAsJsonArray().asList().stream();
    }
}
