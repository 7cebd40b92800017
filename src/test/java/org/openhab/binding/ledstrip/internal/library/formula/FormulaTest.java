package org.openhab.binding.ledstrip.internal.library.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.compose.PixelCanvas;
import org.openhab.binding.ledstrip.testing.Seeded;

/** What formulas work out, and how their faults are told. */
class FormulaTest {
    private static final Layout ONE = Layout.line(1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3 | 7
            10 - 4 - 3 | 3
            -2 ^ 2 | -4
            2 ^ 3 ^ 0 | 2
            2 ** -1 | 0.5
            -1 % 4 | 3
            not 1 > 2 and 3 | 1
            !0 + 1 | 2
            0 ? 1 : 0 ? 2 : 3 | 3
            if(0 / 0, 1, 2) | 2
            6 × 2 − 8 ÷ 4; | 10
            ROUND(2.5) + Round(-2.5) | 1
            frac(-0.25) | 0.75
            clamp(7) + clamp(7, 2, 4) | 5
            mix(2, 4, 0.25) | 2.5
            smoothstep(0, 4, 1) | 0.15625
            hypot(3, 4) + hypot(2, 3, 6) | 12
            wave(0) + wave(0.25) | 1.5
            triangle(1.25) + triangle(0.5) | 1.5
            square(0.4) + square(0.4, 0.3) | 1
            t + intensity + n + i | 4.25
            {Outside} + {missing} + known({outside}) + known({missing}) | -2.5
            random(-0) == random(0) | 1
            """)
    void worksOut(String expression, double expected) {
        Drawn drawn = Drawn.of(
                "red = 0.5 + (" + expression.replace(";", "") + ") / 32" + (expression.endsWith(";") ? ";" : ""),
                ONE,
                3,
                "outside",
                "-3.5 °C");
        assertThat((drawn.reds()[0] - 0.5) * 32).isCloseTo(expected, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            green = 0.2 | 003300
            hue = 1 / 12 | FF8000
            hue = -1 / 3 | 0000FF
            hue = 0.5 / saturation = 0.4 / level = 0.6 | 5C9999
            position = 7 | FF00C0
            position = 0 / level = 0.2 | 330000
            level = 0.2 / blue = level | 000033
            red = 1/0 / green = 0/0 / blue = -1/0 | FF0000
            hue = 1/0 / saturation = 9 / level = 1e300 | FF0000
            position = sqrt(-1) | FF0000
            x = 2 * x / red = x | FF0000
            """)
    void paints(String lines, String hex) {
        assertThat(Drawn.of(lines.replaceAll(" / (?=\\w+ =)", "\n"), ONE, 0).hex(0))
                .isEqualTo(hex);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            red = intensty | 7 | Did you mean 'intensity'?
            red = charge | 7 | put it in { }
            red = noize(x) | 7 | Did you mean 'noise'?
            red = sin | 7 | Write sin(a)
            red = sin(0,5) | 7 | decimals with a point
            red = mix(1, 2) | 7 | takes 3 numbers, but has 2
            red = 0,5 | 8 | decimals with a point
            red = 2x | 8 | To multiply, write *
            red = (1 + x | 7 | Add a ')'
            red = 1 + x) | 12 | has no '('
            red = 1 +  # more | 10 | missing before the end of the line
            red = i = 3 | 9 | write ==
            red = 0 < x < 1 | 13 | a < b and b < c
            red = x ? 1 | 12 | condition ? then : else
            red = {charge | 7 | not closed
            red = {} | 7 | needs a name
            red = known(x) | 13 | known({charge})
            red = 1e999 | 7 | too large
            red = $ | 7 | Remove it
            var red = 1 | 5 | one name and '='
            gren = 1 | 1 | Did you mean 'green'?
            """)
    void aFaultNamesItsPlaceAndCure(String line, int column, String cure) {
        assertThatThrownBy(() -> Formula.read("bad", "\uFEFF# A slip\r\n\r\n" + line))
                .hasMessageStartingWith("Line 3, column " + column + ": ")
                .hasMessageContaining(cure);
    }

    @Test
    void outputsOfTwoKindsAreASlip() {
        assertThatThrownBy(() -> Formula.read("bad", "red = 1\nlevel = x"))
                .hasMessageStartingWith("Line 2, column 1: 'level' does not go with 'red'.");
    }

    @Test
    void sizeAndDepthAreTakenUpToTheirLimits() {
        assertThat(Drawn.of("red = " + "(".repeat(32) + 1 + ")".repeat(32), ONE, 0)
                        .letters())
                .isEqualTo("R");
        assertThat(Drawn.of("red = 1" + "*1".repeat(498), ONE, 0).letters()).isEqualTo("R");
        for (String deep : List.of("(", "-", "not ", "2^", "abs(", "1?1:")) {
            assertThatThrownBy(() -> Formula.read("deep", "red = " + deep.repeat(3000) + 1))
                    .hasMessageContaining("32 deep");
        }
        assertThatThrownBy(() -> Formula.read("long", "red = 1" + "*1".repeat(500)))
                .hasMessageContaining("more than 500");
        assertThatThrownBy(() -> Formula.read("long", " ".repeat(16_385))).hasMessageContaining("16384");
    }

    @Test
    void anyTextDrawsOrIsRefusedWithAPlaceInIt() {
        int[] drawn = {0};
        Seeded.forAll(6000, random -> {
            StringBuilder text = new StringBuilder(RandomFormula.of(random).ours());
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(3),
                        Seeded.jumble(
                                random, 2, "(", ")", "{", "}", ",", "=", "-", "^", "?", ":", ".", "e", "9", "#", "\n",
                                "\r", "\0", "\u00A0", "\uD83D", "é", "not", "known(", "noise(", "1e308", ";"));
            }
            try {
                Drawn.of(text.toString(), Layout.grid(3, 2), random.nextDouble(1e9));
                drawn[0]++;
            } catch (FormulaFault fault) {
                String line = text.toString().lines().toList().get(fault.line() - 1);
                assertThat(fault.column()).isBetween(1, line.length() + 1);
                assertThat(fault.getMessage()).doesNotContainPattern("\\p{Cc}");
            }
        });
        assertThat(drawn[0]).isPositive();
    }

    @Test
    void randomnessIsEvenAndDiffersFromLightToLight() {
        double[] draws = Drawn.of("red = random(i, 3)", Layout.line(4000), 0).reds();
        for (int tenth = 0; tenth < 10; tenth++) {
            int bin = tenth;
            assertThat(Arrays.stream(draws)
                            .filter(draw -> (int) (draw * 10) == bin)
                            .count())
                    .isBetween(330L, 470L);
        }
        assertThat(Drawn.of("red = random(i, 3)", Layout.line(4000), 9).reds()).isEqualTo(draws);
        PixelCanvas other = new PixelCanvas(4000, Palette.LIGHT_COLOR, 0.5f, 2);
        other.draw(Formula.read("other", "red = random(i, 3)"), 0);
        assertThat(new Drawn(other).reds()).isNotEqualTo(draws);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wave(t)", "0.5 + sin(5 * t) / 2", "noise(t)", "noise(x, t, 2 * t)", "triangle(t % 7)"})
    void staysSmoothAfterAYearAtTopSpeed(String expression) {
        double year = 8 * 365.25 * 86_400;
        double[] levels = IntStream.range(0, 2000)
                .mapToDouble(milli ->
                        Drawn.of("red = " + expression, ONE, year + milli / 1e3).reds()[0])
                .toArray();
        assertThat(IntStream.range(1, levels.length).mapToDouble(at -> Math.abs(levels[at] - levels[at - 1])))
                .allMatch(change -> change < 0.005);
        assertThat(Arrays.stream(levels).distinct().count()).isGreaterThan(450);
    }

    @Test
    void aFrameAllocatesNothing() {
        String text = "hue = noise(x, y, t) + {a}\nlevel = random(i) * known({a})";
        PixelCanvas canvas = Drawn.of(text, Layout.grid(20, 20), 0, "a", "1").canvas();
        Effect formula = Formula.read("test", text);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long fewestBytes = Long.MAX_VALUE;
        for (int round = 0; round < 20; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            canvas.draw(formula, round);
            fewestBytes = Math.min(fewestBytes, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(fewestBytes).isZero();
    }
}
