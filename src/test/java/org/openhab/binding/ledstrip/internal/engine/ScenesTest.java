package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.Seeded;
import org.openhab.binding.ledstrip.testing.TwoStrips;

/** A scene sends the states that it captured back one by one, in the order in which its items were picked. */
class ScenesTest {
    private static final List<String> ITEMS = List.of("color", "effect", "palette", "effect-speed", "effect-intensity");

    /** One colour or one effect along all of the light, lit or dark. */
    private static List<String> anyLookOfAScene(Random random) {
        String effect = Seeded.oneOf(random, "none", "ramp", "shade");
        List<String> look = new ArrayList<>(List.of(
                "color " + Seeded.oneOf(random, "0,100,", "120.4,50.2,", "200,10,")
                        + Seeded.oneOf(random, 1, 33.3, 100),
                "effect none",
                "color " + Seeded.oneOf(random, "ON", "ON", "3000 K", "DECREASE"),
                "effect " + effect,
                // An effect with colours of its own that is given the light's needs a preset.
                "palette "
                        + Seeded.oneOf(random, "default", "ocean", "red;blue", effect.equals("ramp") ? "ice" : "color"),
                "effect-speed " + random.nextInt(101),
                "effect-intensity " + random.nextInt(101)));
        if (random.nextInt(5) == 0) {
            look.add("color OFF");
        }
        return look;
    }

    @Test
    void theCapturedStatesGiveTheSameLedsInAnyOrderFromAnyState() {
        Seeded.forAll(600, random -> {
            ChainRig rig = TwoStrips.started(0);
            String light = TwoStrips.LIGHTS.get(random.nextInt(TwoStrips.LIGHTS.size()));
            doAnything(rig, random);
            anyLookOfAScene(random).forEach(line -> rig.send(light + " " + line));
            List<Integer> before = ledsOf(light, rig);
            List<String> scene = new ArrayList<>(ITEMS.stream()
                    .map(item -> light + " " + item + " " + rig.reads(light + " " + item))
                    .toList());
            String color = rig.reads(light + " color");
            if (random.nextBoolean()) {
                // The Switch and Dimmer items of the same light.
                scene.add(light + " color " + color.split(",")[2]);
                scene.add(light + " color " + (color.endsWith(",0") ? "OFF" : "ON"));
            }
            Collections.shuffle(scene, random);

            List<String> between = doAnything(rig, random);
            scene.forEach(line -> rig.send(line).pass(Seeded.oneOf(random, 0, 500)));

            assertThat(ledsOf(light, rig)).as("%s after %s", scene, between).isEqualTo(before);
        });
    }

    private static List<String> doAnything(ChainRig rig, Random random) {
        List<String> lines = Stream.generate(() -> TwoStrips.anyLine(random))
                .limit(random.nextInt(8))
                .toList();
        rig.send(lines.toArray(String[]::new));
        return lines;
    }

    /** With what lies over or under the light taken away. */
    private static List<Integer> ledsOf(String light, ChainRig rig) {
        for (String other : TwoStrips.LIGHTS) {
            rig.send(other + " removeOverlay mark", other + " removeOverlay night");
        }
        if (light.matches("[ab]")) {
            rig.send((light.equals("a") ? "b" : "a") + " color OFF");
        }
        List<Integer> all = rig.pass(300).picture();
        return switch (light) {
            case "a" -> all.subList(0, 3 * 4);
            case "b" -> all.subList(3 * 2, 3 * 6);
            case "s" -> all.subList(0, 3 * 8);
            case "t" -> all.subList(3 * 8, 3 * 16);
            default -> all;
        };
    }

    @Test
    void aSceneOfADarkLightNamesNoLookThoughOnBringsItBack() {
        Rig rig = Rig.started("").send("desk effect rainbow", "desk color OFF");
        assertThat(List.of(rig.reads("desk color"), rig.reads("desk effect"))).containsExactly("277,3,0", "none");
        assertThat(rig.send("desk color ON").reads("desk effect")).isEqualTo("rainbow");
        assertThat(rig.send("desk text Hi", "desk color OFF").reads("desk text"))
                .isEmpty();
        assertThat(rig.send("desk image heart", "desk color OFF").reads("desk image"))
                .isEqualTo("none");
    }

    @Test
    void progressAlwaysReadsANumber() {
        Rig rig = Rig.started("");
        assertThat(rig.reads("desk progress")).isEqualTo("100");
        assertThat(rig.send("desk progress 60").letters()).isEqualTo("WWWWWW....");
        assertThat(rig.send("desk effect fire").reads("desk progress")).isEqualTo("100");
    }
}
