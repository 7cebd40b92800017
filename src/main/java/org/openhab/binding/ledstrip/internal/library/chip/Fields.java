package org.openhab.binding.ledstrip.internal.library.chip;

import com.google.gson.JsonElement;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Flags;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** One object of a chip file, whose keys and values are checked as they are read. */
@NonNullByDefault
final class Fields {
    private static final int MAX_TEXT_LENGTH = 500;

    private final String prefix;
    private final Map<String, JsonElement> values;

    /** @param path the keys that lead to the object, such as {@code nanos.t0h}; empty for the whole file */
    Fields(String path, JsonElement json, List<String> keys) {
        prefix = path.isEmpty() ? "" : path + ".";
        if (!json.isJsonObject()) {
            throw new InvalidInputException(Message.of(
                    "fields.must-object-around",
                    path.isEmpty() ? Message.of("fields.chip") : path,
                    String.join(", ", keys)));
        }
        values = Spelling.byKnownName(
                path.isEmpty() ? "key" : Message.of("fields.key", path),
                json.getAsJsonObject().asMap(),
                keys);
        values.values().removeIf(JsonElement::isJsonNull);
    }

    String name(String key) {
        return prefix + key;
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    Fields object(String key, String... keys) {
        return new Fields(name(key), required(key), List.of(keys));
    }

    double number(String key, double min, double max) {
        return Numbers.decimal(name(key), text(key), min, max);
    }

    double number(String key, double fallback, double min, double max) {
        return has(key) ? number(key, min, max) : fallback;
    }

    int whole(String key, int fallback, int min, int max) {
        return has(key) ? Numbers.whole(name(key), text(key), min, max) : fallback;
    }

    boolean flag(String key) {
        return has(key) && Flags.parse(name(key), text(key));
    }

    /** Refuses a key that has no meaning beside the others, which would else be ignored in silence. */
    void refuse(String key, Message because) {
        if (has(key)) {
            throw new InvalidInputException(Message.of("fields.given-remove", name(key), because));
        }
    }

    String text(String key, String fallback) {
        return has(key) && !text(key).isEmpty() ? text(key) : fallback;
    }

    String text(String key) {
        JsonElement value = required(key);
        if (!value.isJsonPrimitive()) {
            throw new InvalidInputException(Message.of("fields.must-single-value", name(key)));
        }
        String text = Normalizer.normalize(value.getAsString(), Normalizer.Form.NFC)
                .replaceAll("[\\s\\p{Z}]+", " ")
                .strip();
        if (text.length() > MAX_TEXT_LENGTH) {
            throw new InvalidInputException(
                    Message.of("fields.characters-limit-shorten", name(key), text.length(), MAX_TEXT_LENGTH));
        }
        return text;
    }

    private JsonElement required(String key) {
        JsonElement value = values.get(key);
        if (value == null) {
            throw new InvalidInputException(Message.of("fields.missing-add-chips", name(key)));
        }
        return value;
    }
}
