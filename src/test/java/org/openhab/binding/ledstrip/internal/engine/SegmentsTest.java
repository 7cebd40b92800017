package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.Rig;

/** A strip is the group of its segments and of the LEDs that none covers. */
class SegmentsTest {
    private final Rig rig = Rig.started("", "left range=0-3", "right range=6-9");
    private final Rig overlapping = Rig.started("leds=15", "low range=0-9", "high range=5-14");

    @Test
    void oneSegmentOnMakesTheStripReadOnAndLeavesTheOthersOff() {
        assertThat(rig.send("left color 120,100,50").letters()).isEqualTo("GGGG......");
        assertThat(rig.reads("desk color")).isEqualTo("277,3,50");
        assertThat(rig.reads("right color")).endsWith(",0");
    }

    @Test
    void theStripReportsItsBrightestZone() {
        rig.send("left color 120,100,80", "right color 0,100,30");
        assertThat(rig.reads("desk color")).isEqualTo("277,3,80");
        assertThat(rig.send("left color OFF").reads("desk color")).isEqualTo("277,3,30");
        assertThat(rig.send("right color OFF").reads("desk color")).isEqualTo("277,3,0");
    }

    @Test
    void amongEquallyBrightZonesTheStripReportsTheLastCommanded() {
        assertThat(rig.send("right color 0,100,80", "left color 120,100,80", "left effect comet")
                        .reads("desk effect"))
                .isEqualTo("comet");
    }

    @Test
    void whiteSentToOneSegmentLeavesTheOthers() {
        rig.send("desk color red").forget().send("left color-temperature-abs 6500 K");
        assertThat(rig.letters()).isEqualTo("WWWWRRRRRR");
        assertThat(rig.reports).noneMatch(report -> report.startsWith("right"));
    }

    @Test
    void aColourGoesToAllAndABrightnessToThoseThatAreOn() {
        assertThat(rig.send("left color lime", "desk color 20").letters()).isEqualTo("GGGG......");
        assertThat(rig.led(0)).containsExactly(0, 51, 0);
        assertThat(rig.send("desk color blue").letters()).isEqualTo("BBBBBBBBBB");
        assertThat(rig.reads("right color")).isEqualTo("240,100,100");
    }

    @Test
    void aTemperatureGoesToAllAndTurnsNoneOn() {
        assertThat(rig.send("left color red", "desk color-temperature-abs 4000 K")
                        .letters())
                .isEqualTo("WWWW......");
        assertThat(rig.reads("right color-temperature-abs")).isEqualTo("4000 K");
    }

    @ParameterizedTest
    @CsvSource({"ON,100", "30,30", "INCREASE,10"})
    void withAllOffTheStripBringsBackThoseThatWereOnLast(String command, String brightness) {
        assertThat(rig.send("desk color red", "left color OFF", "desk color OFF")
                        .letters())
                .isEqualTo("..........");
        assertThat(rig.send("desk color " + command).letters()).isEqualTo("....RRRRRR");
        assertThat(rig.reads("desk color")).isEqualTo("277,3," + brightness);
    }

    @Test
    void onChangesNothingWhileAZoneIsOn() {
        assertThat(rig.send("left color red", "desk color ON").letters()).isEqualTo("RRRR......");
    }

    @Test
    void aNewStripComesOnWhole() {
        assertThat(rig.send("desk color ON").letters()).isEqualTo("WWWWWWWWWW");
    }

    @Test
    void aStripThatItsSegmentsCoverIsOffWhenTheyAre() {
        assertThat(overlapping
                        .send("desk color red", "low color OFF", "high color OFF")
                        .reads("desk color"))
                .isEqualTo("277,3,0");
    }

    @Test
    void overlappingLedsAreSteadyInTheLaterCommandsColour() {
        overlapping.send("high color blue", "low color red").pass(10_000);
        assertThat(overlapping.frames.stream().skip(1).map(Frame::letters)).containsOnly("RRRRRRRRRRBBBBB");
    }

    @ParameterizedTest
    @CsvSource({
        "color ON,RRRRR",
        "color lime,GGGGG",
        "color 50,BBBBB",
        "color-temperature 0,BBBBB",
        "color-temperature-abs 3000,BBBBB",
        "palette ocean,BBBBB",
        "progress 100,RRRRR",
        "fadeTo 6500 K 0,WWWWW",
        "sunrise 0,WWWWW",
        "gradient lime,GGGGG",
        "effect breathe,RRRRR"
    })
    void onlyOnOrALookOfItsOwnLiftsASegment(String command, String overlap) {
        assertThat(overlapping
                        .send("low color red", "high color blue", "low " + command)
                        .letters()
                        .substring(5, 10))
                .isEqualTo(overlap);
    }

    @Test
    void aSegmentThatIsOffIsTransparentAndComesOnOnTop() {
        assertThat(overlapping
                        .send("high color blue", "low color red", "low color OFF")
                        .letters())
                .isEqualTo(".....BBBBBBBBBB");
        assertThat(overlapping.send("high color ON", "low color 50").letters()).isEqualTo("RRRRRRRRRRBBBBB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            range=0-9                        | RR........
            range=9-0                        | ........RR
            range=0,9-1                      | R........R
            range=0-9 mirror=true            | RR......RR
            range=0-8 mirror=true            | RR.....RR.
            range=0-9 grouping=3             | RRRRRR....
            range=9-0 grouping=2 mirror=true | RRRR..RRRR
            """)
    void pixelsFollowDirectionMirrorAndGrouping(String shape, String letters) {
        assertThat(Rig.started("", "part " + shape)
                        .send("part setPixels 0-1 red")
                        .letters())
                .isEqualTo(letters);
    }

    @Test
    void ledsThatLeaveASegmentGoDark() {
        Rig whole = Rig.started("", "all range=0-9").send("desk color red");
        assertThat(whole.segment("all range=0-4").letters()).isEqualTo("RRRRR.....");
        assertThat(whole.removeSegment("all").letters()).isEqualTo("..........");
        assertThat(whole.reads("desk color")).endsWith(",0");
    }

    @Test
    void addingChangingAndRemovingASegmentBlinksNothingElse() {
        rig.configure("transition=400 leds=11")
                .send("desk color red", "left color blue")
                .pass(1000)
                .forget();
        rig.segment("middle range=4-5")
                .pass(1000)
                .segment("middle range=4")
                .pass(1000)
                .removeSegment("middle")
                .pass(1000);
        assertThat(rig.frames).isNotEmpty().extracting(Frame::letters).containsOnly("BBBBRRRRRRR");
        assertThat(rig.frames).extracting(Frame::sum).containsOnly(11 * 255);
        assertThat(rig.reports).contains("middle color 0,100,100");
    }

    @Test
    void aSegmentAddedOverAnotherStartsOff() {
        assertThat(rig.send("desk color red").segment("spot range=1-2").reads("spot color"))
                .endsWith(",0");
    }

    @Test
    void aRangeOutsideTheStripIsRefusedAndTheSegmentStaysAsItWas() {
        rig.send("left color red");
        assertThatThrownBy(() -> rig.segment("left range=5-10"))
                .hasMessageContainingAll("'5-10'", "has 10", "within 0-9");
        assertThat(rig.send("left color blue").letters()).isEqualTo("BBBB......");
    }

    @Test
    void aSegmentThatNoLongerFitsKeepsItsStateForWhenItDoes() {
        rig.send("right color blue").configure("leds=9");
        assertThat(rig.letters()).isEqualTo(".........");
        assertThatThrownBy(() -> rig.send("right color red")).hasMessageContaining("Check its range");
        assertThat(rig.configure("leds=10").letters()).isEqualTo("......BBBB");
    }

    @Test
    void aSegmentHasNoChannelsOfTheSupply() {
        assertThatThrownBy(() -> rig.send("left supply REFRESH")).hasMessageContaining("Use the strip's");
    }

    @Test
    void aSegmentInheritsTheStripsTransitionUnlessItHasItsOwn() {
        Rig slow = Rig.started("transition=1000", "left range=0-3 transition=0", "right range=6-9");
        slow.send("left color red", "right color red").pass(480);
        assertThat(slow.led(0)[0]).isEqualTo(255);
        assertThat(slow.led(9)[0]).isBetween(120, 130);
    }
}
