package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.Seeded;
import org.openhab.binding.ledstrip.testing.TwoStrips;

/** Everyday sequences, each in a burst and slowly. See {@link TwoStrips} for the lights. */
class DoesWhatItIsToldTest {

    private static ChainRig after(String lines, int pause) {
        ChainRig rig = TwoStrips.started(0);
        String[] each = lines.split("; ");
        if (pause == 0) {
            rig.send(each);
        } else {
            Stream.of(each).forEach(line -> rig.send(line).pass(pause));
        }
        return rig.pass(300);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t color 0,100,100; t color OFF; t effect shade                          | ........ RRRRRRRR
            t color 0,100,100; t color OFF; t progress 50                           | ........ RRRR....
            t effect rainbow; t color 0,100,100                                     | ........ RRRRRRRR
            t effect rainbow; t color-temperature-abs 2700                          | ........ WWWWWWWW
            t color 0,100,100; t setPixels 0 blue                                   | ........ BRRRRRRR
            s color 0,100,100; s color OFF; a color 240,100,100                     | BBBB.... ........
            t color 0,100,100; t effect rainbow; t color OFF; t color 0,100,100     | ........ RRRRRRRR
            a color 0,100,100; b color blue; s color OFF; s color 0,100,100         | RRRRRRRR ........
            a color 0,100,100; s color OFF; s color 0,100,100                       | RRRRRRRR ........
            t effect shade; t palette ocean; t color 0,100,100                      | ........ RRRRRRRR
            s color 120,100,100; all savePreset P; all preset P; all color OFF      | ........ ........
            all color 240,100,100; s color 0,100,100; all effect none               | RRRRRRRR BBBBBBBB
            s color 0,100,100; s progress 50; s color 0,100,100                     | RRRRRRRR ........
            a color 120,100,100; s savePreset P; s preset P; s color 120,100,100    | GGGGGGGG ........
            a color 120,100,100; b color 0,100,100; a effect none                   | GGRRRR.. ........
            all color 0,100,100; all color OFF; s color ON; s color OFF; all color ON | RRRRRRRR ........
            all color 0,100,100; all color OFF; all color ON                        | RRRRRRRR RRRRRRRR
            """)
    void theLedsShowWhatWasAskedLast(String lines, String leds) {
        assertThat(after(lines, 0).letters()).isEqualTo(leds);
        assertThat(after(lines, 1000).letters()).isEqualTo(leds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t color OFF; t effect rainbow                           | t effect   | rainbow
            t color 0,100,100; t effect rainbow                     | t color    | 277,3,100
            t color 0,100,100; t effect comet                       | t color    | 0,100,100
            t color 0,100,100; t effect comet; t palette ocean      | t color    | 277,3,100
            t color 0,100,100; t progress 50                        | t color    | 277,3,100
            t color 0,100,100; t setPixels 1 blue                   | t color    | 277,3,100
            s color 0,100,100; a color OFF                          | s color    | 277,3,100
            s color 0,100,100; a color OFF; s color OFF             | s color    | 277,3,0
            s color 0,100,100; t color 0,100,100                    | all color  | 0,100,100
            s color 0,100,100; t color 120,100,100                  | all color  | 277,3,100
            t color 0,100,100; t effect rainbow; t savePreset P; t color 0,100,100; t preset P | t effect | rainbow
            t color-temperature 70; t color 0,100,100               | t color-temperature     | 70
            t color-temperature 70; t color 0,100,100               | t color-temperature-abs | UNDEF
            t color 0,100,100; t color-temperature 10               | t color-temperature-abs | 5306 K
            t color-temperature 70; t color red; t color blue; t color-temperature INCREASE | t color-temperature | 80
            a color 0,100,10; b color 0,100,100; s color 80         | a color    | 0,100,8
            a color 0,100,10; b color 0,100,100; s color 277,3,80   | b color    | 0,100,80
            a color 0,100,10; b color 0,100,100; s color DECREASE   | a color    | 0,100,9
            a color 0,100,10; t color 0,100,50; all color 100       | a color    | 0,100,20
            a color 0,100,10; t color 0,100,50; all color OFF; all color 100 | a color | 0,100,20
            """)
    void theChannelsTellTheTruth(String lines, String channel, String state) {
        assertThat(after(lines, 0).reads(channel)).isEqualTo(state);
        assertThat(after(lines, 1000).reads(channel)).isEqualTo(state);
    }

    @Test
    void dimmingToOnePercentAndBackLosesNothingAlsoOverARestart() {
        Seeded.forAll(30, random -> {
            ChainRig rig = TwoStrips.started(0);
            Stream.of("s", "a", "b", "t")
                    .forEach(light -> rig.send(light + " color 30,100," + (1 + random.nextInt(990)) / 10.0));
            List<Integer> picture = rig.pass(300).picture();
            Map<String, String> readings = TwoStrips.readings(rig, TwoStrips.LIGHTS);
            String light = Seeded.oneOf(random, "s", "all");
            String brightness = rig.reads(light + " color").split(",")[2];

            assertThat(rig.send(light + " color 37", light + " color 1")
                            .pass(300)
                            .letters())
                    .doesNotContain(".");
            rig.restart().send(light + " color " + brightness);

            assertThat(rig.pass(300).picture()).isEqualTo(picture);
            assertThat(TwoStrips.readings(rig, TwoStrips.LIGHTS)).isEqualTo(readings);
        });
    }

    @Test
    void aChainReadsTheSameAfterARestart() {
        ChainRig rig = after("s color 0,100,100; t color 120,100,100; t effect-speed 7; t effect comet", 1000);
        Map<String, String> before = TwoStrips.readings(rig, List.of(ChainRig.CHAIN));
        assertThat(TwoStrips.readings(rig.restart(), List.of(ChainRig.CHAIN))).isEqualTo(before);
    }

    @Test
    void theWhiteSliderKeepsItsNumberOverARestart() {
        assertThat(after("t color-temperature 70; t color red", 0).restart().reads("t color-temperature"))
                .isEqualTo("70");
    }

    @Test
    void aChainThatSavedWhichStripsWereOnLastHandsThatToThem() throws IOException {
        ChainRig rig = after("all color 0,100,100; all color OFF", 0);
        rig.engine().close();
        for (String strip : List.of("s", "t")) {
            rig.store.save(strip, rig.store.load(strip).orElseThrow().replaceAll("\"lastOnTurn\":\\d+,", ""));
        }
        rig.store.save("all#chain", "{\"version\":2,\"wasOn\":[\"t\"]}");

        rig.restart().pass(11_000);

        assertThat(rig.store.load("all#chain").orElseThrow()).doesNotContain("wasOn");
        assertThat(rig.restart().send("all color ON").pass(300).letters()).isEqualTo("........ RRRRRRRR");
    }
}
