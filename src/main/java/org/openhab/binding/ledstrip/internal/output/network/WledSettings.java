package org.openhab.binding.ledstrip.internal.output.network;

import static org.openhab.binding.ledstrip.internal.output.network.WledApi.member;
import static org.openhab.binding.ledstrip.internal.output.network.WledApi.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What a WLED controller's own settings do to our frames.
 *
 * @param appliesMap whether it takes frames as a picture in rows, and knows the wiring itself
 * @param warnings one for each setting that spoils the picture
 */
@NonNullByDefault
record WledSettings(boolean appliesMap, List<String> warnings) {
    /** For as long as they cannot be read, as when a PIN locks them. */
    static final WledSettings USUAL = new WledSettings(true, List.of());

    private static final int FULL_BRIGHTNESS = 255;
    /** In tenths of a second. A resting frame is repeated within it. */
    private static final int SHORTEST_TIMEOUT = 10;

    /** From the pages {@code cfg} and {@code state}. A key that this version of WLED lacks gives no warning. */
    static WledSettings of(JsonElement config, JsonElement state, int leds, int bytesPerLed) {
        JsonElement live = member(config, "if", "live");
        List<String> found = new ArrayList<>();
        double brightness = number(state, FULL_BRIGHTNESS, "bri");
        if ("false".equals(text(live, "maxbri")) && brightness < FULL_BRIGHTNESS) {
            found.add(inSync(
                    "dims the light to " + Math.round(100 * brightness / FULL_BRIGHTNESS) + " %",
                    "Tick Force max brightness"));
        }
        if ("false".equals(text(live, "no-gc")) && number(config, 1, "light", "gc", "col") > 1) {
            found.add(inSync("applies gamma a second time", "Tick Disable realtime gamma correction"));
        }
        if (number(live, 1, "dmx", "addr") >= bytesPerLed) {
            found.add(inSync("shifts the picture", "Set DMX start address to 1"));
        }
        if (number(live, 0, "offset") != 0) {
            found.add(inSync("shifts the picture", "Set Realtime LED offset to 0"));
        }
        if (number(live, SHORTEST_TIMEOUT, "timeout") < SHORTEST_TIMEOUT) {
            found.add(inSync("goes back to its own light between two frames", "Set Timeout to 2500 ms"));
        }
        if ("true".equals(text(live, "mso")) && ledsOf(mainSegment(state), leds) < leds) {
            found.add(inSync("shows the light on only some LEDs", "Untick Use main segment only"));
        }
        if (number(state, 0, "lor") > 0) {
            found.add(
                    "The WLED controller is set to override live data, and shows its own light. End the override on its page, or restart it.");
        }
        return new WledSettings(!"false".equals(text(live, "rlm")), List.copyOf(found));
    }

    private static String inSync(String effect, String cure) {
        return "The WLED controller " + effect + ". " + cure + " in its Sync Interfaces.";
    }

    private static JsonElement mainSegment(JsonElement state) {
        if (member(state, "seg") instanceof JsonArray segments) {
            for (JsonElement segment : segments) {
                if (text(segment, "id").equals(text(state, "mainseg"))) {
                    return segment;
                }
            }
        }
        return new JsonObject();
    }

    /** On a matrix, {@code len} is only the width. */
    private static double ledsOf(JsonElement segment, int fallback) {
        return number(segment, fallback, "len") * (number(segment, 1, "stopY") - number(segment, 0, "startY"));
    }

    private static double number(JsonElement json, double fallback, String... keys) {
        return member(json, keys) instanceof JsonPrimitive value && value.isNumber() ? value.getAsDouble() : fallback;
    }
}
