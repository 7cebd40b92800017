package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.light.report.Activity;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;

/** A light as the page reads it. */
@NonNullByDefault
final class LightJson {
    /** Enough for a row in the list, which may have a thousand. */
    private static final Set<ChannelSpec> LISTED = EnumSet.of(
            ChannelSpec.COLOR,
            ChannelSpec.COLOR_TEMPERATURE_ABS,
            ChannelSpec.EFFECT,
            ChannelSpec.PROGRESS,
            ChannelSpec.PRESET);

    private static final Look.Cases<String> LOOKS = new Look.Cases<>() {
        @Override
        public String plain() {
            return "plain";
        }

        @Override
        public String animated(Look.Animated look) {
            return "effect";
        }

        @Override
        public String bar(Look.Bar look) {
            return "bar";
        }

        @Override
        public String gradient(Look.Gradient look) {
            return "gradient";
        }

        @Override
        public String text(Look.Text look) {
            return "text";
        }

        @Override
        public String image(Look.Image look) {
            return "image";
        }

        @Override
        public String show(Look.Show look) {
            return "show";
        }
    };

    private final PageHost host;
    private final String chosen;

    /** @param chosen the id of the light that the page has open, which gets all its channels */
    LightJson(PageHost host, String chosen) {
        this.host = host;
        this.chosen = chosen;
    }

    JsonObject named(String id) {
        JsonObject light = new JsonObject();
        light.addProperty("id", id);
        light.addProperty("label", host.labelOf(id));
        return light;
    }

    /** @param overlays asked only of the open light */
    JsonObject of(
            String id,
            Map<ChannelSpec, Reading> channels,
            Activity activity,
            Layout layout,
            Values values,
            boolean overlaid,
            Supplier<List<ShownOverlays.Seen>> overlays) {
        JsonObject light = named(id);
        JsonObject states = new JsonObject();
        channels.forEach((channel, reading) -> {
            if (id.equals(chosen) || LISTED.contains(channel)) {
                states.addProperty(channel.id(), reading.toString());
            }
        });
        light.add("channels", states);
        light.add("shows", shows(activity, overlaid));
        if (layout.kind() != Layout.Kind.LINE) {
            // The page asks for the shape itself when this changes.
            light.addProperty("shape", layout.hashCode());
        }
        if (id.equals(chosen)) {
            JsonArray names = new JsonArray();
            values.all().keySet().forEach(names::add);
            light.add("values", names);
            light.addProperty("pixels", activity.pixels());
            light.addProperty("remembered", activity.state().color().brightness());
            JsonArray listed = new JsonArray();
            overlays.get().forEach(seen -> listed.add(overlay(seen, activity.pixels())));
            light.add("overlays", listed);
        }
        return light;
    }

    /** What is false or nothing is left out. */
    private static JsonObject shows(Activity activity, boolean overlaid) {
        JsonObject shows = new JsonObject();
        LightState state = activity.state();
        shows.addProperty(
                "look",
                state.power() == LightState.Power.MARKS
                        ? "pixels"
                        : state.look().match(LOOKS));
        // The channel does not tell it while an effect or a bar shows.
        shows.addProperty("color", state.color().toString());
        if (state.look().spansStrip()) {
            shows.addProperty("shared", true);
        }
        if (activity.mixed()) {
            shows.addProperty("mixed", true);
        }
        if (activity.fadeSeconds() > 0) {
            shows.addProperty("fadeSeconds", Math.round(activity.fadeSeconds()));
            shows.addProperty("brightness", Math.round(activity.brightness()));
        }
        if (overlaid) {
            shows.addProperty("overlaid", true);
        }
        return shows;
    }

    private JsonObject overlay(ShownOverlays.Seen overlay, int pixels) {
        JsonObject json = new JsonObject();
        json.addProperty("name", overlay.name());
        json.addProperty("owner", overlay.owner());
        json.addProperty("ownerLabel", host.labelOf(overlay.owner()));
        json.addProperty("range", ShownOverlays.rangeOf(overlay.pixels(), pixels));
        json.addProperty("seconds", overlay.seconds());
        return json;
    }
}
