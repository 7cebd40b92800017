package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.Seeded;

/** Any commands and layout changes leave channels, LEDs and a plain model of the manual's rules in agreement. */
class ModelTest {
    private static final int LEDS = 24;
    private static final String REST = "rest";
    private static final List<String> SEGMENTS = List.of("a", "b", "c");

    private static final class Lamp {
        boolean on;
        boolean wasOn;
        int hue;
        int saturation;
        double brightness = 100;
        BitSet leds = new BitSet();

        void dim(double percent) {
            on = percent > 0;
            brightness = on ? percent : brightness;
        }

        double[] reads() {
            return new double[] {hue, saturation, on ? brightness : 0};
        }
    }

    /** From the bottom up. */
    private final Map<String, Lamp> lamps = new LinkedHashMap<>();

    private Rig rig;

    @Test
    void channelsAndLedsFollowTheRulesAndNoFrameExceedsTheLimit() {
        Seeded.forAll(60, random -> {
            int limit = random.nextBoolean() ? 0 : 60 + random.nextInt(400);
            rig = Rig.started(
                    "leds=" + LEDS + " maxCurrent=" + limit + " transition=" + Seeded.oneOf(random, 0, 100, 400));
            lamps.clear();
            lamps.put(REST, new Lamp());
            layOut();
            command("desk", "0,0,0");
            for (int step = 0; step < 60; step++) {
                step(random);
                if (random.nextInt(3) == 0) {
                    rig.pass(random.nextInt(200));
                } else {
                    check(limit);
                }
            }
        });
    }

    private void step(Random random) {
        String segment = SEGMENTS.get(random.nextInt(SEGMENTS.size()));
        String light = lamps.containsKey(segment) && random.nextInt(3) > 0 ? segment : "desk";
        int percent = Seeded.oneOf(random, 0, 1, 100, random.nextInt(101));
        // An action takes 255,0,0 for a slip, and refuses it.
        String color = (256 + random.nextInt(359)) % 360 + "," + Seeded.oneOf(random, 0, 100, random.nextInt(101)) + ","
                + percent;
        switch (random.nextInt(12)) {
            case 0, 1 ->
                place(
                        segment,
                        random.nextInt(4) == 0 ? 0 : random.nextInt(LEDS),
                        random.nextInt(4) == 0 ? LEDS - 1 : random.nextInt(LEDS));
            case 2 -> {
                rig.removeSegment(segment);
                lamps.remove(segment);
                layOut();
            }
            case 3 -> rig.restart("");
            case 4 -> rig.queue(light + " flash white 1");
            case 5 -> {
                rig.queue(light + " " + Seeded.oneOf(random, "wipe ", "fadeTo ") + color + " " + random.nextInt(600));
                model(light, color);
            }
            case 6 -> {
                // A passing look must leave nothing behind once a colour follows.
                rig.queue(light + " "
                                + Seeded.oneOf(
                                        random,
                                        "effect rainbow",
                                        "progress 40",
                                        "gradient red;blue",
                                        "setPixels 0 red",
                                        "sunrise 1"))
                        .pass(400);
                // The effect levels the lamps, and the colour then sets them all.
                command(light, random.nextInt(360) + ",100," + (1 + random.nextInt(100)));
            }
            default ->
                command(
                        light,
                        Seeded.oneOf(random, "ON", "OFF", "INCREASE", "DECREASE", String.valueOf(percent), color));
        }
    }

    private void place(String id, int first, int last) {
        rig.segment(id + " range=" + first + "-" + last);
        BitSet leds = new BitSet();
        leds.set(Math.min(first, last), Math.max(first, last) + 1);
        if (!lamps.containsKey(id)) {
            Lamp rest = lamps.get(REST);
            Lamp added = new Lamp();
            added.hue = rest.hue;
            added.saturation = rest.saturation;
            added.brightness = rest.brightness;
            added.on = rest.on && rest.leds.intersects(leds);
            added.wasOn = rest.wasOn && rest.leds.intersects(leds);
            Map<String, Lamp> above = new LinkedHashMap<>(lamps);
            lamps.keySet().retainAll(List.of(REST));
            lamps.put(id, added);
            lamps.putAll(above);
        }
        lamps.get(id).leds = leds;
        layOut();
    }

    private void layOut() {
        Lamp rest = lamps.get(REST);
        rest.on &= !rest.leds.isEmpty();
        rest.wasOn &= !rest.leds.isEmpty();
        rest.leds.set(0, LEDS);
        lamps.values().stream().skip(1).forEach(segment -> rest.leds.andNot(segment.leds));
        remember();
    }

    private List<Lamp> where(Predicate<Lamp> test) {
        return lamps.values().stream()
                .filter(lamp -> !lamp.leds.isEmpty())
                .filter(test)
                .toList();
    }

    private void remember() {
        if (!where(lamp -> lamp.on).isEmpty()) {
            lamps.values().forEach(lamp -> lamp.wasOn = lamp.on && !lamp.leds.isEmpty());
        }
    }

    private List<Lamp> onOrLastOn() {
        return Stream.of(where(lamp -> lamp.on), where(lamp -> lamp.wasOn), where(lamp -> true))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private void command(String light, String command) {
        if (command.endsWith("CREASE")) {
            // A step during a slow fade starts from what shows, which StepsTest covers.
            rig.pass(700);
        }
        rig.queue(light + " color " + command);
        model(light, command);
    }

    private void model(String light, String command) {
        String[] hsb = command.split(",");
        List<Lamp> reached = hsb.length == 3 || command.equals("OFF") || command.equals("0")
                ? List.copyOf(lamps.values())
                : onOrLastOn();
        List<Lamp> told = light.equals("desk") ? reached : List.of(lamps.get(light));
        double top = told.stream().mapToDouble(lamp -> lamp.brightness).max().orElseThrow();
        for (Lamp lamp : told) {
            boolean wasOff = !lamp.on;
            double now = lamp.on ? top : 0;
            double share = lamp.brightness / top;
            switch (command) {
                case "ON" -> lamp.dim(lamp.brightness);
                case "OFF" -> lamp.dim(0);
                case "INCREASE" -> lamp.dim(share * Math.min(100, now + 10));
                case "DECREASE" -> lamp.dim(now - 10 < 1e-9 ? 0 : share * (now - 10));
                default -> lamp.dim(hsb.length == 3 ? Integer.parseInt(hsb[2]) : share * Integer.parseInt(command));
            }
            if (hsb.length == 3) {
                lamp.hue = Integer.parseInt(hsb[0]);
                lamp.saturation = Integer.parseInt(hsb[1]);
            }
            if (!light.equals("desk") && lamp.on && (wasOff || hsb.length == 3 || command.equals("ON"))) {
                lamps.put(light, lamps.remove(light));
            }
        }
        remember();
    }

    private void assertReads(String light, double[] color) {
        assertThat(Stream.of(rig.reads(light + " color").split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .as(light)
                .containsExactly(color, within(1e-4));
    }

    private void check(int limit) {
        SEGMENTS.stream()
                .filter(lamps::containsKey)
                .forEach(id -> assertReads(id, lamps.get(id).reads()));
        Lamp top = onOrLastOn().stream()
                .max(Comparator.comparingDouble(lamp -> lamp.brightness))
                .orElseThrow();
        boolean alike = where(lamp -> lamp.hue == top.hue
                                && lamp.saturation == top.saturation
                                && lamp.brightness == top.brightness)
                        .stream()
                        .filter(onOrLastOn()::contains)
                        .count()
                == where(lamp -> true).size();
        assertReads("desk", alike ? top.reads() : new double[] {277, 3, top.reads()[2]});

        rig.pass(700);
        double[] expected = new double[LEDS * 3];
        for (Lamp lamp : where(lamp -> lamp.on)) {
            int rgb = java.awt.Color.HSBtoRGB(lamp.hue / 360f, lamp.saturation / 100f, 1);
            lamp.leds.stream()
                    .forEach(led -> IntStream.range(0, 3)
                            .forEach(channel -> expected[led * 3 + channel] =
                                    (rgb >> (16 - 8 * channel) & 0xFF) * Math.max(1, lamp.brightness) / 100.0));
        }
        double steps = limit == 0 ? Double.POSITIVE_INFINITY : (limit - 2.0 * LEDS) * 255 / 13;
        double wanted = Arrays.stream(expected).sum();
        double share = Math.min(1, steps / wanted);
        // At most one step a channel is set aside to keep faint ones lit.
        double leastShare = Math.min(1, (steps - expected.length) / wanted);
        double rounding = limit == 0 ? 1.01 : 1.51;
        for (int at = 0; at < expected.length; at++) {
            assertThat((double) (rig.shown().bytes()[at] & 0xFF))
                    .as("byte %d", at)
                    .isBetween(expected[at] * leastShare - rounding, expected[at] * share + 1.01);
        }
        if (limit > 0) {
            assertThat(rig.frames).allMatch(frame -> 2.0 * LEDS + frame.sum() * 13.0 / 255 <= limit);
        }
        rig.frames.subList(0, rig.frames.size() - 1).clear();
    }
}
