package org.openhab.binding.ledstrip.internal.library.wled;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;

/**
 * One of a WLED segment's three colours, each part from 0 to 255.
 *
 * @param kelvin 0 unless it was given as a temperature
 */
@NonNullByDefault
record WledColor(int red, int green, int blue, int white, int kelvin) {
    static final WledColor BLACK = new WledColor(0, 0, 0, 0, 0);

    private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{6})(\\p{XDigit}{2})?");
    private static final List<String> PARTS = List.of("r", "g", "b", "w");

    /** Reads any of WLED's forms; an empty list leaves the colour as it is. */
    static Optional<WledColor> read(WledFields segment, JsonElement json) {
        if (json.isJsonNull() || (json instanceof JsonArray list && list.isEmpty())) {
            return Optional.empty();
        }
        return segment.read("col", json, text -> {
            if (json instanceof JsonArray list) {
                return of(part -> part < list.size() ? list.get(part) : null);
            }
            if (json instanceof JsonObject object) {
                if (!object.keySet().containsAll(PARTS.subList(0, 3))) {
                    segment.note("Approximated: a color that names only some of r, g and b, with 0 for the others");
                }
                return of(part -> object.get(PARTS.get(part)));
            }
            return json.getAsJsonPrimitive().isString()
                    ? ofHex(text)
                    : new WledColor(0, 0, 0, 0, Numbers.whole("kelvin", text, 0, 100_000));
        });
    }

    private static WledColor of(IntFunction<@Nullable JsonElement> parts) {
        int[] values = IntStream.range(0, PARTS.size())
                .mapToObj(parts)
                .mapToInt(part ->
                        part == null ? 0 : Numbers.whole("col", part.toString().replace("\"", ""), 0, 255))
                .toArray();
        return new WledColor(values[0], values[1], values[2], values[3], 0);
    }

    private static WledColor ofHex(String text) {
        Matcher hex = HEX.matcher(text);
        if (!hex.matches()) {
            throw new InvalidInputException(Quote.of(text) + " is not RRGGBB.");
        }
        int rgb = Integer.parseInt(hex.group(1), 16);
        int white = Integer.parseInt(Objects.requireNonNullElse(hex.group(2), "0"), 16);
        return new WledColor(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF, white, 0);
    }

    boolean isBlack() {
        return equals(BLACK);
    }

    boolean isOnlyWhite() {
        return white > 0 && red + green + blue == 0;
    }
}
