package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.Timing;
import org.openhab.binding.ledstrip.internal.command.StripSnapshot;
import org.openhab.binding.ledstrip.internal.config.Gamut;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.light.chain.ChainView;
import org.openhab.binding.ledstrip.internal.light.strip.StripView;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.render.pixel.Match;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Warnings;

/** A strip as the page reads it. */
@NonNullByDefault
final class StripJson {
    private StripJson() {}

    static JsonObject of(
            String id, StripView view, ShownOverlays overlays, LightJson lights, Function<Message, String> worded) {
        StripSettings settings = view.settings();
        JsonObject strip = lights.of(
                id,
                view.channels(),
                view.activity(),
                view.layout(),
                view.values(),
                overlays.cover(StripState.STRIP),
                () -> overlays.seenBy(StripState.STRIP));
        strip.addProperty("device", settings.device().toString());
        strip.addProperty("chip", settings.chip().label());
        strip.addProperty("leds", settings.leds());
        strip.addProperty("colorOrder", settings.colorOrder().toString());
        addWhites(strip, settings);
        strip.addProperty("maxCurrent", Math.round(settings.power().maxMilliamps()));
        addStatus(strip, view.status(), worded);
        strip.addProperty("live", view.live());
        strip.addProperty("frames", view.frames());
        strip.addProperty("millis", view.nanos() / 1_000_000);
        strip.addProperty("milliamps", Math.round(view.milliamps()));
        strip.addProperty("volts", settings.power().volts());
        JsonArray segments = new JsonArray();
        // By place, not by layer, so that the page's layout does not change with each command.
        view.segments().stream()
                .sorted(Comparator.comparingInt(StripJson::lowestLed).thenComparing(StripView.Segment::id))
                .forEach(segment -> segments.add(segment(segment, overlays, lights)));
        strip.add("segments", segments);
        strip.addProperty("rgb", Base64.getEncoder().encodeToString(view.rgb()));
        return strip;
    }

    /** Only what differs from a plain strip of colors. */
    private static void addWhites(JsonObject strip, StripSettings settings) {
        if (!settings.match().equals(Match.NONE)) {
            strip.addProperty("match", settings.match().toString());
        }
        if (!settings.format().rareWhites().isEmpty()) {
            strip.addProperty("warmKelvin", settings.calibration().warmLedKelvin());
            strip.addProperty("coolKelvin", settings.calibration().whiteLedKelvin());
        }
        Gamut gamut = settings.gamut();
        if (!gamut.hasColors()) {
            JsonArray range = new JsonArray();
            range.add(gamut.warmestKelvin());
            range.add(gamut.coolestKelvin());
            strip.add("onlyWhites", range);
        }
    }

    /** The page puts its picture together from those of its strips. */
    static JsonObject of(
            String id,
            ChainView view,
            Map<String, ShownOverlays> overlays,
            LightJson lights,
            Function<Message, String> worded) {
        boolean overlaid = view.strips().stream()
                .flatMap(part -> Stream.ofNullable(overlays.get(part.id())))
                .anyMatch(strip -> strip.cover(StripState.STRIP));
        StripSnapshot snapshot = view.snapshot();
        JsonObject chain = lights.of(
                id,
                snapshot.readings(),
                view.activity(),
                view.layout(),
                view.values(),
                overlaid,
                () -> overlaysOf(view, overlays));
        addStatus(chain, snapshot.status(), worded);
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

    private static List<ShownOverlays.Seen> overlaysOf(ChainView chain, Map<String, ShownOverlays> overlays) {
        List<ShownOverlays.Seen> all = new ArrayList<>();
        int first = 0;
        for (ChainView.Part part : chain.strips()) {
            ShownOverlays ofStrip = overlays.get(part.id());
            if (ofStrip != null) {
                all.addAll(ofStrip.seenBy(chain.layout(), part, first));
            }
            first += part.leds();
        }
        return ShownOverlays.joined(all);
    }

    /** Gives each of these segments its fault. One that has no place on the strip is added. */
    static void addFaults(JsonObject strip, Map<String, String> faults, LightJson lights) {
        JsonArray segments = strip.getAsJsonArray("segments");
        faults.forEach((id, fault) -> segments.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(segment -> segment.get("id").getAsString().equals(id))
                .findFirst()
                .orElseGet(() -> {
                    JsonObject unplaced = lights.named(id);
                    unplaced.addProperty("range", "");
                    segments.add(unplaced);
                    return unplaced;
                })
                .addProperty("fault", fault));
    }

    /** The strip, with the fault in its parameters as its status. */
    static JsonObject refused(JsonObject strip, Message why, Function<Message, String> worded) {
        addStatus(strip, new StripStatus.Offline(StripException.Kind.REQUEST, why), worded);
        return strip;
    }

    private static JsonObject segment(StripView.Segment segment, ShownOverlays overlays, LightJson lights) {
        JsonObject light = lights.of(
                segment.id(),
                segment.channels(),
                segment.activity(),
                segment.layout(),
                segment.values(),
                overlays.cover(segment.id()),
                () -> overlays.seenBy(segment.id()));
        light.addProperty("range", segment.range().toString());
        segment.match().ifPresent(match -> light.addProperty("match", match.toString()));
        return light;
    }

    private static int lowestLed(StripView.Segment segment) {
        return segment.range().parts().stream()
                .mapToInt(part -> Math.min(part.first(), part.last()))
                .min()
                .orElse(0);
    }

    private static void addStatus(JsonObject strip, StripStatus status, Function<Message, String> worded) {
        JsonArray messages = new JsonArray();
        if (status instanceof StripStatus.Online online) {
            strip.addProperty("status", "ONLINE");
            Warnings.in(online.warnings()).stream().map(worded).forEach(messages::add);
            online.timing().ifPresent(timing -> strip.add("timing", timing(timing)));
        } else if (status instanceof StripStatus.Offline offline) {
            strip.addProperty("status", "OFFLINE");
            messages.add(worded.apply(offline.reason()));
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
