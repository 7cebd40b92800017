package org.openhab.binding.ledstrip.internal.render.compose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.render.pixel.PixelFormat;
import org.openhab.binding.ledstrip.testing.Frame;

class TestPatternTest {
    @Test
    void itOpensWithOneRedTwoGreenThreeBlueAndMarksEveryTenthAndTheLast() {
        Frame frame = new Frame(0, "", 3, TestPattern.frame(25, new PixelFormat(3)));
        assertThat(frame.letters()).isEqualTo("RGGBBB" + "W".repeat(18) + "R");
        assertThat(IntStream.range(6, 24).filter(led -> frame.peak(led) > 50)).containsExactly(9, 19);
        assertThat(IntStream.range(0, 25).map(frame::peak).max().orElseThrow()).isLessThan(70);
    }

    @Test
    void onAnRgbwStripItsWhiteIsTheWhiteLed() {
        assertThat(new Frame(0, "", 4, TestPattern.frame(11, new PixelFormat(4))).led(9))
                .containsExactly(0, 0, 0, 65);
        assertThat(TestPattern.explanation("GRBW", 11))
                .anyMatch(line -> line.endsWith("set colorOrder to RGBW"))
                .anyMatch(line -> line.endsWith("not RGBW"));
    }

    /** The strip lights its own order's colour for each byte, whatever we meant by that byte. */
    @ParameterizedTest
    @ValueSource(strings = {"RGB", "RBG", "GBR", "BRG", "BGR"})
    void whatAPersonSeesLeadsToTheStripsRealOrder(String real) {
        Map<Character, String> names = Map.of('R', "red", 'G', "green", 'B', "blue");
        Function<Character, String> seen = meant -> names.get(real.charAt("GRB".indexOf(meant)));
        assertThat(TestPattern.explanation("GRB", 30))
                .contains("  1 " + seen.apply('R') + ", 2 " + seen.apply('G') + ", 3 " + seen.apply('B')
                        + ": set colorOrder to " + real);
    }
}
