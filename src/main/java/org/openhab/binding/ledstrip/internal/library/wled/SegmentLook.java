package org.openhab.binding.ledstrip.internal.library.wled;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.EffectShape;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.Knob;
import org.openhab.binding.ledstrip.internal.model.Knobs;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetShares;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.render.display.TextDisplay;

/** What one segment of a WLED preset shows, as our nearest light. What it does not name stays as the light has it. */
@NonNullByDefault
final class SegmentLook {
    /** What a segment that names nothing leaves alone. */
    static final Set<Preset.Kept> ALL_KEPT = Set.copyOf(
            EnumSet.complementOf(EnumSet.of(Preset.Kept.LOOK, Preset.Kept.BALANCE, Preset.Kept.CHOSEN_PALETTE)));

    private static final int FULL = 255;
    private static final int MIDDLE = 128;
    /** The keys that we take or check, and those that change nothing in the picture. */
    private static final Set<String> KNOWN_KEYS = Set.of(
            ("id start stop len startY stopY grp spc of on frz bri cct set n col fx fxdef sx ix pal c1 c2 c3 c1x c2x c3x"
                            + " sel rev mi rY mY tp rev2D rot2D o1 o2 o3 si m12 bm lc rpt i")
                    .split(" "));

    private final WledFields preset;
    private final WledFields segment;
    private final Placement place;
    private final WledFile file;
    private final WledVersion version;
    private final Optional<WledEffect> effect;
    private final WledControls controls;
    private final Set<Preset.Kept> kept = EnumSet.noneOf(Preset.Kept.class);

    SegmentLook(WledFields preset, WledFields segment, Placement place, WledFile file, WledVersion version) {
        this.preset = preset;
        this.place = place;
        this.file = file;
        this.version = version;
        // What is switched off has no picture that could differ.
        this.segment = segment.flag("on").orElse(true) ? segment : segment.untold();
        this.effect = segment.whole("fx", 0, FULL).map(this::effect);
        this.controls = WledControls.of(effect);
    }

    private WledEffect effect(int number) {
        if (version.leavesOpen(number)) {
            segment.note("Guessed: the effect number " + number + ", which differs between versions of WLED");
        }
        return WledEffect.of(number, version);
    }

    ImportFit.Segment segment(int id) {
        SegmentColors colors = new SegmentColors(segment, effect, version, file.target());
        Look look = effect.map(this::look).orElseGet(Look.Plain::new);
        noteWhatWeLack(look);
        keepIf(effect.isEmpty(), Preset.Kept.EFFECT);
        Knobs knobs = colors.turn(turned(sliders(look), look), kept);
        Hsb color = colors.first();
        keepIf(!colors.hasColor() || color.brightness() == 0, Preset.Kept.COLOR);

        Optional<Integer> master = preset.whole("bri", 0, FULL);
        Optional<Integer> opacity = segment.whole("bri", 0, FULL);
        double dimmed = (double) master.orElse(FULL) * opacity.orElse(FULL) / (FULL * FULL);
        double brightness = dimmed * colors.level();
        boolean switchedOn = dimmed > 0
                && preset.flag("on").orElse(true)
                && segment.flag("on").orElse(true);
        boolean on = switchedOn && brightness > 0 && !(look instanceof Look.Bar bar && bar.percent() == 0);
        boolean lights = segment.flag("on").isPresent()
                || opacity.isPresent()
                || segment.hasAny("stop", "len")
                || look instanceof Look.Bar
                || (colors.hasColor() && file.darkensByColor());
        keepIf(on && !lights, Preset.Kept.POWER);
        keepIf(master.isEmpty() || brightness == 0, Preset.Kept.BRIGHTNESS);
        keepIf(master.isPresent() && opacity.isEmpty() && !colors.hasColor(), Preset.Kept.BALANCE);
        if (master.isEmpty() && on && brightness < 100) {
            segment.note("Left out: how far a color or segment was dimmed, as the preset has no brightness");
        }
        LightState light = new LightState(
                on ? LightState.Power.ON : LightState.Power.OFF,
                color.withBrightness(Math.max(1, Math.rint(brightness))),
                colors.white(),
                place.crossesStrips()
                        ? PresetShares.alongTheStrip(look).on(file.target().slot())
                        : look,
                knobs,
                Map.of());
        return new ImportFit.Segment(
                id, place, new Preset.Part(null, place.leds(), light, on, kept), switchedOn && !on);
    }

    private void keepIf(boolean unnamed, Preset.Kept setting) {
        if (unnamed) {
            kept.add(setting);
        }
    }

    private Look look(WledEffect known) {
        String name = "the effect " + known.name();
        if (known.isPlain()) {
            note(!known.name().equals("Solid"), name + ", so the light shows its color");
            return new Look.Plain();
        }
        if (known.name().equals(WledText.EFFECT)) {
            segment.note("Approximated: the scrolling text by our text, in our font");
            note(file.target().layout().height() < TextDisplay.FEWEST_ROWS, "a text, as the light has too few rows");
            note(Math.abs(segment.whole("ix", 0, FULL).orElse(MIDDLE) - MIDDLE) > MIDDLE / 8, "a text's height");
            return new Look.Text(WledText.of(segment.text("n").orElse("")), false, null);
        }
        boolean winds = place.isPanel() && !controls.drawsMatrix(version) && !segment.isOtherThan("m12", "0");
        segment.note("Approximated: " + name + " by " + known.ours()
                + (winds ? " in the shape auto" : "")
                + (known.traits().contains(WledEffect.Trait.SOUND) ? ", which needs a sound thing" : ""));
        if (known.ours().equals(WledEffect.BAR)) {
            // Above 100 WLED's bar shrinks again, from the other end.
            int fill = segment.whole("ix", 0, FULL).orElse(100);
            note(fill > 100, "that a bar grows from the other end");
            note(!segment.hasAny("ix"), "the length that a bar had before");
            return new Look.Bar(Math.max(0, 100 - Math.abs(100 - fill)), false);
        }
        return new Look.Animated(known.ours(), false);
    }

    private Knobs sliders(Look look) {
        boolean noSpeed = effect.filter(known -> known.traits().contains(WledEffect.Trait.NO_SPEED))
                .isPresent();
        boolean noIntensity = controls.has(WledControls.Trait.NO_INTENSITY) || look instanceof Look.Bar;
        return Knobs.DEFAULT
                .with(Knob.SPEED, noSpeed ? 50 : slider("sx", Preset.Kept.SPEED))
                .with(Knob.INTENSITY, noIntensity ? 50 : slider("ix", Preset.Kept.INTENSITY));
    }

    private double slider(String key, Preset.Kept setting) {
        Optional<Integer> value = segment.whole(key, 0, FULL);
        keepIf(value.isEmpty(), setting);
        return Math.rint(value.orElse(MIDDLE) * 100.0 / FULL);
    }

    private Knobs turned(Knobs knobs, Look look) {
        WledFields told = effect.isEmpty() || look instanceof Look.Animated ? segment : segment.untold();
        boolean drawsMatrix = controls.drawsMatrix(version);
        SegmentTurning turning =
                place.isPanel() ? SegmentTurning.onPanel(told, drawsMatrix, version) : SegmentTurning.onStrip(told);
        boolean laidOut = place.isPanel() && segment.hasAny("m12", "rY", "tp");
        keepIf(segment.flag("mi").isEmpty() && !laidOut && !(place.isPanel() && drawsMatrix), Preset.Kept.SHAPE);
        // WLED counts along the chain, and an effect that stays within one strip along that strip's wire.
        ChainSlot slot = file.target().slot();
        boolean againstTheWire = effect.isPresent() && slot != null && slot.reversed() && !place.crossesStrips();
        keepIf(segment.flag("rev").isEmpty() && !laidOut && !againstTheWire, Preset.Kept.DIRECTION);
        if (look instanceof Look.Text || look instanceof Look.Bar) {
            note(
                    Stream.of("rev", "mi", "rY", "mY", "tp").anyMatch(segment::isSet)
                            || againstTheWire
                            || (look instanceof Look.Bar && laidOut && segment.isOtherThan("m12", "0")),
                    "mirroring or turning a text or a bar");
        }
        // A mirrored effect is the same from either end.
        boolean flips = againstTheWire && turning.shape() != EffectShape.MIRROR;
        return knobs.with(Knob.SHAPE, turning.shape()).with(Knob.REVERSED, turning.reversed() != flips);
    }

    private void noteWhatWeLack(Look look) {
        boolean moves = effect.isEmpty() || !(look instanceof Look.Plain);
        note(moves && segment.isOtherThan("grp", "1", "0"), "grouping; set grouping on our segment");
        note(
                segment.isOtherThan("spc", "0") || (moves && !place.isPanel() && segment.isOtherThan("of", "0")),
                "spacing or offset; give our segment a range");
        note(segment.isSet("frz"), "freezing");
        note(segment.isOtherThan("bm", "0"), "the blend mode");
        note(segment.isSet("rpt"), "repeating a segment along the strip");
        note(segment.hasAny("i"), "single LEDs; use setPixels and save the preset again");
        note(segment.isSet("fxdef"), "going back to an effect's first settings");
        note(moves && (segment.isSet("rev2D") || segment.isSet("rot2D")), "turning a matrix");
        note(moves && controls.areMoved(segment, version), "an effect's further sliders and options");
        segment.noteKeysBeside(KNOWN_KEYS);
    }

    private void note(boolean applies, String what) {
        if (applies) {
            segment.note("Left out: " + what);
        }
    }
}
