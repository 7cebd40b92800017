package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.Seeded;

/**
 * After any commands, actions, faults and restarts, once time has passed, the LEDs are what a plain reference makes of
 * the reported states. Two things are not reported: which segment is on top, and whether a bar is the strip's. One
 * choice of those must explain every LED.
 */
class ReportedStatesModelTest {
    private static final int LEDS = 12;

    private record Segment(String id, int first, int last) {
        boolean has(int led) {
            return led >= first && led <= last;
        }
    }

    private static final List<Segment> SEGMENTS =
            List.of(new Segment("a", 0, 5), new Segment("b", 4, 8), new Segment("c", 5, 11));

    /** The lights that may show a gradient or pixels, which no channel tells of. */
    private final Set<String> unreported = new HashSet<>();

    /** The LED of each marker, by its light. All are blue. */
    private final Map<String, Integer> markers = new HashMap<>();

    private final Set<String> unreportedInPresets = new HashSet<>();
    private boolean playsUnreported;
    private Rig rig;

    @Test
    void theLedsAreWhatTheChannelsSay() {
        Seeded.forAll(250, random -> {
            rig = Rig.started(
                    "leds=" + LEDS + " frameRate=5 supplyHold=1 transition=" + Seeded.oneOf(random, 0, 400)
                            + " supplyDelay=" + Seeded.oneOf(random, 0, 300),
                    SEGMENTS.stream()
                            .map(segment -> segment.id + " range=" + segment.first + "-" + segment.last)
                            .toArray(String[]::new));
            unreported.clear();
            markers.clear();
            unreportedInPresets.clear();
            playsUnreported = false;
            rig.keepingPresetsInMemory().send("desk color ON").pass(1000);
            rig.queue("desk savePreset P", "desk savePreset Q", "desk savePlaylist List P 1; Q 2 fade 1; P stay");
            for (int round = 0; round < 8; round++) {
                for (int left = 1 + random.nextInt(6); left > 0; left--) {
                    step(random);
                    rig.pass(Seeded.oneOf(random, 0, 0, 50, 400, 2500));
                }
                rig.fault = null;
                check();
            }
        });
    }

    private void step(Random random) {
        Segment segment = SEGMENTS.get(random.nextInt(SEGMENTS.size()));
        String light = random.nextInt(3) == 0 ? "desk" : segment.id;
        List<String> reached =
                light.equals("desk") ? SEGMENTS.stream().map(Segment::id).toList() : List.of(light);
        String color = Seeded.oneOf(random, 0, 120, random.nextInt(360)) + ",100,"
                + Seeded.oneOf(random, 30, 100, 1 + random.nextInt(100));
        switch (random.nextInt(18)) {
            case 0 ->
                rig.fault = rig.fault == null ? new StripException(StripException.Kind.COMMUNICATION, "EIO") : null;
            case 1 -> rig.restart("");
            case 2 -> rig.configure("");
            case 3 -> {
                rig.queue(light + " " + Seeded.oneOf(random, "gradient red;lime", "setPixels 1 red"));
                unreported.addAll(reached);
            }
            case 4, 5 -> {
                rig.queue(light + " " + Seeded.oneOf(random, "fadeTo ", "wipe ") + color + " " + random.nextInt(9000));
                unreported.removeAll(reached);
            }
            case 6 -> {
                rig.queue(light + " overlay mark 1 blue 0");
                markers.put(light, light.equals("desk") ? 1 : segment.first + 1);
            }
            case 7 -> {
                rig.queue(light + " removeOverlay mark");
                markers.remove(light);
            }
            case 8 -> {
                rig.queue("desk savePreset " + Seeded.oneOf(random, "P", "Q"));
                unreportedInPresets.addAll(unreported);
            }
            case 9, 10 -> {
                // The playlist ends by itself, unless it is paused.
                rig.queue(light + " preset " + Seeded.oneOf(random, "P", "Q", "List", "none"));
                playsUnreported = playsUnreported || !unreportedInPresets.isEmpty();
            }
            case 11 ->
                rig.queue(light + " "
                        + Seeded.oneOf(
                                random,
                                "background 240,100,50",
                                "background OFF",
                                "palette red;lime",
                                "palette default",
                                "effect-reverse ON"));
            default ->
                rig.queue(light + " "
                        + Seeded.oneOf(
                                random,
                                "color " + color,
                                "color " + Seeded.oneOf(random, "ON", "OFF", "INCREASE", "DECREASE", "40", "0,100,0"),
                                "color-temperature " + random.nextInt(101),
                                "progress " + Seeded.oneOf(random, "0", "25", "50", "100", "INCREASE", "DECREASE"),
                                "effect " + Seeded.oneOf(random, "none", "breathe"),
                                Seeded.oneOf(random, "fadeTo ", "wipe ")
                                        + Seeded.oneOf(random, "ON ", "OFF ")
                                        + random.nextInt(9000),
                                "sunriseTo 3000 K 60% 0.15",
                                "flash white 2",
                                "overlay night red 5"));
        }
    }

    private void check() {
        // Longer than any fade here, and than the pause before a device is tried again.
        rig.pass(12_000);
        if (playsUnreported) {
            unreported.addAll(unreportedInPresets);
        }
        boolean anyOn = SEGMENTS.stream().anyMatch(segment -> color(segment)[2] > 0);
        assertThat(rig.reads("desk color").endsWith(",0")).isEqualTo(!anyOn);
        assertThat(rig.reads("desk supply")).isEqualTo(anyOn || !markers.isEmpty() ? "ON" : "OFF");
        if (rig.reads("desk supply").equals("OFF")
                && rig.strip()
                                .view()
                                .orElseThrow()
                                .settings()
                                .power()
                                .supplyDelay()
                                .toMillis()
                        > 0) {
            // Its relay is open, so it is dark whatever it was last sent.
            return;
        }
        assertThat(rig.strip().status()).isInstanceOf(StripStatus.Online.class);
        assertThat(orders(SEGMENTS).anyMatch(order -> IntStream.range(0, 8).anyMatch(spans -> explains(order, spans))))
                .as(
                        "%s for %s",
                        rig.letters(), SEGMENTS.stream().map(this::describe).toList())
                .isTrue();
        rig.frames.subList(0, rig.frames.size() - 1).clear();
    }

    private String describe(Segment segment) {
        return Stream.of("color", "effect", "progress")
                .map(channel -> rig.reads(segment.id + " " + channel))
                .collect(Collectors.joining(" "));
    }

    private static Stream<List<Segment>> orders(List<Segment> segments) {
        return segments.isEmpty()
                ? Stream.of(List.of())
                : segments.stream()
                        .flatMap(top -> orders(segments.stream()
                                        .filter(other -> other != top)
                                        .toList())
                                .map(rest -> Stream.concat(Stream.of(top), rest.stream())
                                        .toList()));
    }

    /** @param spans a bit for each segment whose bar is the strip's */
    private boolean explains(List<Segment> fromTop, int spans) {
        for (Segment segment : SEGMENTS) {
            // A light that reads on has something to show.
            if (color(segment)[2] > 0
                    && !unreported.contains(segment.id)
                    && share(segment, segment.first, spans) == 0
                    && background(segment) == 0) {
                return false;
            }
        }
        return IntStream.range(0, LEDS).allMatch(led -> {
            if (markers.containsValue(led)) {
                return Arrays.equals(rig.led(led), new int[] {0, 0, 255});
            }
            List<Segment> lit = fromTop.stream()
                    .filter(segment -> segment.has(led) && color(segment)[2] > 0)
                    .toList();
            if (lit.isEmpty()) {
                return rig.shown().peak(led) == 0;
            }
            return lit.stream().anyMatch(segment -> unreported.contains(segment.id)) || shows(lit.get(0), led, spans);
        });
    }

    private boolean shows(Segment segment, int led, int spans) {
        double[] color = color(segment);
        double level = color[2] / 100 * share(segment, led, spans);
        if (rig.reads(segment.id + " effect").equals("breathe")) {
            return rig.shown().peak(led) <= 255 * level + 1.5 && rig.shown().peak(led) > 0;
        }
        boolean alongPalette = rig.reads(segment.id + " palette").equals("red;lime");
        if (alongPalette || background(segment) > 0) {
            // A full bar reads as no bar does.
            return showsBar(segment, led, spans, alongPalette)
                    || (rig.reads(segment.id + " progress").equals("100") && showsBar(segment, led, spans, false));
        }
        int rgb = java.awt.Color.HSBtoRGB((float) color[0] / 360, (float) color[1] / 100, 1);
        double visible = level == 0 ? 0 : Math.max(0.01, level);
        return IntStream.range(0, 3)
                .allMatch(channel ->
                        Math.abs(rig.led(led)[channel] - (rgb >> (16 - 8 * channel) & 0xFF) * visible) <= 1.5);
    }

    /** A bar over the blue background: in the light's colour, or from red at its first LED to green at its last. */
    private boolean showsBar(Segment segment, int led, int spans, boolean alongPalette) {
        double[] color = color(segment);
        boolean ofStrip = (spans >> SEGMENTS.indexOf(segment) & 1) == 1;
        double place = ofStrip ? led / (LEDS - 1.0) : (double) (led - segment.first) / (segment.last - segment.first);
        int rgb = java.awt.Color.HSBtoRGB((float) color[0] / 360, (float) color[1] / 100, 1);
        double[] front = alongPalette
                ? new double[] {255 * (1 - place), 255 * place, 0}
                : new double[] {rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF};
        double[] behind = {0, 0, 2.55 * background(segment)};
        double share = share(segment, led, spans);
        return IntStream.range(0, 3)
                .allMatch(channel -> Math.abs(rig.led(led)[channel]
                                - (front[channel] * share + behind[channel] * (1 - share)) * color[2] / 100)
                        <= 3);
    }

    private double background(Segment segment) {
        return Double.parseDouble(rig.reads(segment.id + " background").split(",")[2]);
    }

    /** How much of this LED the segment's bar fills. */
    private double share(Segment segment, int led, int spans) {
        boolean ofStrip = (spans >> SEGMENTS.indexOf(segment) & 1) == 1;
        double filled = Double.parseDouble(rig.reads(segment.id + " progress"))
                / 100
                * (ofStrip ? LEDS : segment.last - segment.first + 1);
        return Math.max(0, Math.min(1, Math.rint(filled * 1e4) / 1e4 - (ofStrip ? led : led - segment.first)));
    }

    /** While a bar or a palette shows, the channel tells only the brightness. */
    private double[] color(Segment segment) {
        Hsb read = Hsb.ofSaved(rig.reads(segment.id + " color"));
        Hsb tint =
                read.echoes(Hsb.MIXED) ? rig.strip().light(segment.id).state().color() : read;
        return new double[] {tint.hue(), tint.saturation(), read.brightness()};
    }
}
