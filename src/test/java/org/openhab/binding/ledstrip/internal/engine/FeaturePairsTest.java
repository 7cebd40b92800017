package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.Seeded;
import org.openhab.binding.ledstrip.testing.TwoStrips;

/** Any features together give the same light on a chain as on one strip, and the same after a restart or from a preset. */
class FeaturePairsTest {
    private static final List<String> LIGHTS = List.of("one", ChainRig.CHAIN);

    @TempDir
    private Path folders;

    /** The chain {@code all} and the strip {@code one} have the same 16 LEDs, as a line or as a panel. */
    private ChainRig started(Random random) throws IOException {
        Path folder = Files.createTempDirectory(folders, "user");
        Path effects = Files.createDirectories(folder.resolve("effects"));
        // It stands still, so its LEDs can be compared whenever it was started.
        Files.writeString(effects.resolve("ramp.fx"), "position = x\nlevel = (1 - intensity * x) * (1 - y / 2)");
        String shape = Seeded.oneOf(random, "", " width=4 wiring=rows");
        String rest = " frameRate=5 transition=" + Seeded.oneOf(random, 0, 400);
        return ChainRig.started(
                        "strips=s,t" + Seeded.oneOf(random, "", " reversed=t") + shape,
                        "s leds=8" + rest,
                        "t leds=8" + rest,
                        "one leds=16" + rest + shape)
                .in(folder);
    }

    private static String anyLook(Random random) {
        return Seeded.oneOf(
                random,
                "color " + Seeded.oneOf(random, "0,100,", "120,50,") + Seeded.oneOf(random, 40, 100),
                "color " + Seeded.oneOf(random, "ON", "OFF", "30", "INCREASE", "3000 K"),
                "color-temperature " + Seeded.oneOf(random, "33", "INCREASE"),
                "effect " + Seeded.oneOf(random, "none", "ramp", "ramp", "ramp"),
                "palette " + Seeded.oneOf(random, "default", "ocean", "color", "red;blue"),
                "effect-intensity " + random.nextInt(101),
                "effect-shape " + Seeded.oneOf(random, "auto", "mirror", "rows", "rings"),
                Seeded.oneOf(random, "effect-reverse ", "effect-beat ") + Seeded.oneOf(random, "ON", "OFF"),
                "background " + Seeded.oneOf(random, "240,100,30", "OFF"),
                "progress " + Seeded.oneOf(random, "0", "20", "70", "INCREASE"),
                Seeded.oneOf(random, "gradient red;blue", "setPixels 6-9 blue", "image heart", "image none"),
                Seeded.oneOf(random, "wipe green 500 false", "fadeTo blue 500", "fadeTo OFF 500"));
    }

    private static String anyLine(Random random) {
        return Seeded.oneOf(
                random,
                anyLook(random),
                anyLook(random),
                anyLook(random),
                "preset " + Seeded.oneOf(random, "P", "List", "none"),
                Seeded.oneOf(random, "savePreset P", "adaptive ON", "adaptive ON", "adaptive OFF"),
                "timer " + Seeded.oneOf(random, "1 h", "1", "0"),
                Seeded.oneOf(random, "overlay mark 7-8 blue 0", "overlay night 5-12 ramp 3600", "removeOverlay mark"));
    }

    private static void send(ChainRig rig, String line) {
        rig.send(LIGHTS.stream().map(light -> light + " " + line).toArray(String[]::new))
                .pass(1500);
    }

    private static List<String> doAnything(ChainRig rig, Random random) {
        List<String> lines = new ArrayList<>(List.of("savePreset P", "savePlaylist List P 3600"));
        Stream.generate(() -> anyLine(random)).limit(2 + random.nextInt(10)).forEach(lines::add);
        lines.forEach(line -> send(rig, line));
        return lines;
    }

    private static int[] ledsOf(String light, ChainRig rig) {
        return light.equals(ChainRig.CHAIN)
                ? rig.picture().stream().mapToInt(Integer::intValue).toArray()
                : IntStream.range(0, 16)
                        .flatMap(led -> IntStream.of(rig.shown(light).led(led)))
                        .toArray();
    }

    /** But for the timer, which runs. */
    private static List<String> readings(String light, ChainRig rig) {
        Map<String, String> all = TwoStrips.readings(rig, List.of(light));
        all.remove(light + " " + ChannelSpec.TIMER.id());
        return all.entrySet().stream()
                .map(reading -> reading.toString().substring(light.length()))
                .toList();
    }

    /** Dither may differ by a step. */
    private static void assertAlike(int[] leds, int[] wanted, Object lines) {
        for (int at = 0; at < wanted.length; at++) {
            assertThat(leds[at]).as("LED %d after %s", at / 3, lines).isCloseTo(wanted[at], within(1));
        }
    }

    @Test
    void aChainShowsAndReadsWhatOneStripWould() {
        Seeded.forAll(30, random -> {
            ChainRig rig = started(random);
            List<String> lines = doAnything(rig, random);
            assertAlike(ledsOf(ChainRig.CHAIN, rig), ledsOf("one", rig), lines);
            assertThat(readings(ChainRig.CHAIN, rig)).as("%s", lines).isEqualTo(readings("one", rig));
            rig.engine().close();
        });
    }

    @Test
    void aRestartChangesNothing() {
        Seeded.forAll(15, random -> {
            ChainRig rig = started(random);
            List<String> lines = doAnything(rig, random);
            List<int[]> leds = LIGHTS.stream().map(light -> ledsOf(light, rig)).toList();
            List<List<String>> read =
                    LIGHTS.stream().map(light -> readings(light, rig)).toList();
            rig.restart().pass(1500);
            for (int light = 0; light < LIGHTS.size(); light++) {
                assertAlike(ledsOf(LIGHTS.get(light), rig), leds.get(light), LIGHTS.get(light) + lines);
                assertThat(readings(LIGHTS.get(light), rig)).as("%s", lines).isEqualTo(read.get(light));
            }
            rig.engine().close();
        });
    }

    @Test
    void aPresetBringsItsLedsBackFromAnyState() {
        Seeded.forAll(15, random -> {
            ChainRig rig = started(random);
            List<String> lines = Stream.generate(() -> anyLook(random))
                    .limit(1 + random.nextInt(8))
                    .toList();
            lines.forEach(line -> send(rig, line));
            send(rig, "savePreset Kept");
            List<int[]> leds = LIGHTS.stream().map(light -> ledsOf(light, rig)).toList();
            List<String> between = doAnything(rig, random);
            Stream.of("removeOverlay mark", "removeOverlay night", "timer 0").forEach(line -> send(rig, line));
            send(random.nextBoolean() ? rig : rig.restart(), "preset Kept");
            for (int light = 0; light < LIGHTS.size(); light++) {
                assertAlike(ledsOf(LIGHTS.get(light), rig), leds.get(light), LIGHTS.get(light) + lines + between);
            }
            rig.engine().close();
        });
    }
}
