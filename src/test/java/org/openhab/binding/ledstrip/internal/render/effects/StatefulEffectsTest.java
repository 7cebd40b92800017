package org.openhab.binding.ledstrip.internal.render.effects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.effect.StatefulEffect;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.compose.PixelCanvas;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.Seeded;

/** Effects that remember: their steps, and what becomes of their state when a knob changes. */
class StatefulEffectsTest {
    /** Lights one LED for every step so far, a step being a second. */
    private static final class Counter implements StatefulEffect {
        @Override
        public String id() {
            return "counter";
        }

        @Override
        public String label() {
            return "Counter";
        }

        @Override
        public double stepSeconds() {
            return 1;
        }

        @Override
        public float[] start(Canvas canvas) {
            return new float[1];
        }

        @Override
        public void step(Canvas canvas, float[] state, long number) {
            // Counting by intensity shows whether the state was kept or worked out again.
            state[0] += canvas.intensity() * 2;
        }

        @Override
        public void draw(Canvas canvas, float[] state, float share) {
            Brush.bar(canvas, 0, state[0], canvas.colorAlong(0), 1);
        }
    }

    static Stream<Effect> effects() {
        return BuiltInEffects.all().stream().filter(StatefulEffect.class::isInstance);
    }

    private static Rig counting(String... segments) {
        Rig rig = Rig.started("leds=20", segments);
        rig.engine().effects().add(new Counter());
        return rig.send("desk color red", "desk effect counter");
    }

    @Test
    void theStateOutlivesAChangeOfIntensityPaletteAndSpeed() {
        Rig rig = counting().pass(3500);
        assertThat(rig.letters()).isEqualTo("RRR.................");
        assertThat(rig.send("desk effect-intensity 100").pass(2000).letters()).isEqualTo("RRRRRRR.............");
        assertThat(rig.send("desk palette blue;blue").pass(1000).letters()).isEqualTo("BBBBBBBBB...........");
        assertThat(rig.send("desk effect-speed 0").pass(8000).letters()).isEqualTo("BBBBBBBBBBB.........");
    }

    @Test
    void segmentsThatPartGoOnFromTheSameStateAtTheirOwnSpeeds() {
        Rig rig = counting("slow range=0-5").pass(3500).send("slow effect-speed 0");
        assertThat(rig.pass(8000).letters()).isEqualTo("RRRR..RRRRR.........");
    }

    @Test
    void anotherEffectInBetweenStartsItAgain() {
        Rig rig = counting().pass(9500).send("desk effect fire").pass(1000).send("desk effect counter");
        assertThat(rig.pass(2500).letters()).isEqualTo("RR..................");
    }

    @Test
    void aLongGapIsNotCaughtUpOn() {
        PixelCanvas canvas = new PixelCanvas(200, Palette.of(0xFF0000), 0.5f, 1);
        canvas.draw(new Counter(), 1e9);
        assertThat(new float[] {canvas.red(127), canvas.red(128)}).containsExactly(1, 0);
    }

    @ParameterizedTest
    @MethodSource("effects")
    void showsTheSameAtAnyFrameRate(Effect effect) {
        for (Layout layout : List.of(Layout.line(60), Layout.grid(16, 16))) {
            Film steady = Film.of(effect).on(layout);
            for (double time = 0; time < 20; time += 0.01) {
                steady.frame(time);
            }
            float[] expected = steady.frame(20);
            Seeded.forAll(3, random -> {
                Film ragged = Film.of(effect).on(layout);
                for (double time = 0; time < 20; time += random.nextDouble(3)) {
                    ragged.frame(time);
                }
                assertThat(ragged.frame(20)).isEqualTo(expected);
            });
        }
    }

    @Test
    void aGliderCrossesTheEdgeOfLifeOneCellInFourSteps() {
        Canvas canvas = new PixelCanvas(Layout.grid(8, 8), Palette.LIGHT_COLOR, 0.5f, 1);
        float[] world = new float[128];
        IntStream.of(5 * 8 + 6, 6 * 8 + 7, 7 * 8 + 5, 7 * 8 + 6, 7 * 8 + 7).forEach(cell -> world[cell] = 1.5f);
        for (int number = 1; number <= 4; number++) {
            new GameOfLife().step(canvas, world, number);
        }
        assertThat(IntStream.range(0, 64).filter(cell -> world[cell] > 0)).containsExactly(0, 6, 7, 6 * 8 + 7, 7 * 8);
    }

    @Test
    void sortingEndsInThePalettesOrder() {
        float[] frame = Film.of(new Sorting())
                .withPalette(Palette.of(0, 0xFF0000))
                .withIntensity(0)
                .frame(9);
        assertThat(IntStream.range(0, 60).mapToObj(led -> frame[led * 3]))
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
