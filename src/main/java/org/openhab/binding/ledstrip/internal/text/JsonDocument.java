package org.openhab.binding.ledstrip.internal.text;

import com.fasterxml.jackson.core.JsonParser;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A JSON file that was read, and that can still tell the line on which a value stands. */
@NonNullByDefault
public final class JsonDocument {
    private final String sourceName;
    private final byte[] bytes;
    private final JsonElement root;

    JsonDocument(String sourceName, byte[] bytes, JsonElement root) {
        this.sourceName = sourceName;
        this.bytes = bytes;
        this.root = root;
    }

    public JsonElement root() {
        return root;
    }

    /** What {@code reader} makes of a value of this document. Its refusal gains the file's name and the line. */
    public <T> T read(JsonElement value, Function<JsonElement, T> reader) {
        try {
            return reader.apply(value);
        } catch (InvalidInputException refused) {
            throw fault(value, refused.reason());
        }
    }

    /** A refusal that names the file and the value's line. The text is read again to find it. */
    public InvalidInputException fault(JsonElement value, Message what) {
        try (JsonParser parser = JsonText.parser(bytes)) {
            parser.nextToken();
            Object line = seek(parser, root, value)
                    ? Message.of(
                            "json-fault.line", parser.currentTokenLocation().getLineNr())
                    : ": ";
            return new InvalidInputException(Message.joined(sourceName, line, what));
        } catch (IOException readBefore) {
            throw new UncheckedIOException(readBefore);
        }
    }

    /** Moves on from the first token of {@code here} to that of {@code wanted}, or else to its own last. */
    @SuppressWarnings("ReferenceEquality") // Equal values may stand on other lines.
    private static boolean seek(JsonParser parser, JsonElement here, JsonElement wanted) throws IOException {
        if (here == wanted) {
            return true;
        }
        if (here instanceof JsonObject || here instanceof JsonArray) {
            for (JsonElement inner :
                    here instanceof JsonObject object ? object.asMap().values() : here.getAsJsonArray()) {
                parser.nextValue();
                if (seek(parser, inner, wanted)) {
                    return true;
                }
            }
            parser.nextToken();
        }
        return false;
    }
}
