package org.openhab.binding.ledstrip.internal.library.wled;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.Knob;
import org.openhab.binding.ledstrip.internal.model.Knobs;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.Temperature;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/** A WLED segment's three colours and its palette, as our colour, background and palette. */
@NonNullByDefault
final class SegmentColors {
    private static final int FULL = 255;
    /** The colour that WLED starts with. */
    private static final WledColor AMBER = new WledColor(255, 160, 0, 0, 0);
    /** A background that is this much brighter than the colour on it looks different here. */
    private static final double NOTICEABLY = 1.25;

    private final WledFields segment;
    private final Optional<WledEffect> effect;
    private final WledControls controls;
    private final WledVersion version;
    private final ImportTarget target;
    private final List<Optional<WledColor>> colors = new ArrayList<>();
    private final int number;
    /** A palette, a list, or the digits of the segment's colours. */
    private final String source;

    SegmentColors(WledFields segment, Optional<WledEffect> effect, WledVersion version, ImportTarget target) {
        this.segment = segment;
        this.effect = effect;
        this.controls = WledControls.of(effect);
        this.version = version;
        this.target = target;
        List<JsonElement> given = segment.items("col");
        for (int slot = 0; slot < 3; slot++) {
            colors.add(slot < given.size() ? WledColor.read(segment, given.get(slot)) : Optional.empty());
        }
        boolean solid = effect.filter(WledEffect::isPlain).isPresent();
        this.number = !controls.readsPalette(version)
                ? 0
                : segment.whole("pal", 0, FULL).orElse(0);
        this.source = source(solid ? segment.untold() : segment);
        if (source.equals("1") && hasBackground() && color(0).isBlack() && !color(1).isBlack()) {
            segment.note("Approximated: black on a second color, by that color on black");
            Collections.swap(colors, 0, 1);
        }
        if (!solid) {
            noteWhatIsLost();
        }
    }

    private String source(WledFields told) {
        String own = effect.map(WledEffect::colors).orElse(Knob.OWN_PALETTE);
        if (number == 0) {
            return own;
        }
        Optional<WledPalette> known = WledPalette.of(number, version);
        if (known.isPresent()) {
            String ours = known.get().ours();
            if (WledPalette.isSegmentColors(ours)) {
                return controls.has(WledControls.Trait.MIXES) && ours.length() < own.length() ? own : ours;
            }
            told.note("Approximated: the palette " + known.get().name() + " by " + ours);
            return ours;
        }
        Optional<String> file = WledPalette.fileOf(number, version);
        if (file.isEmpty()) {
            told.note("Left out: the palette number " + number + ", which we do not know");
        } else if (!target.palettes().contains(file.get())) {
            told.note("Missing: a custom palette. Copy " + file.get() + ".json from WLED into palettes/");
        }
        return file.orElse(own);
    }

    private void noteWhatIsLost() {
        boolean ownColors = WledPalette.isSegmentColors(source);
        // A palette takes the place of these colours in most effects.
        boolean shown = ownColors || number == 0 || controls.has(WledControls.Trait.MIXES);
        boolean second = shown && isLost(1, WledControls.Trait.SECOND) && !hasBackground();
        boolean third = shown && isLost(2, WledControls.Trait.THIRD);
        if (second || third) {
            segment.note("Left out: an effect's " + (second ? "second" : "third") + " color");
        }
        if (ownColors
                && source.length() > 1
                && (colors.get(0).isEmpty() || colors.get(1).isEmpty())) {
            segment.note("Left out: colors that a preset mixes and does not name");
        }
        if (paintsWithColor() && hasColor() && behind().brightness() > NOTICEABLY * first().brightness()) {
            segment.note("Approximated: a color that is darker than its background, by one as bright");
        }
    }

    private boolean isLost(int slot, WledControls.Trait used) {
        return !color(slot).isBlack()
                && (effect.isEmpty() || controls.has(used))
                && !(WledPalette.isSegmentColors(source) && source.contains(String.valueOf(slot + 1)));
    }

    private WledColor color(int slot) {
        return colors.get(slot).orElse(slot == 0 ? AMBER : WledColor.BLACK);
    }

    private boolean hasBackground() {
        return effect.filter(known -> !known.isPlain())
                .filter(known -> known.traits().contains(WledEffect.Trait.BACKGROUND)
                        || controls.has(WledControls.Trait.BACKGROUND))
                .isPresent();
    }

    private Hsb behind() {
        return hasBackground() ? target.whites().mixed(color(1)) : Hsb.BLACK;
    }

    private boolean paintsWithColor() {
        return effect.map(WledEffect::isPlain).orElse(number == 0) || palette().equals(WledPalette.LIGHT_COLOR);
    }

    boolean hasColor() {
        return colors.get(0).isPresent();
    }

    /** The light's colour, as bright as it is in WLED. */
    Hsb first() {
        Hsb mixed = target.whites().mixed(color(0));
        Temperature white = white();
        return white == null || target.whites().count() == 1
                ? mixed
                : white.color().withBrightness(mixed.brightness());
    }

    /** WLED's cct mixes two white LEDs, and runs from 1900 K in steps of 32 K unless it is given in kelvin. */
    @Nullable
    Temperature white() {
        WledColor first = color(0);
        WhiteLeds whites = target.whites();
        if (first.kelvin() > 0) {
            return Temperature.ofKelvin(first.kelvin());
        }
        if (whites.count() == 1) {
            return first.isOnlyWhite()
                    ? Temperature.ofKelvin(whites.calibration().whiteLedKelvin())
                    : null;
        }
        Optional<Integer> cct = segment.whole("cct", 0, 100_000).filter(value -> value != 127);
        if (first.isOnlyWhite()) {
            return cct.map(value -> Temperature.ofKelvin(value > FULL ? value : 1900 + 32 * value))
                    .orElse(null);
        }
        if (cct.isPresent() && (first.white() > 0 || !hasColor())) {
            segment.note("Left out: the white balance of a color");
        }
        return null;
    }

    /** In percent: our light is dimmed where WLED has dark colours. */
    double level() {
        return paintsWithColor() && hasColor() ? Math.max(first().brightness(), behind().brightness()) : 100;
    }

    private String palette() {
        if (!WledPalette.isSegmentColors(source)) {
            return source;
        }
        if (source.equals("1") || colors.get(0).isEmpty()) {
            return WledPalette.LIGHT_COLOR;
        }
        String slots = source.equals("123") && color(2).isBlack() ? "12" : source;
        return slots.chars()
                .mapToObj(digit -> target.whites().spelled(color(digit - '1')))
                .collect(Collectors.joining(";"));
    }

    /** Sets the palette and the background, and adds to {@code kept} those that the segment does not name. */
    Knobs turn(Knobs knobs, Set<Preset.Kept> kept) {
        boolean solid = effect.filter(WledEffect::isPlain).isPresent();
        if (segment.whole("pal", 0, FULL).isEmpty() && controls.readsPalette(version)) {
            kept.add(effect.isEmpty() ? Preset.Kept.PALETTE : Preset.Kept.CHOSEN_PALETTE);
        }
        if (effect.isEmpty() || (hasBackground() && colors.get(1).isEmpty())) {
            kept.add(Preset.Kept.BACKGROUND);
        }
        String palette = solid && number == 0 ? Knob.OWN_PALETTE : palette();
        boolean implied = number == 0 || (WledPalette.isSegmentColors(source) && source.length() > 1);
        Hsb behind = behind();
        double share = Math.min(100, Numbers.round(100 * behind.brightness() / Math.max(1, level()), 2));
        return knobs.with(Knob.PALETTE, palette)
                .with(Knob.IMPLIED_PALETTE, implied ? palette : Knob.OWN_PALETTE)
                .with(Knob.BACKGROUND, behind.withBrightness(share));
    }
}
