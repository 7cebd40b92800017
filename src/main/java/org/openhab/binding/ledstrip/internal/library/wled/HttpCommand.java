package org.openhab.binding.ledstrip.internal.library.wled;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Rewrites a preset that is a command of WLED's HTTP API, such as {@code A=128&FX=9}, as the JSON that it means. */
@NonNullByDefault
final class HttpCommand {
    private static final Map<String, String> SEGMENT_KEYS =
            Map.of("FX", "fx", "SX", "sx", "IX", "ix", "FP", "pal", "RV", "rev", "SB", "bri", "SS", "id", "MI", "mi");
    private static final List<String> COLORS = List.of("CL", "C2", "C3");
    private static final Pattern COLOR_PART = Pattern.compile("([RGBW])(2?)");

    private HttpCommand() {}

    static JsonObject asJson(String command, Consumer<String> notes) {
        JsonObject preset = new JsonObject();
        JsonObject segment = new JsonObject();
        JsonArray colors = new JsonArray();
        COLORS.forEach(unused -> colors.add(JsonNull.INSTANCE));
        for (String pair : command.split("&", -1)) {
            String key = pair.replaceFirst("=.*", "").strip();
            String value = pair.substring(pair.indexOf('=') + 1).strip();
            Matcher part = COLOR_PART.matcher(key);
            if (key.equals("A")) {
                preset.addProperty("bri", value);
            } else if (key.equals("T") && !value.equals("2")) {
                preset.addProperty("on", value);
            } else if (SEGMENT_KEYS.containsKey(key)) {
                segment.addProperty(SEGMENT_KEYS.get(key), value);
            } else if (COLORS.contains(key)) {
                colors.set(COLORS.indexOf(key), new JsonPrimitive(hex(value)));
            } else if (part.matches()) {
                int slot = part.group(2).length();
                JsonObject color = colors.get(slot) instanceof JsonObject begun ? begun : new JsonObject();
                color.addProperty(part.group(1).toLowerCase(Locale.ROOT), value);
                colors.set(slot, color);
            } else if (!key.isEmpty() && !key.equals("win")) {
                notes.accept("Left out: the HTTP command " + Quote.of(pair));
            }
        }
        if (colors.asList().stream().anyMatch(color -> !color.isJsonNull())) {
            segment.add("col", colors);
        }
        if (segment.size() > 0) {
            preset.add("seg", segment);
        }
        return preset;
    }

    /** Here a colour is decimal, or hexadecimal after an h or #, and its white comes first. */
    private static String hex(String value) {
        if (!value.matches("\\d{1,10}|[hH#]\\p{XDigit}{1,8}")) {
            return value;
        }
        long color =
                Character.isDigit(value.charAt(0)) ? Long.parseLong(value) : Long.parseLong(value.substring(1), 16);
        return String.format(Locale.ROOT, "%06X%02X", color & 0xFFFFFF, color >> 24 & 0xFF);
    }
}
