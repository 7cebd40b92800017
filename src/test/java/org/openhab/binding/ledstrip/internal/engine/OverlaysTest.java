package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.testing.GuestEffect;
import org.openhab.binding.ledstrip.testing.Rig;

/** Night lights and markers. */
class OverlaysTest {
    private final Rig rig = Rig.started("supplyHold=0", "left range=0-3");

    @Test
    void removingOneThatIsNotThereSaysSo() {
        Rig shown = Rig.started("").send("desk overlay window 0 red 0");
        assertThat(shown.result("desk removeOverlay windw")).contains("no overlay 'windw'", "window");
        assertThat(shown.result("desk removeOverlay Window")).isEmpty();
    }

    @Test
    void anOverlayShowsOnADarkLightCountsForTheSupplyAndChangesNoChannel() {
        assertThat(rig.forget().send("desk overlay night \"\" 0,100,20 5").letters())
                .isEqualTo("RRRRRRRRRR");
        assertThat(rig.led(0)).containsExactly(51, 0, 0);
        assertThat(rig.pass(4900).letters()).isEqualTo("RRRRRRRRRR");
        assertThat(rig.pass(200).letters()).isEqualTo("..........");
        assertThat(rig.reports)
                .filteredOn(report -> !report.matches("desk (current|power) .*"))
                .containsExactly("desk supply ON", "desk supply OFF");
    }

    @Test
    void itCountsForTheCurrentLimit() {
        // 65 mA are left for ten reds of 13 mA.
        assertThat(rig.configure("maxCurrent=85")
                        .send("desk overlay alarm red 0")
                        .led(0))
                .containsExactly(127, 0, 0);
    }

    @Test
    void itFadesInAndOutAndAMarkerThenLetsTheStripRest() {
        rig.configure("transition=1000 frameRate=40 refreshInterval=0")
                .queue("desk overlay night red 2")
                .pass(3100);
        List<Integer> reds = rig.frames.stream().map(frame -> frame.led(0)[0]).toList();
        int peak = reds.indexOf(255);
        assertThat(reds.subList(0, peak)).hasSizeGreaterThan(35).isSorted();
        assertThat(reds.subList(peak, reds.size()))
                .hasSizeGreaterThan(35)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(0);
        assertThat(rig.send("desk overlay window 9 red 0").pass(2000).forget().pass(60_000).frames)
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "color ON",
                "color OFF",
                "color 30",
                "color INCREASE",
                "color 240,100,50",
                "effect breathe",
                "fadeTo blue 0",
                "gradient blue;lime",
                "sunrise 0"
            })
    void aNightLightGivesWayAndAMarkerDoesNot(String command) {
        rig.send("desk color blue", "desk color OFF", "left overlay night 0-1 red 600", "desk overlay window 9 red 0");
        assertThat(rig.send("desk " + command).letters()).matches("[^R]{9}R");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "desk color-temperature 0",
                "desk palette ocean",
                "desk progress 50",
                "desk setPixels 5 blue",
                "left color ON"
            })
    void whatARuleSendsAllDayLeavesANightLight(String line) {
        assertThat(rig.send("desk overlay night red 600", line).letters()).isEqualTo("RRRRRRRRRR");
    }

    @Test
    void theNewestIsOnTopAndTheSameNameReplaces() {
        assertThat(rig.send("desk overlay one 0-5 red 0", "desk overlay two 4-9 blue 0")
                        .letters())
                .isEqualTo("RRRRBBBBBB");
        assertThat(rig.send("desk overlay ONE 3-6 lime 0").letters()).isEqualTo("...GGGGBBB");
        assertThat(rig.send("left overlay one 3 white 0").letters()).isEqualTo("...WGGGBBB");
        assertThat(rig.send("desk removeOverlay One", "desk removeOverlay unknown")
                        .letters())
                .isEqualTo("...WBBBBBB");
    }

    @Test
    void startingItAgainNeitherBlinksNorLetsTheLightThrough() {
        rig.configure("transition=400")
                .send("desk color blue", "desk overlay night red 2")
                .pass(1000)
                .forget();
        rig.send("desk overlay night red 2")
                .pass(1500)
                .send("desk overlay night lime 2")
                .pass(1500);
        assertThat(rig.frames).isNotEmpty().allMatch(frame -> frame.led(0)[2] == 0 && frame.sum() > 2500);
    }

    @Test
    void aMarkerIsInTheFirstFrameAfterARestartAndANightLightKeepsItsTime() {
        rig.configure("transition=400")
                .send("left overlay \"Open Window\" 1 red 0", "desk overlay night 9 blue 60")
                .pass(20_000);
        assertThat(rig.restart("").frames.get(0).letters()).isEqualTo(".R.......B");
        assertThat(rig.pass(41_000).restart("startup=off").letters()).isEqualTo(".R........");
        assertThat(rig.send("left removeOverlay open window")
                        .pass(500)
                        .restart("")
                        .letters())
                .isEqualTo("..........");
    }

    @Test
    void anEffectRunsAlongItsRangeInTheLightsColourAndAFlashShowsAboveIt() {
        rig.engine()
                .effects()
                .add(new GuestEffect(
                        "dot", canvas -> canvas.set((int) (canvas.time() % canvas.size()), canvas.colorAlong(0), 1)));
        assertThat(rig.send("desk color lime", "desk overlay busy 8-5 dot 0", "desk color blue")
                        .letters())
                .isEqualTo("BBBBB...GB");
        assertThat(rig.pass(1000).letters()).isEqualTo("BBBBB..G.B");
        assertThat(rig.send("desk flash red 1").pass(200).letters()).isEqualTo("RRRRRRRRRR");
    }

    @Test
    void oneWhoseEffectThrowsIsRemovedAndNamed() {
        rig.engine().effects().add(new GuestEffect("broken", canvas -> {
            throw new IllegalStateException("no");
        }));
        assertThat(rig.send("desk color blue", "desk overlay busy broken 0").letters())
                .isEqualTo("BBBBBBBBBB");
        assertThat(rig.notices).singleElement().asString().contains("'broken'");
    }

    @Test
    void itFollowsItsSegmentAndGoesWithItOrWithTheStrip() {
        assertThat(rig.send("left overlay m 1-3 red 0")
                        .segment("left range=9-7")
                        .letters())
                .isEqualTo(".......RR.");
        assertThat(rig.removeSegment("left").segment("left range=0-3").letters())
                .isEqualTo("..........");
        rig.send("desk overlay m red 0").engine().remove(Rig.STRIP);
        assertThat(rig.pass(100).letters()).isEqualTo("..........");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n 2700 K 40% 5        | WWWWWWWWWW
            n 0,100,100 5         | RRRRRRRRRR
            n 0, 2 0,100,100 5    | R.R.......
            n 1 2700 K 40% 5      | .W........
            "a b" "1 - 2" "red" 5 | .RR.......
            """)
    void aLineMayLeaveOutTheRangeAndTheQuotes(String arguments, String letters) {
        assertThat(rig.send("desk overlay " + arguments).letters()).isEqualTo(letters);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "" red 5      | must have from 1 to 64 characters
            n 5-10 red 5  | within 0-9
            n rainbwo 5   | Did you mean 'rainbow'?
            n red -1      | seconds is -1, but must be from 0 to 86400
            n 255,0,0 5   | hue, saturation and brightness
            n 5           | overlay <name> [<range>] <look> <seconds>
            """)
    void aBadArgumentNamesItsCauseAndChangesNothing(String arguments, String cause) {
        assertThatThrownBy(() -> rig.forget().send("desk overlay " + arguments)).hasMessageContaining(cause);
        assertThat(rig.pass(100).frames).isEmpty();
    }

    @Test
    void onePastTheLimitIsRefusedButThoseThatAreOverDoNotCount() {
        IntStream.range(0, Limits.OVERLAYS).forEach(name -> rig.queue("desk overlay n" + name + " red 1"));
        assertThatThrownBy(() -> rig.send("desk overlay more blue 0")).hasMessageContaining("the limit is 100");
        assertThat(rig.pass(1000).send("desk overlay more blue 0").letters()).isEqualTo("BBBBBBBBBB");
    }
}
