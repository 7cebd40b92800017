package org.openhab.binding.ledstrip.internal.library.wled;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Flags;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** One object of WLED's JSON, in which any key may be missing. A value that cannot be used is told, and skipped. */
@NonNullByDefault
final class WledFields {
    private final JsonObject json;
    private final Consumer<String> notes;

    WledFields(JsonObject json, Consumer<String> notes) {
        this.json = json;
        this.notes = notes;
    }

    void note(String remark) {
        notes.accept(remark);
    }

    WledFields within(JsonObject inner) {
        return new WledFields(inner, notes);
    }

    /** The same values, for settings that the picture does not show. */
    WledFields untold() {
        return new WledFields(json, remark -> {});
    }

    boolean hasAny(String... keys) {
        return Stream.of(keys).anyMatch(key -> get(key).isPresent());
    }

    boolean isSet(String key) {
        return flag(key).orElse(false);
    }

    /** Names the keys that are not among these. */
    void noteKeysBeside(Set<String> known) {
        json.keySet().stream()
                .filter(key -> !known.contains(key))
                .forEach(key -> note("Left out: the setting " + Quote.of(key)));
    }

    Optional<JsonElement> get(String key) {
        return Optional.ofNullable(json.get(key)).filter(value -> !value.isJsonNull());
    }

    Optional<String> text(String key) {
        return get(key).filter(JsonElement::isJsonPrimitive).map(JsonElement::getAsString);
    }

    /** A list's items, or the one value that stands in its place. */
    List<JsonElement> items(String key) {
        return get(key).map(
                        value -> value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value))
                .orElse(List.of());
    }

    Optional<Integer> whole(String key, int min, int max) {
        return get(key).flatMap(value -> whole(key, value, min, max));
    }

    Optional<Integer> whole(String key, JsonElement value, int min, int max) {
        return read(key, value, text -> Numbers.whole(key, text, min, max));
    }

    Optional<Boolean> flag(String key) {
        return get(key).flatMap(value -> read(key, value, text -> Flags.parse(key, text)));
    }

    /** Whether the key is there with something else than these. */
    boolean isOtherThan(String key, String... usual) {
        return get(key).filter(value -> !List.of(usual).contains(spelled(value).replaceFirst("\\.0+$", "")))
                .isPresent();
    }

    <T> Optional<T> read(String key, JsonElement value, Function<String, T> reader) {
        try {
            return Optional.of(reader.apply(spelled(value)));
        } catch (InvalidInputException unusable) {
            // Such as "~", which steps to the next value, and "r", which picks one at random.
            notes.accept("Left out, as it is not a fixed value in range: " + key + " " + Quote.of(spelled(value)));
            return Optional.empty();
        }
    }

    private static String spelled(JsonElement value) {
        return value.isJsonPrimitive() ? value.getAsString() : value.toString();
    }
}
