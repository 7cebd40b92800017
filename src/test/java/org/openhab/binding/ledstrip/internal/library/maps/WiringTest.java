package org.openhab.binding.ledstrip.internal.library.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.testing.Rig;

/** Every number here was worked out by following the wire on paper. */
class WiringTest {
    /** For each pixel in rows from the top left, the LED that setPixels lights. */
    private static String wired(int leds, String parameters) {
        Rig rig = Rig.started("leds=" + leds + " " + parameters);
        return IntStream.range(0, leds)
                .mapToObj(pixel -> String.valueOf(rig.send("desk color OFF", "desk setPixels " + pixel + " red")
                        .letters()
                        .indexOf('R')))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            rows,           top-left,     0 1 2 3   4 5 6 7    8 9 10 11
            rows,           top-right,    3 2 1 0   7 6 5 4    11 10 9 8
            rows,           bottom-left,  8 9 10 11 4 5 6 7    0 1 2 3
            rows,           bottom-right, 11 10 9 8 7 6 5 4    3 2 1 0
            rows-zigzag,    top-left,     0 1 2 3   7 6 5 4    8 9 10 11
            rows-zigzag,    top-right,    3 2 1 0   4 5 6 7    11 10 9 8
            rows-zigzag,    bottom-left,  8 9 10 11 7 6 5 4    0 1 2 3
            rows-zigzag,    bottom-right, 11 10 9 8 4 5 6 7    3 2 1 0
            columns,        top-left,     0 3 6 9   1 4 7 10   2 5 8 11
            columns,        top-right,    9 6 3 0   10 7 4 1   11 8 5 2
            columns,        bottom-left,  2 5 8 11  1 4 7 10   0 3 6 9
            columns,        bottom-right, 11 8 5 2  10 7 4 1   9 6 3 0
            columns-zigzag, top-left,     0 5 6 11  1 4 7 10   2 3 8 9
            columns-zigzag, top-right,    11 6 5 0  10 7 4 1   9 8 3 2
            columns-zigzag, bottom-left,  2 3 8 9   1 4 7 10   0 5 6 11
            columns-zigzag, bottom-right, 9 8 3 2   10 7 4 1   11 6 5 0
            """)
    void eachWiringFromEachCorner(String wiring, String origin, String leds) {
        assertThat(wired(12, "width=4 wiring=" + wiring + " origin=" + origin)).isEqualTo(leds.replaceAll(" +", " "));
    }

    @Test
    void withAnEvenNumberOfRowsTheZigzagStillStartsAtItsCorner() {
        assertThat(wired(6, "width=3 origin=bottom-left")).isEqualTo("5 4 3 0 1 2");
        assertThat(wired(6, "width=3")).isEqualTo("0 1 2 5 4 3");
    }

    @Test
    void tilesFollowEachOther() {
        assertThat(wired(16, "width=4 tiles=2x2")).isEqualTo("0 1 4 5 3 2 7 6 8 9 12 13 11 10 15 14");
        assertThat(wired(16, "width=4 tiles=2x2 tileWiring=rows-zigzag tilesTurned=true"))
                .isEqualTo("0 1 4 5 3 2 7 6 14 15 10 11 13 12 9 8");
        assertThat(wired(8, "width=4 tiles=2x1 tileOrigin=top-right wiring=columns"))
                .isEqualTo("4 6 0 2 5 7 1 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            width=3                  | 10 LEDs do not fill whole rows of 3
            width=5 tiles=2x1        | cannot be cut into that many equal panels
            tiles=2x1                | needs a width
            width=5 tiles=2          | such as 2x1
            width=5 wiring=rowz      | Did you mean 'rows'?
            map=tree                 | Put its file in maps/
            """)
    void aLayoutThatCannotBeIsRefusedWithItsCure(String parameters, String message) {
        assertThatThrownBy(() -> Rig.started(parameters)).hasMessageContaining(message);
    }
}
