package org.openhab.binding.ledstrip.internal.light.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.Knob;
import org.openhab.binding.ledstrip.internal.model.Knobs;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.Temperature;
import org.openhab.binding.ledstrip.internal.render.display.Template;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The lights within one saved state. Each gradient stands once, in a list beside them, since many lights share one. */
@NonNullByDefault
final class SavedLight {
    private final List<List<Hsb>> gradients = new ArrayList<>();
    private final Map<List<Hsb>, Integer> gradientNumbers = new HashMap<>();
    private final SavedMarks marks = new SavedMarks();

    /** For writing. */
    SavedLight() {}

    /** For reading the lights of this state. */
    SavedLight(SavedFields state) {
        if (state.has("gradients")) {
            state.texts("gradients").forEach(text -> gradients.add(colors(text)));
        }
    }

    /** Adds what the lights that were written refer to. */
    void finish(JsonObject state) {
        if (!gradients.isEmpty()) {
            JsonArray list = new JsonArray();
            gradients.forEach(
                    colors -> list.add(colors.stream().map(Hsb::toString).collect(Collectors.joining(";"))));
            state.add("gradients", list);
        }
    }

    JsonObject write(LightState light) {
        JsonObject json = new JsonObject();
        json.addProperty("power", Spelling.id(light.power()));
        json.addProperty("color", light.color().toString());
        Temperature white = light.temperature();
        if (white != null) {
            json.addProperty("kelvin", white.kelvin());
            json.addProperty("warmth", white.percent());
        }
        writeLook(light.look()).forEach(json::add);
        json.addProperty("spansStrip", light.look().spansStrip());
        SavedChain.write(light.look().slot(), json);
        Knob.ALL.stream()
                .filter(light.knobs().turned()::containsKey)
                .forEach(knob -> json.addProperty(
                        knob.name(), String.valueOf(light.knobs().get(knob))));
        if (!light.marks().isEmpty()) {
            json.addProperty("pixels", SavedMarks.write(light.marks()));
        }
        return json;
    }

    private Map<String, JsonPrimitive> writeLook(Look look) {
        return look.match(new Look.Cases<>() {
            @Override
            public Map<String, JsonPrimitive> plain() {
                return Map.of();
            }

            @Override
            public Map<String, JsonPrimitive> animated(Look.Animated animated) {
                return Map.of("effect", new JsonPrimitive(animated.effect()));
            }

            @Override
            public Map<String, JsonPrimitive> text(Look.Text text) {
                return Map.of("text", new JsonPrimitive(text.text()));
            }

            @Override
            public Map<String, JsonPrimitive> image(Look.Image image) {
                return Map.of("image", new JsonPrimitive(image.image()));
            }

            @Override
            public Map<String, JsonPrimitive> show(Look.Show show) {
                return Map.of("show", new JsonPrimitive(show.show()));
            }

            @Override
            public Map<String, JsonPrimitive> bar(Look.Bar bar) {
                return Map.of("progress", new JsonPrimitive(bar.percent()));
            }

            @Override
            public Map<String, JsonPrimitive> gradient(Look.Gradient gradient) {
                return Map.of(
                        "gradientNumber",
                        new JsonPrimitive(gradientNumbers.computeIfAbsent(gradient.colors(), colors -> {
                            gradients.add(colors);
                            return gradients.size() - 1;
                        })));
            }
        });
    }

    LightState read(SavedFields json) {
        return new LightState(
                Spelling.choose("power", json.text("power"), LightState.Power.class),
                Hsb.ofSaved(json.text("color")),
                json.has("kelvin") ? new Temperature(json.number("kelvin"), json.number("warmth")) : null,
                readLook(json).on(SavedChain.readSlot(json)),
                readKnobs(json),
                marks.read(json));
    }

    private static Knobs readKnobs(SavedFields json) {
        Knobs knobs = Knobs.DEFAULT;
        for (Knob<?> knob : Knob.ALL) {
            try {
                knobs = json.has(knob.name()) ? knobs.withSaved(knob, json.text(knob.name())) : knobs;
            } catch (IllegalArgumentException damaged) {
                throw new InvalidInputException("Its entry " + Quote.of(knob.name()) + " is damaged.", damaged);
            }
        }
        return knobs;
    }

    private Look readLook(SavedFields json) {
        boolean spansStrip = json.flag("spansStrip");
        if (json.has("effect")) {
            return new Look.Animated(json.text("effect"), spansStrip);
        }
        if (json.has("text")) {
            return new Look.Text(Template.checked(json.text("text")), spansStrip, null);
        }
        if (json.has("image")) {
            return new Look.Image(json.text("image"), spansStrip, null);
        }
        if (json.has("show")) {
            return new Look.Show(json.text("show"), spansStrip, null);
        }
        if (json.has("progress")) {
            return new Look.Bar(json.number("progress"), spansStrip);
        }
        if (json.has("gradientNumber")) {
            return new Look.Gradient(gradients.get(json.whole("gradientNumber", 0, gradients.size() - 1)), spansStrip);
        }
        // Format 1 gave each light its own copy.
        return json.has("gradient") ? new Look.Gradient(colors(json.text("gradient")), spansStrip) : new Look.Plain();
    }

    private static List<Hsb> colors(String text) {
        return List.copyOf(Stream.of(text.split(";")).map(Hsb::ofSaved).toList());
    }
}
