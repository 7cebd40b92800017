package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.library.FileChoice;
import org.openhab.binding.ledstrip.internal.library.LoadedFiles;
import org.openhab.binding.ledstrip.internal.library.palettes.ColorList;
import org.openhab.binding.ledstrip.internal.library.shows.ShowFile;
import org.openhab.binding.ledstrip.internal.model.Knob;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.render.display.Artwork;
import org.openhab.binding.ledstrip.internal.render.display.TextDisplay;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * The effects and palettes on offer at one moment, by id.
 *
 * @param paletteFaults by id, why a palette's file did not load
 * @param effectFaults the same for formulas
 */
@NonNullByDefault
public record CatalogSnapshot(
        Map<String, KnownEffect> effects,
        Map<String, Palette> palettes,
        Artwork artwork,
        Map<String, Message> paletteFaults,
        Map<String, Message> effectFaults,
        LoadedFiles.Contents<ShowFile> shows) {
    /** The effect that the light runs; none if it has none, or if that effect's bundle is away. */
    public Optional<KnownEffect> effectOf(LightState light) {
        return light.look() instanceof Look.Animated animated
                ? Optional.ofNullable(effects.get(animated.effect()))
                : Optional.empty();
    }

    /** The id of the picture that the light shows; none while its file is away. */
    public Optional<String> imageOf(LightState light) {
        return light.look() instanceof Look.Image look
                ? Optional.of(look.image()).filter(artwork.pictures()::containsKey)
                : Optional.empty();
    }

    /** The show that the light plays; none while its file is away. */
    public Optional<ShowFile> showOf(LightState light) {
        return light.look() instanceof Look.Show look
                ? Optional.ofNullable(shows.byId().get(look.show()))
                : Optional.empty();
    }

    /** @throws InvalidInputException if there is no such show, or its file is bad */
    public ShowFile chooseShow(String typed) {
        return Objects.requireNonNull(shows.byId()
                .get(FileChoice.choose("show", typed, ShowFile.KIND.folder(), ShowFile.KIND.endings(), shows)));
    }

    /** None for a look that stands still, and for a text on too few rows. */
    Optional<Motif> motifOf(LightState light, int rows) {
        if (light.look() instanceof Look.Show look) {
            ChainSlot slot = look.slot();
            // It ends with the light, so that it starts from its beginning the next evening.
            return showOf(light)
                    .filter(show -> light.power() == LightState.Power.ON)
                    .map(show -> new Motif.OfShow(show, slot == null ? "" : slot.chain()));
        }
        if (light.look() instanceof Look.Text look) {
            return rows < TextDisplay.FEWEST_ROWS
                    ? Optional.empty()
                    : Optional.of(new Motif.OfText(look.text(), artwork.forText(look.text())));
        }
        return imageOf(light)
                .map(artwork.pictures()::get)
                .<Motif>map(Motif.OfPicture::new)
                .or(() -> effectOf(light).map(effect -> new Motif.OfEffect(effect, artwork.clock())));
    }

    /** Whether the light looks the same with what is on offer in both. */
    public boolean showsAlike(CatalogSnapshot other, LightState light) {
        return motifOf(light, Integer.MAX_VALUE).equals(other.motifOf(light, Integer.MAX_VALUE))
                && chosenPalette(light).equals(other.chosenPalette(light));
    }

    /** Whether the light has an effect or a text that is drawn in its colour. */
    public boolean paintsWithColor(LightState light) {
        return (light.look() instanceof Look.Text || effectOf(light).isPresent())
                && Palette.LIGHT_COLOR.equals(paletteOf(light));
    }

    /** Whether the light has an effect, a text, a picture or a show in colours of its own. */
    public boolean hidesColor(LightState light) {
        return !paintsWithColor(light)
                && (light.look() instanceof Look.Text
                        || effectOf(light).isPresent()
                        || imageOf(light).isPresent()
                        || showOf(light).isPresent());
    }

    /** Whether the light shows its colour and no other. An effect or a picture that is away leaves it plain. */
    public boolean showsColor(LightState light) {
        return light.marks().isEmpty()
                && !(light.look() instanceof Look.Bar || light.look() instanceof Look.Gradient || hidesColor(light));
    }

    Palette paletteOf(LightState light) {
        return chosenPalette(light)
                .or(() -> effectOf(light).map(KnownEffect::palette))
                .orElse(Palette.LIGHT_COLOR);
    }

    /** None for {@code default}, and while the palette's file is away. */
    public Optional<Palette> chosenPalette(LightState light) {
        String chosen = light.knobs().get(Knob.PALETTE);
        return chosen.equals(Knob.OWN_PALETTE)
                ? Optional.empty()
                : Optional.ofNullable(palettes.get(chosen)).or(() -> ColorList.palette(chosen));
    }
}
