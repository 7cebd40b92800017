package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.Base64;
import java.util.Comparator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.Timing;
import org.openhab.binding.ledstrip.internal.command.StripSnapshot;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.light.chain.ChainView;
import org.openhab.binding.ledstrip.internal.light.strip.StripView;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/** A strip as the page reads it. */
@NonNullByDefault
final class StripJson {
    private StripJson() {}

    static JsonObject of(String id, StripView view, LightJson lights) {
        StripSettings settings = view.settings();
        JsonObject strip = lights.of(id, view.channels(), view.activity(), view.layout(), view.values());
        strip.addProperty("device", settings.device().toString());
        strip.addProperty("chip", settings.chip().label());
        strip.addProperty("leds", settings.leds());
        strip.addProperty("colorOrder", settings.colorOrder().toString());
        addStatus(strip, view.status());
        strip.addProperty("live", view.live());
        strip.addProperty("frames", view.frames());
        strip.addProperty("millis", view.nanos() / 1_000_000);
        strip.addProperty("milliamps", Math.round(view.milliamps()));
        strip.addProperty("volts", settings.power().volts());
        JsonArray segments = new JsonArray();
        // By place, not by layer, so that the page's layout does not change with each command.
        view.segments().stream()
                .sorted(Comparator.comparingInt(StripJson::lowestLed).thenComparing(StripView.Segment::id))
                .forEach(segment -> segments.add(segment(segment, lights)));
        strip.add("segments", segments);
        strip.addProperty("rgb", Base64.getEncoder().encodeToString(view.rgb()));
        return strip;
    }

    /** The page puts its picture together from those of its strips. */
    static JsonObject of(String id, ChainView view, LightJson lights) {
        StripSnapshot snapshot = view.snapshot();
        JsonObject chain = lights.of(id, snapshot.readings(), view.activity(), view.layout(), view.values());
        addStatus(chain, snapshot.status());
        chain.addProperty("live", snapshot.live());
        chain.addProperty("milliamps", Math.round(snapshot.milliamps().orElse(0.0)));
        chain.addProperty("volts", snapshot.volts());
        JsonArray parts = new JsonArray();
        for (ChainView.Part strip : view.strips()) {
            JsonObject part = lights.named(strip.id());
            part.addProperty("leds", strip.leds());
            part.addProperty("reversed", strip.reversed());
            parts.add(part);
        }
        chain.add("parts", parts);
        return chain;
    }

    /** The strip, with the fault in its parameters as its status. */
    static JsonObject refused(JsonObject strip, String why) {
        addStatus(strip, new StripStatus.Offline(StripException.Kind.REQUEST, why));
        return strip;
    }

    private static JsonObject segment(StripView.Segment segment, LightJson lights) {
        JsonObject light =
                lights.of(segment.id(), segment.channels(), segment.activity(), segment.layout(), segment.values());
        light.addProperty("range", segment.range().toString());
        return light;
    }

    private static int lowestLed(StripView.Segment segment) {
        return segment.range().parts().stream()
                .mapToInt(part -> Math.min(part.first(), part.last()))
                .min()
                .orElse(0);
    }

    private static void addStatus(JsonObject strip, StripStatus status) {
        JsonArray messages = new JsonArray();
        if (status instanceof StripStatus.Online online) {
            strip.addProperty("status", "ONLINE");
            online.warnings().forEach(messages::add);
            online.timing().ifPresent(timing -> strip.add("timing", timing(timing)));
        } else if (status instanceof StripStatus.Offline offline) {
            strip.addProperty("status", "OFFLINE");
            messages.add(offline.message());
        } else {
            strip.addProperty("status", "UNKNOWN");
        }
        strip.add("messages", messages);
    }

    private static JsonObject timing(Timing timing) {
        JsonObject pulses = new JsonObject();
        for (Timing.Pulse pulse : timing.pulses()) {
            JsonObject entry = new JsonObject();
            entry.add("nanos", rounded(pulse.nanos()));
            entry.add("minNanos", rounded(pulse.minNanos()));
            entry.add("maxNanos", rounded(pulse.maxNanos()));
            entry.add("marginNanos", rounded(pulse.marginNanos()));
            pulses.add(pulse.name(), entry);
        }
        JsonObject json = new JsonObject();
        json.add("clockHertz", rounded(timing.clockHertz()));
        json.addProperty("zeroPattern", timing.zeroPattern());
        json.addProperty("onePattern", timing.onePattern());
        json.add("pulses", pulses);
        return json;
    }

    private static JsonElement rounded(double value) {
        return Double.isFinite(value) ? JsonText.number(Numbers.round(value, 2)) : JsonNull.INSTANCE;
    }
}
