package org.openhab.binding.ledstrip.internal.light.store;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Adjustment;
import org.openhab.binding.ledstrip.internal.model.Fade;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.Span;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.geometry.PixelRange;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** Fades and overlays within the saved state. Their times are milliseconds from the moment of saving. */
@NonNullByDefault
final class SavedTimes {
    /** Anything shorter is over before a restart is. */
    private static final long SHORTEST_NANOS = Duration.ofSeconds(2).toNanos();

    private SavedTimes() {}

    /** A wipe is left out: its LEDs each have their own place, so it shows its end at once. */
    static boolean isWorthSaving(Fade fade, Clocks at) {
        return fade.endNanos() > at.nanos()
                && Math.max(fade.levelSpan().nanos(), fade.colorSpan().nanos()) > SHORTEST_NANOS
                && !(fade.style().isWipe() && fade.levelSpan().endNanos() > at.nanos());
    }

    static JsonObject write(Fade fade, Clocks at) {
        JsonObject json = new JsonObject();
        json.addProperty("brightness", fade.brightest());
        writeSpan(json, "brightness", fade.levelSpan(), at);
        fade.fromColor().ifPresent(color -> json.addProperty("color", color.toString()));
        writeSpan(json, "color", fade.colorSpan(), at);
        return json;
    }

    private static void writeSpan(JsonObject json, String name, Span span, Clocks at) {
        boolean past = span.endNanos() <= at.nanos();
        json.addProperty(name + "Start", past ? 0 : at.millisUntil(span.startNanos()));
        json.addProperty(name + "End", past ? 0 : at.millisUntil(span.endNanos()));
    }

    static Fade readFade(SavedFields json, Clocks savedAt) {
        double brightness = Adjustment.to(json.number("brightness")).points();
        return new Fade(
                brightness,
                brightness,
                readSpan(json, "brightness", savedAt),
                Transition.Style.FADE,
                json.has("color") ? Optional.of(Hsb.ofSaved(json.text("color"))) : Optional.empty(),
                readSpan(json, "color", savedAt));
    }

    private static Span readSpan(SavedFields json, String name, Clocks savedAt) {
        long start = savedAt.nanosAfter(json.number(name + "Start"));
        return new Span(start, Math.max(start, savedAt.nanosAfter(json.number(name + "End"))));
    }

    static JsonObject write(Overlay overlay, JsonObject look, Clocks at) {
        JsonObject json = new JsonObject();
        json.addProperty("light", overlay.light());
        json.addProperty("name", overlay.name());
        overlay.range().ifPresent(range -> json.addProperty("range", range.toString()));
        json.add("look", look);
        SavedChain.write(overlay.slot(), json);
        overlay.parts().ifPresent(preset -> json.add("preset", SavedPresets.write(preset)));
        if (!overlay.isMarker()) {
            json.addProperty("end", at.millisUntil(overlay.endNanos()));
        }
        json.addProperty("fade", Duration.ofNanos(overlay.fadeNanos()).toMillis());
        return json;
    }

    static Overlay readOverlay(SavedFields json, LightState look, Clocks savedAt) {
        Optional<PixelRange> range =
                json.has("range") ? Optional.of(PixelRange.parse(json.text("range"))) : Optional.empty();
        range.ifPresent(pixels -> pixels.requireWithin(Limits.CHAIN_LEDS, "the longest chain"));
        return new Overlay(
                json.text("light"),
                json.text("name"),
                range,
                look,
                json.has("preset") ? Optional.of(SavedPresets.preset(json.object("preset"))) : Optional.empty(),
                json.has("end") ? savedAt.nanosAfter(json.number("end")) : Overlay.FOR_GOOD,
                Duration.ofMillis(json.whole("fade", 0, Integer.MAX_VALUE)).toNanos(),
                SavedChain.readSlot(json));
    }
}
