package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.palettes.ColorList;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.chain.ChainView;
import org.openhab.binding.ledstrip.internal.light.strip.StripLight;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.Playlist;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.compose.KnownEffect;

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
        return engine.strips().stream()
                .mapToInt(strip -> System.identityHashCode(strip.presets()))
                .reduce(System.identityHashCode(engine.catalog()), (all, next) -> 31 * all + next);
    }

    Response answer(Request request) {
        CatalogSnapshot offered = engine.catalog();
        JsonArray effects = new JsonArray();
        offered.effects().values().forEach(effect -> effects.add(effect(effect)));
        JsonArray palettes = new JsonArray();
        engine.effects().paletteOptions().forEach((id, label) -> {
            JsonObject palette = named(id, label);
            Optional.ofNullable(offered.palettes().get(id))
                    .filter(colors -> !colors.equals(Palette.LIGHT_COLOR))
                    .ifPresent(colors -> palette.add("colors", samples(colors)));
            palettes.add(palette);
        });
        JsonArray presets = new JsonArray();
        Set<String> listed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (StripLight light : holdersOfPresets(request.parameter("light"))) {
            PresetBook book = light.strip().presets();
            book.names(light.id()).stream()
                    .filter(listed::add)
                    .forEach(name -> presets.add(preset(book, light.id(), name, offered)));
        }
        JsonObject catalog = new JsonObject();
        catalog.add("effects", effects);
        catalog.add("palettes", palettes);
        catalog.add("presets", presets);
        JsonArray images = new JsonArray();
        offered.artwork().pictures().keySet().forEach(images::add);
        catalog.add("images", images);
        return Response.json(catalog);
    }

    /** A chain's presets are those of its strips. */
    private List<StripLight> holdersOfPresets(String id) {
        Stream<String> ids = lights.find(id).orElse(null) instanceof Chain chain
                ? chain.view().stream().flatMap(view -> view.strips().stream()).map(ChainView.Part::id)
                : Stream.of(id);
        return ids.flatMap(each -> lights.find(each).stream())
                .filter(StripLight.class::isInstance)
                .map(StripLight.class::cast)
                .toList();
    }

    private static JsonObject named(String id, String label) {
        JsonObject entry = new JsonObject();
        entry.addProperty("id", id);
        entry.addProperty("label", label);
        return entry;
    }

    private static JsonObject effect(KnownEffect effect) {
        JsonObject entry = named(effect.id(), effect.label());
        entry.addProperty("group", effect.group());
        entry.addProperty("description", effect.description());
        return entry;
    }

    private static JsonObject preset(PresetBook book, String light, String name, CatalogSnapshot offered) {
        JsonObject entry = named(name, name);
        entry.addProperty("own", book.own(light, name).isPresent());
        if (book.find(light, name).orElse(null) instanceof Playlist playlist) {
            JsonArray steps = new JsonArray();
            playlist.steps().stream().map(Playlist.Step::preset).forEach(steps::add);
            entry.add("steps", steps);
        }
        book.preset(light, name).ifPresent(preset -> entry.add("colors", colorsOf(preset, light, offered)));
        return entry;
    }

    /** A rough picture: the colours of its lit parts, side by side. */
    private static JsonArray colorsOf(Preset preset, String light, CatalogSnapshot offered) {
        List<Preset.Part> own = preset.parts().stream()
                .filter(part -> !light.equals(StripState.STRIP) && light.equals(part.zone()))
                .toList();
        JsonArray colors = new JsonArray();
        (own.isEmpty() ? preset.parts() : own)
                .stream()
                        .map(Preset.Part::light)
                        .filter(LightState::isOn)
                        .map(state -> samples(paletteOf(state, offered)))
                        .distinct()
                        .limit(PRESET_PARTS)
                        .forEach(colors::addAll);
        return colors;
    }

    private static Palette paletteOf(LightState state, CatalogSnapshot offered) {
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
