package org.openhab.binding.ledstrip.internal.command;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.catalog.EffectCatalog;
import org.openhab.binding.ledstrip.internal.library.palettes.ColorList;
import org.openhab.binding.ledstrip.internal.library.wled.WledEffect;
import org.openhab.binding.ledstrip.internal.library.wled.WledPalette;
import org.openhab.binding.ledstrip.internal.light.Change;
import org.openhab.binding.ledstrip.internal.light.Occasion;
import org.openhab.binding.ledstrip.internal.light.preset.Recall;
import org.openhab.binding.ledstrip.internal.model.ColorText;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetName;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Finds what a user's name for an effect, a palette or an overlay's look stands for. Our own names go before WLED's. */
@NonNullByDefault
public final class Choices {
    /** Before a name, it means the preset even if a colour or an effect has that name too. */
    private static final String PRESET = "preset:";

    private Choices() {}

    /** An effect's id, or {@code none}. */
    static String effect(String typed, CatalogSnapshot catalog) {
        List<String> ids = EffectCatalog.effectIds(catalog);
        Optional<String> broken = Spelling.find(typed, catalog.effectFaults().keySet());
        if (broken.isPresent() && Spelling.find(typed, ids).isEmpty()) {
            throw new InvalidInputException(
                    Message.of("choices.effect-did-not", catalog.effectFaults().get(broken.get())));
        }
        return Spelling.find(typed, ids)
                .or(() -> WledEffect.nearest(typed))
                .orElseGet(() -> Spelling.choose(Message.of("word.effect"), typed, ids));
    }

    /** A palette's id, or a list of colours. */
    static String palette(String typed, CatalogSnapshot catalog) {
        List<String> ids = EffectCatalog.paletteIds(catalog);
        String text = Spelling.tidy(typed);
        Optional<String> wled = WledPalette.nearest(text);
        if (Spelling.find(text, ids).isPresent() || text.isEmpty()) {
            return Spelling.choose(Message.of("word.palette"), text, ids);
        }
        String name = wled.orElse(text);
        Spelling.find(name, catalog.paletteFaults().keySet()).ifPresent(id -> {
            if (!ids.contains(id)) {
                throw new InvalidInputException(Message.of(
                        "choices.palette-did-not", catalog.paletteFaults().get(id)));
            }
        });
        if (name.length() > Limits.LINE_LENGTH) {
            throw new InvalidInputException(Message.of("choices.list-colors-longer", Limits.LINE_LENGTH));
        }
        if (name.matches("(?s).*[;,#].*")) {
            // This names the colour that is wrong.
            ColorText.colors(name);
        }
        return ColorList.palette(name).isPresent() ? name : Spelling.choose(Message.of("word.palette"), name, ids);
    }

    static Change recall(String typed, Light light) {
        return PresetName.key(typed).equals(PresetName.NONE)
                ? Recall.NONE
                : new Recall(light.findPreset(typed)
                        .map(Recallable::name)
                        .orElseGet(() -> PresetName.choose(typed, light.presetNames())));
    }

    /** What makes an effect, a preset or a colour the light's own. */
    static List<Change> look(String typed, Light light) {
        Optional<String> effect = Spelling.find(typed, light.catalog().effects().keySet());
        if (effect.isPresent()) {
            return Change.of(new Command.StartEffect(effect.get()));
        }
        try {
            return Change.of(ColorText.command(typed));
        } catch (InvalidInputException noColor) {
            if (light.findPreset(typed).isPresent()) {
                return List.of(recall(typed, light));
            }
            throw noLook(typed, light, noColor);
        }
    }

    private static InvalidInputException noLook(String typed, Light light, InvalidInputException noColor) {
        List<String> names = Stream.concat(light.catalog().effects().keySet().stream(), light.presetNames().stream())
                .toList();
        return new InvalidInputException(
                Message.of("choices.look-must-color", Spelling.suggestion(typed, names), Message.in(noColor)), noColor);
    }

    /** An effect takes the light's colour, brightness and knobs as they are now; a colour brings its own brightness. */
    public static BiFunction<StripState, Occasion, Overlay.Picture> overlayLook(String typed, Light light) {
        if (typed.strip().regionMatches(true, 0, PRESET, 0, PRESET.length())
                && light.findPreset(typed).isEmpty()) {
            return showing(PresetName.choose(typed.strip().substring(PRESET.length()), light.presetNames()));
        }
        Set<String> effects = light.catalog().effects().keySet();
        Optional<String> effect = Spelling.find(typed, effects);
        if (effect.isPresent()) {
            return running(effect.get());
        }
        try {
            Hsb color = ColorText.color(typed);
            return (strip, at) -> Overlay.Picture.of(
                    LightState.NEW.withColor(color.withBrightness(100), null).dimmedTo(color.brightness()));
        } catch (InvalidInputException noColor) {
            if (light.findPreset(typed).isPresent()) {
                return showing(typed);
            }

            // A bare number is more likely a slip than the number of a WLED effect.
            return Optional.of(typed)
                    .filter(name -> !Spelling.tidy(name).matches("\\d+"))
                    .flatMap(WledEffect::nearest)
                    .filter(effects::contains)
                    .map(Choices::running)
                    .orElseThrow(() -> noLook(typed, light, noColor));
        }
    }

    private static BiFunction<StripState, Occasion, Overlay.Picture> showing(String name) {
        return (strip, at) -> {
            if (at.presets().find(at.light(), name).orElse(null) instanceof Preset preset) {
                return Overlay.Picture.of(preset, strip, at.light());
            }
            throw new InvalidInputException(Message.of("choices.playlist-overlay-cannot", Quote.of(name)));
        };
    }

    private static BiFunction<StripState, Occasion, Overlay.Picture> running(String effect) {
        return (strip, at) -> Overlay.Picture.of(strip.light(at.light()).showing(new Look.Animated(effect, false)));
    }
}
