package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.command.ActionSpec;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.Rig;

/** What rules can do, down to the LEDs. */
class ActionsTest {
    private final Rig rig = Rig.started("");

    /** What one LED showed, with repeats dropped. */
    private String history(int led) {
        return rig.frames.stream()
                .map(frame -> frame.letters().substring(led, led + 1))
                .collect(Collectors.joining())
                .replaceAll("(.)\\1+", "$1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "120,100,50|120,100,50",
                "#00FF00|120,100,100",
                "#0f0|120,100,100",
                "Rebecca Purple|270,66.67,60",
                "6500 K|0,0,40"
            })
    void fadeToTakesEverySpellingOfAColour(String color, String state) {
        assertThat(rig.send("desk color 40", "desk color OFF", "desk fadeTo " + color + " 1000")
                        .reads("desk color"))
                .isEqualTo(state);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fadeTo OFF 500", "wipe off 500 true"})
    void offKeepsTheRememberedColour(String action) {
        assertThat(rig.send("desk color 120,100,40", "desk " + action).pass(500).letters())
                .isEqualTo("..........");
        assertThat(rig.send("desk color ON").reads("desk color")).isEqualTo("120,100,40");
    }

    @ParameterizedTest
    @CsvSource({"OFF,.R.R.R.", "blue,.R.R.R.B", "red,.R.R.R.R"})
    void aFlashEndsAsBeforeAndTheChannelsDoNotNotice(String before, String seen) {
        rig.send("desk color " + before).forget().send("desk flash red 3").pass(2000);
        assertThat(history(0)).isEqualTo(seen);
        assertThat(rig.reports).noneMatch(report -> report.startsWith("desk color"));
    }

    @Test
    void aFlashOrACommandDuringAFlashEndsInTheLastCommandedState() {
        rig.send("desk color blue")
                .forget()
                .send("desk flash red 5")
                .pass(300)
                .send("desk flash white 2")
                .pass(300)
                .send("desk color lime")
                .pass(5000);
        assertThat(history(0)).isEqualTo(".R.W.W.G");
    }

    @Test
    void aFlashOnASegmentLeavesTheRest() {
        assertThat(rig.segment("left range=0-4")
                        .send("desk color blue", "left flash red 1")
                        .pass(300)
                        .letters())
                .isEqualTo("RRRRRBBBBB");
    }

    @Test
    void aFlashEndsWhenItsStripShrinks() {
        rig.send("desk flash red 100").pass(250).configure("leds=5").send("desk setPixels 0 blue");
        assertThat(rig.letters()).isEqualTo("B....");
    }

    @Test
    void aFlashEndsWhenItsSegmentGoesButNotWhenAnotherDoes() {
        rig.segment("left range=0-4")
                .segment("right range=5-9")
                .send("left flash red 100")
                .pass(250);
        assertThat(rig.removeSegment("right").letters()).isEqualTo("RRRRR.....");
        assertThat(rig.removeSegment("left").letters()).isEqualTo("..........");
    }

    @Test
    void aSunriseGoesFromDarkThroughRedToDaylightWithoutAStep() {
        rig.configure("leds=1 gamma=2.2 frameRate=10")
                .send("desk color blue")
                .forget()
                .queue("desk sunrise 10");
        assertThat(rig.reads("desk color-temperature-abs")).isEqualTo("5500 K");
        assertThat(rig.reads("desk color")).endsWith(",100");
        rig.pass(600_100);
        assertThat(history(0)).isEqualTo(".RYW");
        for (int at = 1; at < rig.frames.size(); at++) {
            for (int channel = 0; channel < 3; channel++) {
                assertThat(rig.frames.get(at).led(0)[channel]
                                - rig.frames.get(at - 1).led(0)[channel])
                        .isBetween(0, 1);
            }
        }
        assertThat(rig.led(0))
                .isEqualTo(Rig.started("gamma=2.2").send("desk fadeTo 5500 K 0").led(0));
    }

    @Test
    void offEndsASunriseAndOnThenGivesTheDaylightThatTheChannelsRead() {
        rig.configure("frameRate=10 transition=400")
                .send("desk sunrise 30")
                .pass(120_000)
                .send("desk color OFF")
                .pass(60_000);
        assertThat(rig.send("desk color ON").pass(500).led(0)[2]).isGreaterThan(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"desk", "left"})
    void offEndsAFlash(String light) {
        rig.segment("left range=0-4")
                .send("left flash red 1000")
                .pass(250)
                .send(light + " color OFF")
                .forget()
                .pass(5000);
        assertThat(history(0)).isEqualTo(".");
    }

    @Test
    void aTemperatureRecoloursABarAndLeavesMarksButAWhiteFromAnActionEndsBoth() {
        rig.send("desk color lime", "desk progress 30", "desk setPixels 9 red", "desk color-temperature 50");
        assertThat(rig.letters()).isEqualTo("WWW......R");
        assertThat(rig.send("desk fadeTo 3000 K 0").letters()).isEqualTo("WWWWWWWWWW");
    }

    @Test
    void aSunriseGoesOnThroughOnAndANewSegmentButABrightnessEndsIt() {
        rig.configure("frameRate=10")
                .queue("desk sunrise 1", "desk color ON")
                .pass(6000)
                .segment("left range=0-4")
                .send("desk color ON")
                .pass(100);
        assertThat(rig.led(0)[0]).isBetween(25, 27);
        assertThat(rig.led(0)[2]).isZero();
        assertThat(rig.send("desk color 100").pass(100).led(0)[2]).isGreaterThan(200);
    }

    @ParameterizedTest
    @CsvSource({"false,RRRRR.....", "true,.....RRRRR"})
    void aWipeRunsFromEitherEndInItsTime(boolean reverse, String halfWay) {
        rig.configure("frameRate=100").pass(10).queue("desk wipe red 1000 " + reverse);
        assertThat(rig.reads("desk color")).isEqualTo("0,100,100");
        assertThat(rig.pass(490).letters()).isEqualTo(halfWay);
        assertThat(rig.pass(500).shown().sum()).isLessThan(2550);
        assertThat(rig.pass(10).shown().sum()).isEqualTo(2550);
    }

    @Test
    void aWipeDuringAWipeGoesOnFromWhatShows() {
        rig.configure("frameRate=100")
                .pass(10)
                .queue("desk wipe red 1000")
                .pass(300)
                .queue("desk wipe red 1000 true")
                .pass(190);
        assertThat(rig.letters()).isEqualTo("RRRRR...RR");
        assertThat(rig.pass(600).frames).extracting(Frame::sum).isSorted().endsWith(2550);
        assertThat(rig.queue("desk wipe blue 1000")
                        .pass(500)
                        .queue("desk wipe OFF 1000")
                        .pass(200)
                        .letters())
                .isEqualTo("..BBBBBRRR");
    }

    @Test
    void setPixelsLeavesTheOtherLedsUntilTheNextColour() {
        rig.send("desk color 240,100,40", "desk setPixels 1 - 2, 7 120, 100, 100", "desk setPixels 9 black");
        assertThat(rig.letters()).isEqualTo("BGGBBBBGB.");
        assertThat(rig.led(1)).containsExactly(0, 102, 0);
        assertThat(rig.send("desk color 8").led(1)).containsExactly(0, 20, 0);
        assertThat(rig.send("desk color 80").led(1)).containsExactly(0, 204, 0);
        assertThat(rig.send("desk color red").letters()).isEqualTo("RRRRRRRRRR");
    }

    @Test
    void setPixelsOnADarkLightReadsOnWhileOneIsLit() {
        assertThat(rig.send("desk setPixels 3 red", "desk color-temperature 0").letters())
                .isEqualTo("...R......");
        assertThat(rig.reads("desk color")).doesNotEndWith(",0");
        assertThat(rig.send("desk setPixels 3 black").reads("desk color")).endsWith(",0");
        assertThat(rig.send("desk setPixels 3 red", "desk color ON").letters()).isEqualTo("WWWRWWWWWW");
        assertThat(rig.send("desk color OFF", "desk setPixels 0 blue").letters())
                .isEqualTo("B.........");
    }

    @Test
    void setPixelsOnTheStripTurnsOnOnlyTheSegmentThatItTouches() {
        rig.segment("left range=0-4").segment("right range=5-9").send("desk setPixels 6 red");
        assertThat(rig.reads("left color")).endsWith(",0");
        assertThat(rig.reads("right color")).endsWith(",100");
        assertThat(rig.segment("right range=7-9").letters()).isEqualTo("..........");
        assertThat(rig.reads("right color")).endsWith(",0");
    }

    @Test
    void aGradientRunsThroughItsColoursAtTheLightsBrightness() {
        rig.configure("leds=5").send("desk color 40", "desk gradient red; lime;blue;");
        assertThat(rig.letters()).isEqualTo("RYGCB");
        assertThat(rig.led(4)).containsExactly(0, 0, 102);
        assertThat(rig.reads("desk color")).isEqualTo("277,3,40");
        assertThat(rig.send("desk color 100", "desk gradient black;blue").led(1))
                .containsExactly(0, 0, 64);
        assertThat(rig.send("desk gradient blue;black").led(1)).containsExactly(0, 0, 191);
        assertThat(rig.send("desk gradient white;black").led(1)).containsExactly(191, 191, 191);
        assertThat(rig.send("desk gradient black").reads("desk color")).endsWith(",0");
    }

    @Test
    void identifyMarksTheEndsAndEveryTenthForAFewSeconds() {
        rig.configure("leds=25").send("desk color white", "desk identify");
        assertThat(rig.pass(4900).letters()).isEqualTo("G.........B.........B...R");
        assertThat(rig.pass(200).letters()).matches("W+");
    }

    @Test
    void theTestPatternShowsForItsTimeAndExplainsItself() {
        List<String> lines =
                rig.configure("leds=12").strip().light(StripState.STRIP).testPattern(Duration.ofSeconds(30));
        assertThat(rig.pass(29_000).letters()).isEqualTo("RGGBBBWWWWWR");
        assertThat(lines)
                .contains("  1 red, 2 green, 3 blue: GRB is right", "  1 green, 2 red, 3 blue: set colorOrder to RGB");
        assertThat(rig.pass(2000).shown().sum()).isZero();
    }

    @Test
    void progressLightsItsShareAndTheLastLedInPart() {
        assertThat(rig.send("desk color lime", "desk progress 34").letters()).isEqualTo("GGGG......");
        assertThat(rig.led(3)).containsExactly(0, 102, 0);
        assertThat(rig.send("desk color 50", "desk progress INCREASE").led(4)).containsExactly(0, 51, 0);
        assertThat(rig.reads("desk progress")).isEqualTo("44");
        assertThat(rig.send("desk progress 70").letters()).isEqualTo("GGGGGGG...");
        assertThat(rig.send("desk color red").letters()).isEqualTo("RRRRRRRRRR");
        assertThat(rig.reads("desk progress")).isEqualTo("100");
    }

    @Test
    void anEmptyBarReadsOffAndOnThenGivesAWholeLight() {
        assertThat(rig.send("desk color lime", "desk progress 0").letters()).isEqualTo("..........");
        assertThat(rig.reads("desk color")).isEqualTo("277,3,0");
        assertThat(rig.reads("desk progress")).isEqualTo("0");
        assertThat(rig.send("desk color ON").letters()).isEqualTo("GGGGGGGGGG");
    }

    @Test
    void aBarOnTheStripRunsAcrossItsSegmentsAndOneOnASegmentAlongIt() {
        rig.segment("back range=9-4").send("desk color red");
        assertThat(rig.send("desk progress 60").letters()).isEqualTo("RRRRRR....");
        assertThat(rig.send("back progress 50").letters()).isEqualTo("RRRR...RRR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fadeTo rde 100        | Did you mean 'red'?
            fadeTo red -1         | milliseconds is -1, but must be from 0 to 86400000
            fadeTo red 86400001   | 24 hours
            fadeTo red            | fadeTo <color> <milliseconds>
            flash red 0           | must be from 1 to 1000
            flash OFF 1           | is not a color
            sunrise 1441          | minutes is 1441, but must be from 0 to 1440
            sunrise               | sunrise <minutes>
            wipe red 100 perhaps  | must be true or false
            setPixels 5-10 red    | within 0-9
            setPixels x red       | neither an LED number
            gradient red;;nothing | 'nothing' is not a color
            gradient ;            | from 1 to 256 colors
            identify now          | Write <light> identify
            fadeto2 red 1         | Did you mean 'fadeTo'?
            """)
    void aBadArgumentNamesItsCauseAndChangesNothing(String action, String cause) {
        rig.send("desk color blue").pass(1500).forget();
        assertThatThrownBy(() -> rig.send("desk " + action))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
        assertThat(rig.pass(100).frames).isEmpty();
        assertThat(rig.reports).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void aTimeThatIsNoNumberIsRefused(double time) {
        assertThatThrownBy(() -> rig.strip().light(StripState.STRIP).act(ActionSpec.FADE_TO, List.of("red", time)))
                .isInstanceOf(InvalidInputException.class);
    }
}
