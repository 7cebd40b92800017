package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.palettes.ColorList;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.light.strip.StripLight;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.Playlist;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetName;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.compose.KnownEffect;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInPalettes;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Language;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** What there is to choose from: effects, palettes, and a light's presets. */
@NonNullByDefault
final class CatalogRoute {
    private static final int SAMPLES = 24;
    private static final int PRESET_PARTS = 8;

    private final Engine engine;
    private final RunningLights lights;

    CatalogRoute(Engine engine, RunningLights lights) {
        this.engine = engine;
        this.lights = lights;
    }

    /** Changes when the catalog does, whose parts are replaced and never altered. */
    static int edition(Engine engine) {
        return Stream.concat(
                        engine.strips().stream().map(StripController::presets),
                        engine.chains().stream().map(chain -> chain.presets().own()))
                .mapToInt(System::identityHashCode)
                .reduce(System.identityHashCode(engine.catalog()), (all, next) -> 31 * all + next);
    }

    Response answer(Request request, Language language) {
        CatalogSnapshot offered = engine.catalog();
        JsonArray effects = new JsonArray();
        offered.effects().values().forEach(effect -> effects.add(effect(effect, language)));
        JsonArray palettes = new JsonArray();
        engine.effects().paletteOptions().forEach((id, label) -> {
            JsonObject palette =
                    named(id, PageTexts.ofBuiltIn("channel-type.ledstrip.palette.state.option." + id, label, language));
            Optional.ofNullable(offered.palettes().get(id))
                    .filter(colors -> !colors.equals(Palette.LIGHT_COLOR))
                    .ifPresent(colors -> palette.add("colors", samples(colors)));
            palettes.add(palette);
        });
        JsonArray presets = new JsonArray();
        lights.find(request.parameter("light")).ifPresent(light -> {
            Map<String, Set<String>> playlists = playlistsByStep(light);
            light.presetNames().stream()
                    .flatMap(name -> light.findPreset(name).stream())
                    .forEach(found -> presets.add(preset(light, found, playlists, offered)));
        });
        JsonObject catalog = new JsonObject();
        catalog.add("effects", effects);
        catalog.add("palettes", palettes);
        catalog.add("presets", presets);
        JsonArray images = new JsonArray();
        offered.artwork().pictures().keySet().forEach(images::add);
        catalog.add("images", images);
        JsonArray shows = new JsonArray();
        offered.shows().byId().keySet().forEach(shows::add);
        catalog.add("shows", shows);
        return Response.json(catalog);
    }

    /** Those of the light itself, and of the segments and chains that take its presets, by the key of a step's name. */
    private Map<String, Set<String>> playlistsByStep(Light light) {
        List<Light> takers = new ArrayList<>(List.of(light));
        if (light instanceof StripLight own && own.id().equals(StripState.STRIP)) {
            own.strip()
                    .segments()
                    .keySet()
                    .forEach(segment -> takers.add(own.strip().light(segment)));
            engine.chains().stream()
                    .filter(chain ->
                            chain.presets().strips().containsKey(own.strip().id()))
                    .forEach(takers::add);
        }
        Map<String, Set<String>> playlists = new HashMap<>();
        for (Light taker : takers) {
            for (String name : taker.presetNames()) {
                if (taker.ownsPreset(name) && taker.findPreset(name).orElse(null) instanceof Playlist playlist) {
                    playlist.steps().stream()
                            .filter(step -> taker.equals(light) || !taker.ownsPreset(step.preset()))
                            .forEach(step -> playlists
                                    .computeIfAbsent(PresetName.key(step.preset()), unused -> new TreeSet<>())
                                    .add(name));
                }
            }
        }
        return playlists;
    }

    private static JsonObject step(Playlist.Step step) {
        JsonObject json = new JsonObject();
        json.addProperty("preset", step.preset());
        if (step.beats() > 0) {
            json.addProperty("beats", step.beats());
        }
        Optional.ofNullable(step.time()).ifPresent(time -> json.add("seconds", JsonText.number(time.toMillis() / 1e3)));
        Optional.ofNullable(step.fade()).ifPresent(fade -> json.add("fade", JsonText.number(fade.toMillis() / 1e3)));
        return json;
    }

    private static JsonObject named(String id, String label) {
        JsonObject entry = new JsonObject();
        entry.addProperty("id", id);
        entry.addProperty("label", label);
        return entry;
    }

    private static JsonObject effect(KnownEffect effect, Language language) {
        JsonObject entry = named(
                effect.id(),
                PageTexts.ofBuiltIn(
                        "channel-type.ledstrip.effect.state.option." + effect.id(), effect.label(), language));
        entry.addProperty(
                "group", PageTexts.ofBuiltIn("effect-group." + Spelling.key(effect.group()), effect.group(), language));
        entry.addProperty("description", PageTexts.ofBuiltIn("effect." + effect.id(), effect.description(), language));
        return entry;
    }

    private static JsonObject preset(
            Light light, Recallable found, Map<String, Set<String>> playlists, CatalogSnapshot offered) {
        JsonObject entry = named(found.name(), found.name());
        entry.addProperty("own", light.ownsPreset(found.name()));
        if (found instanceof Playlist playlist) {
            JsonArray steps = new JsonArray();
            playlist.steps().stream().map(CatalogRoute::step).forEach(steps::add);
            entry.add("steps", steps);
            entry.addProperty("shuffled", playlist.shuffled());
        } else if (found instanceof Preset preset) {
            JsonArray users = new JsonArray();
            playlists.getOrDefault(PresetName.key(preset.name()), Set.of()).forEach(users::add);
            entry.add("playlists", users);
            entry.add(
                    "colors", colorsOf(preset, light instanceof StripLight own ? own.id() : StripState.STRIP, offered));
        }
        return entry;
    }

    /** A rough picture: the colours of its lit parts, side by side. */
    private static JsonArray colorsOf(Preset preset, String light, CatalogSnapshot offered) {
        List<Preset.Part> own = preset.parts().stream()
                .filter(part -> !light.equals(StripState.STRIP) && light.equals(part.zone()))
                .toList();
        List<JsonArray> parts = (own.isEmpty() ? preset.parts() : own)
                .stream()
                        .filter(part -> !part.leds().runs().isEmpty())
                        .map(Preset.Part::light)
                        .filter(LightState::isOn)
                        .map(state -> samples(paletteOf(state, offered)))
                        .distinct()
                        .limit(PRESET_PARTS)
                        .toList();
        // The parts share one band's samples, or a thousand presets would take a fifth of a small heap.
        JsonArray colors = new JsonArray();
        for (JsonArray part : parts) {
            for (int sample = 0; sample < SAMPLES; sample += parts.size()) {
                colors.add(part.get(sample));
            }
        }
        return colors;
    }

    private static Palette paletteOf(LightState state, CatalogSnapshot offered) {
        if (state.look() instanceof Look.Show || state.look() instanceof Look.Image) {
            // Their colors are in a file, and the light's own does not show.
            return BuiltInPalettes.RAINBOW.palette();
        }
        List<Hsb> colors = state.look() instanceof Look.Gradient gradient
                ? gradient.colors()
                : List.of(state.color().withBrightness(100));
        return offered.effectOf(state)
                .map(effect -> offered.chosenPalette(state).orElseGet(effect::palette))
                .filter(palette -> !palette.equals(Palette.LIGHT_COLOR))
                .orElseGet(() ->
                        Palette.of(colors.stream().mapToInt(ColorList::rgb).toArray()));
    }

    private static JsonArray samples(Palette palette) {
        JsonArray colors = new JsonArray();
        for (int sample = 0; sample < SAMPLES; sample++) {
            colors.add("#" + HexFormat.of().toHexDigits(palette.colorAlong(sample / (SAMPLES - 1f)), 6));
        }
        return colors;
    }
}
