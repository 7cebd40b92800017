package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.LayoutSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.routine.Motion;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.Knob;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Which lights, motions and presets use each of the user's files. */
@NonNullByDefault
final class FileUses {
    private static final int MOST_NAMED = 20;
    private static final Pattern ICON = Pattern.compile("(?i)\\{ *icon *:([^{}]+)}");

    private final PageHost host;
    /** By folder and id. */
    private final Map<String, Set<Use>> uses = new HashMap<>();

    /** @param preset empty for the light itself */
    private record Use(String light, String preset) {}

    FileUses(Engine engine, PageHost host) {
        this.host = host;
        for (StripController strip : engine.strips()) {
            UnaryOperator<String> idOf = light -> light.equals(StripState.STRIP) ? strip.id() : light;
            StripPlan plan = strip.planner().plan();
            plan.lights().zones().stream()
                    .filter(Zone::hasLeds)
                    .forEach(zone -> add(zone.light(), new Use(idOf.apply(zone.id()), "")));
            plan.overlays()
                    .forEach(overlay ->
                            overlay.looks().forEach(look -> add(look, new Use(idOf.apply(overlay.light()), ""))));
            add(strip.presets(), idOf);
            if (strip.hasStarted()) {
                addMap(strip.settings().layout(), strip.id());
            }
        }
        for (Chain chain : engine.chains()) {
            add(chain.presets().own(), share -> chain.id());
            chain.settings().ifPresent(settings -> addMap(settings.layout(), chain.id()));
        }
        for (Motion motion : engine.motions().all()) {
            motion.settings().look().ifPresent(look -> add("effects", look, new Use(motion.id(), "")));
        }
    }

    private void add(PresetBook book, UnaryOperator<String> idOf) {
        for (String light : book.lights()) {
            for (Recallable entry : book.ownOf(light)) {
                if (entry instanceof Preset preset) {
                    preset.parts().forEach(part -> add(part.light(), new Use(idOf.apply(light), preset.name())));
                }
            }
        }
    }

    private void add(LightState state, Use use) {
        add("palettes", state.knobs().get(Knob.PALETTE), use);
        if (state.look() instanceof Look.Animated animated) {
            add("effects", animated.effect(), use);
        } else if (state.look() instanceof Look.Image image) {
            add("images", image.image(), use);
        } else if (state.look() instanceof Look.Show show) {
            add("shows", show.show(), use);
        } else if (state.look() instanceof Look.Text text) {
            ICON.matcher(text.text()).results().forEach(icon -> add("images", icon.group(1), use));
        }
    }

    private void addMap(LayoutSettings layout, String light) {
        add("maps", layout.map().replaceFirst("(?i)\\.(json(\\.txt)?|xmodel)$", ""), new Use(light, ""));
    }

    private void add(String folder, String id, Use use) {
        Set<Use> known = uses.computeIfAbsent(folder + "/" + Spelling.key(id), unused -> new LinkedHashSet<>());
        if (known.size() < MOST_NAMED) {
            known.add(use);
        }
    }

    JsonArray of(String folder, String id) {
        JsonArray all = new JsonArray();
        uses.getOrDefault(folder + "/" + Spelling.key(id), Set.of()).forEach(use -> {
            JsonObject json = new JsonObject();
            json.addProperty("light", host.labelOf(use.light()));
            if (!use.preset().isEmpty()) {
                json.addProperty("preset", use.preset());
            }
            all.add(json);
        });
        return all;
    }
}
