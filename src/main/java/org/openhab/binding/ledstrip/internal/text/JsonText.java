package org.openhab.binding.ledstrip.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The one reader of JSON that users type. It takes UTF-8, UTF-16 and UTF-32, comments, trailing commas and single
 * quotes. Numbers keep their decimals, so read them with {@link Numbers}, which knows that 1.000 may be thousands.
 */
@NonNullByDefault
public final class JsonText {
    /** A megabyte of empty objects would otherwise take 40 MB of heap. */
    private static final int MAX_VALUES = 100_000;

    private static final JsonFactory PARSERS = new JsonFactoryBuilder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
            .build();

    private final String sourceName;
    private final JsonParser parser;
    private final int maxValues;

    private int values;

    private JsonText(String sourceName, JsonParser parser, int maxValues) {
        this.maxValues = maxValues;
        this.sourceName = sourceName;
        this.parser = parser;
    }

    /** @throws InvalidInputException naming the file, the line and the cure */
    public static JsonElement read(Path file) {
        return open(file).root();
    }

    /** As {@link #read}, for a caller that names the line of a value that it refuses. */
    public static JsonDocument open(Path file) {
        return open(file, Limits.FILE_BYTES, MAX_VALUES);
    }

    /** As {@link #open(Path)}, with other limits. */
    public static JsonDocument open(Path file, int maxBytes, int maxValues) {
        return document(Quote.plain(file.toString()), TextFile.bytes(file, maxBytes), maxValues);
    }

    /** @throws InvalidInputException naming the source, the line and the cure */
    public static JsonElement parse(String sourceName, String text) {
        String name = Quote.plain(sourceName);
        TextFile.refuseIfLarge(name, text.length(), Limits.FILE_BYTES);
        return document(name, text.getBytes(StandardCharsets.UTF_8), MAX_VALUES).root();
    }

    static JsonParser parser(byte[] bytes) throws IOException {
        return PARSERS.createParser(bytes);
    }

    private static JsonDocument document(String name, byte[] bytes, int maxValues) {
        try (JsonParser parser = parser(bytes)) {
            return new JsonDocument(name, bytes, new JsonText(name, parser, maxValues).root());
        } catch (IOException malformed) {
            throw new InvalidInputException(Message.joined(name, JsonFault.explain(malformed, bytes)), malformed);
        }
    }

    /** Indented JSON, for a command's {@code --json}. */
    public static String write(JsonElement json) {
        return new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .serializeNulls()
                .create()
                .toJson(json);
    }

    /** A number that is written without needless digits: 50 for 50.0. */
    public static JsonPrimitive number(double value) {
        return new JsonPrimitive(new BigDecimal(Numbers.format(value)));
    }

    private JsonElement root() throws IOException {
        if (parser.nextToken() == null) {
            throw new InvalidInputException(Message.of("json-text.empty-write-settings", sourceName));
        }
        JsonElement root = value(1);
        if (parser.nextToken() != null) {
            throw fault(JsonFault.MORE_TEXT);
        }
        return root;
    }

    private JsonElement value(int depth) throws IOException {
        if (++values > maxValues) {
            throw fault(Message.of("json-text.more-than-values", maxValues));
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(checked(depth));
            case START_ARRAY -> array(checked(depth));
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new JsonPrimitive(parser.getNumberValueExact());
            case VALUE_TRUE, VALUE_FALSE -> new JsonPrimitive(parser.getBooleanValue());
            case VALUE_NULL -> JsonNull.INSTANCE;
            default -> new JsonPrimitive(parser.getText());
        };
    }

    private int checked(int depth) {
        if (depth > Limits.FILE_NESTING) {
            throw fault(Message.of("json-text.brackets-nested-more", Limits.FILE_NESTING));
        }
        return depth;
    }

    private JsonObject object(int depth) throws IOException {
        JsonObject object = new JsonObject();
        while (parser.nextValue() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (object.has(key)) {
                throw fault(Message.of("json-text.key-given-twice", Quote.of(key)));
            }
            object.add(key, value(depth + 1));
        }
        return object;
    }

    private JsonArray array(int depth) throws IOException {
        JsonArray array = new JsonArray();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            array.add(value(depth + 1));
        }
        return array;
    }

    private InvalidInputException fault(Message what) {
        return new InvalidInputException(Message.joined(
                sourceName,
                Message.of("json-fault.line", parser.currentTokenLocation().getLineNr()),
                what));
    }
}
