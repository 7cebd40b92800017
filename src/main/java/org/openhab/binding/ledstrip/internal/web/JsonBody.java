package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The object in a request's body. */
@NonNullByDefault
final class JsonBody {
    private final Map<String, JsonElement> fields;

    private JsonBody(Map<String, JsonElement> fields) {
        this.fields = fields;
    }

    static JsonBody parse(String text, List<String> keys) {
        if (!(JsonText.parse("The body", text) instanceof JsonObject object)) {
            throw new InvalidInputException(Message.of("json-body.body-must-json", String.join(", ", keys)));
        }
        return new JsonBody(Spelling.byKnownName(Message.of("word.key"), object.asMap(), keys));
    }

    String text(String key) {
        return optionalText(key)
                .orElseThrow(() -> new InvalidInputException(Message.of("json-body.body-lacks-add", key)));
    }

    Optional<String> optionalText(String key) {
        return textOf(key, fields.getOrDefault(key, JsonNull.INSTANCE));
    }

    /** Texts, numbers and booleans as texts, and null as none. A lone value is a list of one. */
    List<Optional<String>> list(String key) {
        JsonElement value = fields.getOrDefault(key, new JsonArray());
        return (value instanceof JsonArray array ? array.asList() : List.of(value))
                .stream().map(entry -> textOf(key, entry)).toList();
    }

    /** An object of texts, numbers and booleans, as texts. */
    Map<String, String> texts(String key, List<String> names) {
        if (!(fields.get(key) instanceof JsonObject object)) {
            throw new InvalidInputException(Message.of("json-body.body-lacks-object", key));
        }
        Map<String, String> texts = new LinkedHashMap<>();
        Spelling.byKnownName(Message.of("word.key"), object.asMap(), names)
                .forEach((name, value) -> texts.put(name, textOf(name, value).orElse("")));
        return texts;
    }

    private static Optional<String> textOf(String key, JsonElement value) {
        if (value.isJsonNull()) {
            return Optional.empty();
        }
        if (!value.isJsonPrimitive()) {
            throw new InvalidInputException(Message.of("json-body.list-object-where", key));
        }
        return Optional.of(value.getAsString());
    }
}
