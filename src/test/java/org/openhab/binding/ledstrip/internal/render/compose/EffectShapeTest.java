package org.openhab.binding.ledstrip.internal.render.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.internal.model.EffectShape;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInEffects;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInPalettes;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.Panel;
import org.openhab.binding.ledstrip.testing.Rig;

/** An effect lies on its light as {@code effect-shape} says, and the palette {@code random} drifts. */
class EffectShapeTest {
    /** Red on the first third of its line, and blue on the rest. */
    private static final Effect START = new Effect() {
        @Override
        public String id() {
            return "start";
        }

        @Override
        public String label() {
            return "Start";
        }

        @Override
        public void draw(Canvas canvas) {
            for (int pixel = 0; pixel < canvas.size(); pixel++) {
                canvas.set(pixel, pixel < canvas.size() / 3.0 ? 0xFF0000 : 0x0000FF, 1);
            }
        }
    };

    private static Rig showing(String parameters, String shape, String reverse) {
        Rig rig = Rig.started(parameters);
        rig.engine().effects().add(START);
        return rig.send("desk color white", "desk effect start")
                .send("desk effect-shape " + shape, "desk effect-reverse " + reverse)
                .pass(1000);
    }

    @ParameterizedTest
    @CsvSource({
        "auto,    OFF, RRBBB RRBBB RRBBB RRBBB RRBBB",
        "mirror,  OFF, RBBBR RBBBR RBBBR RBBBR RBBBR",
        "mirror,  ON,  BBRBB BBRBB BBRBB BBRBB BBRBB",
        "rows,    OFF, BBBBB BBBBB BBBBB RRRRR RRRRR",
        "rows,    ON,  RRRRR RRRRR BBBBB BBBBB BBBBB",
        "columns, ON,  BBBRR BBBRR BBBRR BBBRR BBBRR",
        "Rings,   OFF, BBBBB BBRBB BRRRB BBRBB BBBBB",
        "arcs,    OFF, RRRBB RRRBB RRBBB BBBBB BBBBB",
        "corners, OFF, RRBBB RRBBB BBBBB BBBBB BBBBB",
        "rays,    OFF, BBBBB BBBBB BBRRR BBRRR BRRRR"
    })
    void onAPanel(String shape, String reverse, String rows) {
        assertThat(Panel.of(showing("leds=25 width=5", shape, reverse)).strip().replace('\n', ' '))
                .isEqualTo(rows);
    }

    @ParameterizedTest
    @CsvSource({"mirror, OFF, RRBBBBBRR", "mirror, ON, BBBRRRBBB", "rings, OFF, RRRBBBBBB", "rings, ON, BBBBBBRRR"})
    void onAStrip(String shape, String reverse, String letters) {
        assertThat(showing("leds=9", shape, reverse).letters()).isEqualTo(letters);
    }

    @Test
    void aChainIsMirroredAsAWhole() {
        ChainRig rig = ChainRig.started("strips=a,b", "a leds=3", "b leds=6");
        rig.engine().effects().add(START);
        rig.send("all color white", "all effect start", "all effect-shape mirror")
                .pass(1000);

        assertThat(rig.letters().replace(" ", "")).isEqualTo("RRBBBBBRR");
    }

    @Test
    void itIsKeptInAPresetAndOverARestart() {
        Rig rig = Rig.started("")
                .keepingPresetsInMemory()
                .send("desk effect comet", "desk effect-shape mirror", "desk savePreset P");

        assertThat(rig.send("desk effect-shape auto", "desk preset P").reads("desk effect-shape"))
                .isEqualTo("mirror");
        assertThat(rig.restart("").reads("desk effect-shape")).isEqualTo("mirror");
        assertThatThrownBy(() -> rig.send("desk effect-shape ring")).hasMessageContaining("rings");
    }

    @Test
    void everyEffectTakesEveryShapeOnAnyLayout() {
        List<Layout> layouts = List.of(Layout.line(1), Layout.grid(1, 4), Layout.grid(5, 3), Layout.of(new double[][] {
            {0, 0}, {3, 1}, {1, 7}
        }));
        for (Effect effect : BuiltInEffects.all()) {
            for (EffectShape shape : EffectShape.values()) {
                for (Layout layout : layouts) {
                    PixelCanvas canvas = new PixelCanvas(layout, BuiltInPalettes.RANDOM.palette(), 0.5f, 1);
                    canvas.lieAs(shape, true);
                    canvas.draw(effect, 0.5);
                    if (shape == EffectShape.MIRROR && layout.width() == 5) {
                        assertThat(canvas.green(5)).as(effect.id()).isEqualTo(canvas.green(9));
                    }
                }
            }
        }
    }

    @Test
    void theRandomPaletteMovesOnWithoutAJumpAndNeverFades() {
        PaletteDrift drift = new PaletteDrift(7);
        Set<Integer> sets = new HashSet<>();
        int before = -1;
        for (int frame = 0; frame < 3000; frame++) {
            drift.moveTo(frame / 50.0);
            int rgb = drift.colorAlong(1);
            int strongest = 0;
            for (int shift = 0; shift <= 16; shift += 8) {
                strongest = Math.max(strongest, (rgb >> shift) & 0xFF);
                assertThat(before < 0 ? 0 : ((rgb >> shift) & 0xFF) - ((before >> shift) & 0xFF))
                        .isBetween(-12, 12);
            }
            assertThat(strongest).isGreaterThan(150);
            before = rgb;
            if (frame % 300 == 0) {
                sets.add(rgb);
            }
        }
        assertThat(sets).hasSize(10);
    }

    @Test
    void aStillEffectChangesColourInTheRandomPaletteAlone() {
        Rig rig = Rig.started("").send("desk color white", "desk effect breathe", "desk palette Random Cycle");
        Set<String> seen = new HashSet<>();
        IntStream.range(0, 40).forEach(second -> seen.add(rig.pass(1000).letters()));

        assertThat(rig.reads("desk palette")).isEqualTo("random");
        assertThat(seen).hasSizeGreaterThan(2);
    }
}
