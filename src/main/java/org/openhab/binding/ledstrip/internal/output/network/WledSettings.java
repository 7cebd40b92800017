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
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * What a WLED controller's own settings do to our frames.
 *
 * @param appliesMap whether it takes frames as a picture in rows, and knows the wiring itself
 * @param warnings one for each setting that spoils the picture
 */
@NonNullByDefault
record WledSettings(boolean appliesMap, List<Message> warnings) {
    /** For as long as they cannot be read, as when a PIN locks them. */
    static final WledSettings USUAL = new WledSettings(true, List.of());

    private static final int FULL_BRIGHTNESS = 255;
    /** In tenths of a second. A resting frame is repeated within it. */
    private static final int SHORTEST_TIMEOUT = 10;

    /** From the pages {@code cfg} and {@code state}. A key that this version of WLED lacks gives no warning. */
    static WledSettings of(JsonElement config, JsonElement state, int leds, int bytesPerLed) {
        JsonElement live = member(config, "if", "live");
        List<Message> found = new ArrayList<>();
        double brightness = number(state, FULL_BRIGHTNESS, "bri");
        if ("false".equals(text(live, "maxbri")) && brightness < FULL_BRIGHTNESS) {
            found.add(inSync(
                    Message.of("wled-settings.dims-light", Math.round(100 * brightness / FULL_BRIGHTNESS)),
                    Message.of("wled-settings.tick-force-max")));
        }
        if ("false".equals(text(live, "no-gc")) && number(config, 1, "light", "gc", "col") > 1) {
            found.add(inSync(
                    Message.of("wled-settings.applies-gamma-second"),
                    Message.of("wled-settings.tick-disable-realtime")));
        }
        if (number(live, 1, "dmx", "addr") >= bytesPerLed) {
            found.add(inSync(Message.of("wled-settings.shifts-picture"), Message.of("wled-settings.set-dmx-start")));
        }
        if (number(live, 0, "offset") != 0) {
            found.add(inSync(Message.of("wled-settings.shifts-picture"), Message.of("wled-settings.set-realtime-led")));
        }
        if (number(live, SHORTEST_TIMEOUT, "timeout") < SHORTEST_TIMEOUT) {
            found.add(inSync(Message.of("wled-settings.goes-back-own"), Message.of("wled-settings.set-timeout-ms")));
        }
        if ("true".equals(text(live, "mso")) && ledsOf(mainSegment(state), leds) < leds) {
            found.add(
                    inSync(Message.of("wled-settings.shows-light-only"), Message.of("wled-settings.untick-use-main")));
        }
        if (number(state, 0, "lor") > 0) {
            found.add(Message.of("wled-settings.wled-controller-set"));
        }
        return new WledSettings(!"false".equals(text(live, "rlm")), List.copyOf(found));
    }

    private static Message inSync(Message effect, Message cure) {
        return Message.of("wled-settings.wled-controller-sync", effect, cure);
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
