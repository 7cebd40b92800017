package org.openhab.binding.ledstrip.internal.library.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.testing.Rig;

class MapFileTest {
    @TempDir
    Path folder;

    private void write(String json) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("maps")).resolve("Shape.json"), json.replace('\'', '"'));
    }

    private Rig mapped(int leds, String json) throws IOException {
        write(json);
        return Rig.started("").in(folder).configure("map=shape leds=" + leds);
    }

    private static Layout layoutOf(Rig rig) {
        return rig.strip().view().orElseThrow().layout();
    }

    @Test
    void aLedmapNamesTheLedOfEachCellAndLeavesOthersDark() throws IOException {
        Rig rig = mapped(6, "{'n': 'x', 'width': 3, 'height': 2,\n 'map' : [ -1, 4, 65535,\n 2, 1, 0, ] }");
        assertThat(rig.send("desk setPixels 1 red", "desk setPixels 3 blue").letters())
                .isEqualTo("..B.R.");
        assertThat(rig.send("desk color red").letters()).isEqualTo("RRR.R.");
        assertThat(rig.send("desk flash blue 1").pass(200).letters()).isEqualTo("BBB.B.");
        assertThat(rig.pass(600).send("desk effect rainbow").letters()).matches("[^.]{3}\\.[^.]\\.");
    }

    @Test
    void ledsThatAMapLeavesOutCanBeASegment() throws IOException {
        Rig rig = mapped(6, "{'width': 2, 'map': [0, 1, 3, 2]}").segment("tail range=4-5");
        assertThat(rig.send("tail color blue").letters()).isEqualTo("....BB");
    }

    @Test
    void cellsPastAShortMapKeepTheirNumber() throws IOException {
        assertThat(mapped(5, "{'map': [2, 1, 0]}")
                        .send("desk setPixels 0 red", "desk setPixels 4 blue")
                        .letters())
                .isEqualTo("..R.B");
    }

    @Test
    void entriesPastTheGridAreLeftOut() throws IOException {
        Rig rig = mapped(5, "{'width': 2, 'height': 2, 'map': [3, 2, 0, 1, 4, 5, 6]}");
        assertThat(rig.send("desk color blue", "desk setPixels 0 red").letters())
                .isEqualTo("BBBR.");
    }

    @ParameterizedTest
    @CsvSource({
        "wiring=rows, R.GBBW",
        "wiring=rows-zigzag, R.WBBG",
        "wiring=columns-zigzag, GBR.BW",
        "tiles=2x1, RBG.WB"
    })
    void gapsAreSkippedAlongTheWire(String wiring, String letters) throws IOException {
        write("[-1, 1, 0, -1,\n 1, 1, 1, 1]");
        Rig rig = Rig.started("").in(folder).configure("map=shape leds=6 width=4 " + wiring);

        rig.send("desk color blue", "desk setPixels 1 red", "desk setPixels 4 lime", "desk setPixels 7 white");
        assertThat(rig.letters()).isEqualTo(letters);
        assertThatThrownBy(() -> rig.configure("leds=5")).hasMessageContaining("there are only 5");
    }

    @Test
    void pointsCountFromTheTopLeftAndKeepTheirPlaces() throws IOException {
        Rig rig = mapped(4, "[[10, 37], [-20, 100], [80, 0], [3.5, 37],]");
        assertThat(rig.send("desk setPixels 0 red", "desk setPixels 1 lime", "desk setPixels 2 blue")
                        .letters())
                .isEqualTo("B.RG");
        Layout layout = layoutOf(rig);
        assertThat(layout.kind()).isEqualTo(Layout.Kind.FREE);
        assertThat(layout.x(2)).isEqualTo(0.3f);
        assertThat(layout.y(2)).isEqualTo(0.37f);
        assertThat(layout.z(2)).isEqualTo(0.5f);
    }

    @Test
    void pointsOnAGridAreThatGridThoughTheyAreRounded() throws IOException {
        Layout layout = layoutOf(mapped(8, "[[0,0],[0.333,0],[0.667,0],[1,0],[1,1],[0.667,1],[0.333,1],[0,1]]"));
        assertThat(layout).isEqualTo(Layout.grid(4, new int[] {0, 1, 2, 3, 7, 6, 5, 4}));
    }

    @Test
    void aTreeThatIsTallestAlongZStandsOnIt() throws IOException {
        Rig rig = mapped(3, "[[0, 1, 0], [2, 0, 4], [1, 1, 9]]");
        assertThat(rig.send("desk setPixels 0 red").letters()).isEqualTo("..R");
        assertThat(layoutOf(rig).z(0)).isEqualTo(1);
    }

    @Test
    void anEditShowsWithinThreeSecondsAndABadOneStopsNothing() throws IOException {
        Rig rig = mapped(4, "{'map': [0, 1, 2, 3]}").send("desk color red", "desk progress 25");
        assertThat(rig.letters()).isEqualTo("R...");
        write("{'map': [3, 2, 1, 0] }");
        assertThat(rig.pass(3000).letters()).isEqualTo("...R");
        write("{'map': [3, 2,\n 'one']}");
        assertThat(rig.pass(3000).send("desk progress 50").letters()).isEqualTo("..RR");
        assertThat(rig.notices).anyMatch(notice -> notice.contains("Shape.json, line 2"));
        Files.delete(folder.resolve("maps/Shape.json"));
        assertThat(rig.pass(3000).send("desk progress 75").letters()).isEqualTo(".RRR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'map': [0, 1, 9]}                            | is for 10 LEDs, but there are only 4
            {'widht': 2, 'map': [0, 1]}                   | Did you mean 'width'?
            [0, 1, 3, 2]                                  | If these are LED numbers
            {'width': 999, 'height': 999, 'map': [0]}     | the limit is 65536
            {'map': [-1]}                                 | names no LED
            {'map': []}                                   | a list with entries
            {'leds': [1]}                                 | there is no "map"
            [1, 1, 0, -1]                                 | Set width to the cells in a row
            [[0, 0], [1, 0, 0]]                           | the point of LED 1 has 3 numbers
            [[0, 0], [1, null]]                           | one number is needed
            [[0, 0], [1, 1e300]]                          | must be from
            """)
    void aBadMapNamesItsCause(String json, String message) {
        assertThatThrownBy(() -> mapped(4, json)).hasMessageContaining(message);
    }

    @Test
    void anyPointsMakeALayoutWithEachLedOnceThatCanBeTurnedRound() {
        Random random = new Random(15);
        for (int round = 0; round < 300; round++) {
            int axes = 2 + random.nextInt(2);
            int[] spread = random.ints(axes, 1, 1 + (2 << random.nextInt(9))).toArray();
            double[][] points = Stream.generate(() ->
                            IntStream.of(spread).mapToDouble(random::nextInt).toArray())
                    .limit(1 + random.nextInt(40))
                    .toArray(double[][]::new);
            Layout layout = Layout.of(points);
            Layout turned = layout.turned();
            assertThat(IntStream.range(0, layout.size()).map(layout::led).sorted())
                    .containsExactlyElementsOf(
                            IntStream.range(0, points.length).boxed().toList());
            for (int pixel = 0; pixel < layout.size(); pixel++) {
                assertThat(layout.pixelAt(layout.column(pixel), layout.row(pixel)))
                        .isBetween(0, pixel);
                assertThat(turned.x(layout.size() - 1 - pixel)).isCloseTo(1 - layout.x(pixel), within(1e-4f));
                assertThat(turned.down(layout.size() - 1 - pixel)).isCloseTo(1 - layout.down(pixel), within(1e-4f));
            }
        }
    }
}
