package org.openhab.binding.ledstrip.internal.library.wled;

import com.google.gson.JsonElement;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.Knob;
import org.openhab.binding.ledstrip.internal.model.Knobs;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.Temperature;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRuns;

/** What one segment of a WLED preset shows, as our nearest light. */
@NonNullByDefault
final class SegmentLook {
    private static final int FULL = 255;
    /** The colour that WLED starts with. */
    private static final WledColor AMBER = new WledColor(255, 160, 0, 0, 0);

    private final WledFields preset;
    private final WledFields segment;
    private final Collection<String> palettes;
    private final Consumer<String> notes;
    private final List<Optional<WledColor>> colors;

    /** @param palettes the ids that we have */
    SegmentLook(WledFields preset, WledFields segment, Collection<String> palettes, Consumer<String> notes) {
        this.preset = preset;
        this.segment = segment;
        this.palettes = palettes;
        this.notes = notes;
        List<JsonElement> given = segment.items("col");
        this.colors = IntStream.range(0, 3)
                .mapToObj(slot ->
                        slot < given.size() ? WledColor.read(segment, given.get(slot)) : Optional.<WledColor>empty())
                .toList();
    }

    Preset.Part part(LedRuns leds) {
        noteWhatWeLack();
        Optional<WledEffect> effect = effect();
        Look look = effect.map(this::look).orElseGet(Look.Plain::new);
        Knobs knobs = effect.filter(known -> !(look instanceof Look.Plain))
                .map(this::knobs)
                .orElse(Knobs.DEFAULT);

        Optional<Integer> master = preset.whole("bri", 0, FULL);
        double level = master.orElse(FULL) * segment.whole("bri", 0, FULL).orElse(FULL) / (double) (FULL * FULL);
        Temperature white = white();
        Hsb color = white == null
                ? color(0).hsb()
                : white.color().withBrightness(color(0).hsb().brightness());
        boolean paintsWithColor =
                look instanceof Look.Plain || knobs.get(Knob.PALETTE).equals(WledPalette.LIGHT_COLOR);
        double brightness = level * (paintsWithColor ? color.brightness() : 100);
        boolean on = brightness > 0
                && preset.flag("on").orElse(true)
                && segment.flag("on").orElse(true)
                && !(look instanceof Look.Bar bar && bar.percent() == 0);

        Set<Preset.Kept> kept = EnumSet.noneOf(Preset.Kept.class);
        if (master.isEmpty() || brightness == 0) {
            kept.add(Preset.Kept.BRIGHTNESS);
        }
        if (master.isEmpty() && on && brightness < 100) {
            notes.accept("Left out: how far a color or segment was dimmed, as the preset has no brightness");
        }
        if (colors.get(0).isEmpty() || color.brightness() == 0) {
            kept.add(Preset.Kept.COLOR);
        }
        if (effect.isEmpty() && colors.get(0).isEmpty()) {
            kept.add(Preset.Kept.LOOK);
        }
        if (effect.isEmpty() && Stream.of("pal", "sx", "ix").anyMatch(segment.keys()::contains)) {
            notes.accept("Left out: a palette, speed or intensity with no effect");
        }
        LightState light = new LightState(
                on ? LightState.Power.ON : LightState.Power.OFF,
                color.withBrightness(Math.max(1, Math.rint(brightness))),
                white,
                look,
                knobs,
                Map.of());
        return new Preset.Part(null, leds, light, on, kept);
    }

    private WledColor color(int slot) {
        return colors.get(slot).orElse(slot == 0 ? AMBER : WledColor.BLACK);
    }

    /** WLED's cct tints the white LEDs alone, and runs from 1900 K in steps of 32 K unless it is given in kelvin. */
    private @Nullable Temperature white() {
        WledColor first = color(0);
        if (first.kelvin() > 0) {
            return Temperature.ofKelvin(first.kelvin());
        }
        Optional<Integer> cct = segment.whole("cct", 0, 100_000).filter(value -> value != 127);
        if (first.white() > 0 && first.red() + first.green() + first.blue() == 0) {
            return cct.map(value -> Temperature.ofKelvin(value > FULL ? value : 1900 + 32 * value))
                    .orElse(null);
        }
        cct.filter(value -> first.white() > 0)
                .ifPresent(value -> notes.accept("Left out: the white balance of a color"));
        return null;
    }

    private Optional<WledEffect> effect() {
        return segment.whole("fx", 0, FULL)
                .map(number -> WledEffect.find(String.valueOf(number))
                        .orElseGet(
                                () -> new WledEffect("number " + number, WledEffect.NOTHING_LIKE_IT, "1", Set.of())));
    }

    private Look look(WledEffect effect) {
        if (effect.name().equals(WledText.EFFECT)) {
            notes.accept("Approximated: the scrolling text by our text, in our font");
            return new Look.Text(WledText.of(segment.text("n").orElse("")), false, null);
        }
        String name = "the effect " + effect.name();
        if (effect.ours().equals(WledEffect.PLAIN) || effect.ours().equals(WledEffect.NOTHING_LIKE_IT)) {
            if (!effect.name().equals("Solid")) {
                notes.accept("Left out: " + name + ", so the light shows its color");
            }
            return new Look.Plain();
        }
        notes.accept("Approximated: " + name + " by " + effect.ours()
                + (effect.traits().contains(WledEffect.Trait.SOUND) ? ", without sound" : ""));
        if (effect.ours().equals(WledEffect.BAR)) {
            // Above 100 WLED's bar shrinks again, from the other end.
            return new Look.Bar(
                    Math.max(
                            0, 100 - Math.abs(100 - segment.whole("ix", 0, FULL).orElse(100))),
                    false);
        }
        return new Look.Animated(effect.ours(), false);
    }

    private Knobs knobs(WledEffect effect) {
        boolean hasBackground = effect.traits().contains(WledEffect.Trait.BACKGROUND);
        return Knobs.DEFAULT
                .with(Knob.PALETTE, palette(effect))
                .with(Knob.SPEED, effect.traits().contains(WledEffect.Trait.NO_SPEED) ? 50 : slider("sx"))
                .with(Knob.INTENSITY, slider("ix"))
                .with(Knob.BACKGROUND, hasBackground ? color(1).hsb() : Hsb.BLACK)
                .with(Knob.REVERSED, segment.flag("rev").orElse(false));
    }

    private double slider(String key) {
        return Math.rint(segment.whole(key, 0, FULL).orElse(128) * 100.0 / FULL);
    }

    private String palette(WledEffect effect) {
        int number = segment.whole("pal", 0, FULL).orElse(0);
        if (number == 0) {
            return spelled(effect.colors());
        }
        Optional<WledPalette> known = WledPalette.find(String.valueOf(number));
        if (known.isPresent()) {
            String ours = known.get().ours();
            if (!WledPalette.isSegmentColors(ours)) {
                notes.accept("Approximated: the palette " + known.get().name() + " by " + ours);
            }
            return spelled(ours);
        }
        Optional<String> file = WledPalette.fileOf(number);
        if (file.isEmpty()) {
            notes.accept("Left out: the palette number " + number);
        } else if (!palettes.contains(file.get())) {
            notes.accept("Missing: a custom palette. Copy " + file.get() + ".json from WLED into palettes/");
        }
        return file.orElse(Knob.OWN_PALETTE);
    }

    /** The palette with the segment's colours in place of the table's digits. */
    private String spelled(String ours) {
        if (!WledPalette.isSegmentColors(ours)) {
            return ours;
        }
        // Where the first colour is dark, the picture is in the second.
        boolean single = ours.equals("1") && (!color(0).isBlack() || color(1).isBlack());
        if (single || colors.get(0).isEmpty()) {
            return WledPalette.LIGHT_COLOR;
        }
        String slots = ours.equals("123") && color(2).isBlack() ? "12" : ours;
        return slots.chars().mapToObj(digit -> color(digit - '1').spelled()).collect(Collectors.joining(";"));
    }

    private void noteWhatWeLack() {
        note(segment.isOtherThan("mi", "false", "0"), "mirroring; set mirror on our segment");
        note(segment.isOtherThan("grp", "1", "0"), "grouping; set grouping on our segment");
        note(
                segment.isOtherThan("spc", "0") || segment.isOtherThan("of", "0"),
                "spacing or offset; give our segment a range");
        note(segment.isOtherThan("frz", "false", "0"), "freezing");
        note(segment.isOtherThan("bm", "0"), "the blend mode");
        note(segment.isOtherThan("rpt", "false", "0"), "repeating a segment along the strip");
        note(segment.get("i").isPresent(), "single LEDs; use setPixels and save the preset again");
        note(Stream.of("rY", "mY", "tp").anyMatch(key -> segment.isOtherThan(key, "false", "0")), "turning a matrix");
        note(
                segment.isOtherThan("fx", "0")
                        && (Stream.of("o1", "o2", "o3").anyMatch(key -> segment.isOtherThan(key, "false", "0"))
                                || Stream.of("c1", "c2").anyMatch(key -> segment.isOtherThan(key, "128"))
                                || segment.isOtherThan("c3", "16")),
                "an effect's further sliders and options");
    }

    private void note(boolean applies, String what) {
        if (applies) {
            notes.accept("Left out: " + what);
        }
    }
}
