package org.openhab.binding.ledstrip.testing;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;

/**
 * The strips {@code s} and {@code t} of 8 LEDs, the segments {@code a} (0-3) and {@code b} (2-5) of {@code s}, and the
 * chain {@code all}. Its two effects stand still, so their LEDs can be compared whenever they were started.
 */
public final class TwoStrips {
    public static final List<String> LIGHTS = List.of("s", "t", "a", "b", ChainRig.CHAIN);

    private TwoStrips() {}

    /** {@code ramp} has colours of its own, and {@code shade} paints with the light's. */
    private record Still(String id, Palette palette) implements Effect {
        @Override
        public String label() {
            return id;
        }

        @Override
        public void draw(Canvas canvas) {
            for (int pixel = 0; pixel < canvas.size(); pixel++) {
                canvas.set(pixel, canvas.colorAlong(canvas.x(pixel)), 1 - canvas.intensity() * canvas.x(pixel));
            }
        }
    }

    public static ChainRig started(int transition) {
        String rest = " leds=8 frameRate=10 transition=" + transition;
        ChainRig rig = ChainRig.started("strips=s,t", "s" + rest, "t" + rest)
                .segment("s", "a", "0-3")
                .segment("s", "b", "2-5");
        rig.engine().effects().add(new Still("ramp", Palette.of(0xFF0000, 0x00FF00, 0x0000FF)));
        rig.engine().effects().add(new Still("shade", Palette.LIGHT_COLOR));
        for (String light : List.of("s", "t", ChainRig.CHAIN)) {
            rig.send(light + " savePreset P", light + " savePreset Q", light + " savePlaylist List P 3600; Q 3600");
        }
        return rig;
    }

    /** Any command that means the same whenever it comes, to any of the lights. */
    public static String anyLine(Random random) {
        // Few hues, so that a colour is often one that the light already has.
        String color =
                Seeded.oneOf(random, "0,100,", "120,100,", "120.4,50,", "277,3,") + Seeded.oneOf(random, 0, 7, 40, 100);
        return LIGHTS.get(random.nextInt(LIGHTS.size())) + " "
                + Seeded.oneOf(
                        random,
                        "color " + color,
                        "color " + color,
                        "color " + Seeded.oneOf(random, "ON", "OFF", "OFF"),
                        "color " + Seeded.oneOf(random, "1", "30", "INCREASE", "DECREASE", "3000 K"),
                        "color-temperature " + Seeded.oneOf(random, "33.3", "INCREASE"),
                        "effect " + Seeded.oneOf(random, "none", "ramp", "shade"),
                        "effect " + Seeded.oneOf(random, "none", "ramp", "shade"),
                        "palette " + Seeded.oneOf(random, "default", "ocean", "color", "red;blue"),
                        Seeded.oneOf(random, "effect-speed ", "effect-intensity ") + random.nextInt(101),
                        "progress " + Seeded.oneOf(random, "0", "20", "70", "100", "INCREASE"),
                        Seeded.oneOf(random, "gradient red;blue", "setPixels 1 blue", "text Hi", "image heart"),
                        "preset " + Seeded.oneOf(random, "P", "Q", "List", "none"),
                        "savePreset " + Seeded.oneOf(random, "P", "Q"),
                        Seeded.oneOf(random, "adaptive ON", "adaptive ON", "adaptive OFF", "timer 1 h", "timer 0"),
                        Seeded.oneOf(
                                random, "overlay mark 3 blue 0", "overlay night 0-1 ramp 3600", "removeOverlay mark"));
    }

    /** What every channel of these lights reads, but the gauges. */
    public static Map<String, String> readings(ChainRig rig, List<String> lights) {
        Map<String, String> all = new TreeMap<>();
        for (String light : lights) {
            Stream.of(ChannelSpec.values())
                    .filter(channel -> !channel.isStripOnly())
                    .map(channel -> light + " " + channel.id())
                    .forEach(name -> all.put(name, rig.reads(name)));
        }
        return all;
    }
}
