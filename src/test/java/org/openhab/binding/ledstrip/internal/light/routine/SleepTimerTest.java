package org.openhab.binding.ledstrip.internal.light.routine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.Rig;

class SleepTimerTest {
    private final Rig rig = Rig.started("leds=4 frameRate=10 refreshInterval=0", "left range=0-1");

    @Test
    void itCountsDownReadsOnWhileItFadesAndRemembersTheBrightness() {
        rig.send("desk color 0,100,80", "desk timer 3 min").pass(165_000);
        assertThat(rig.reads("desk color")).isEqualTo("0,100,80");
        assertThat(rig.shown().peak(0)).isBetween(95, 110);
        assertThat(rig.pass(15_200).letters()).isEqualTo("....");
        assertThat(rig.reports.stream()
                        .filter(line -> line.startsWith("desk timer"))
                        .map(line -> line.split(" ")[2]))
                .containsExactly("0", "180", "120", "60", "50", "40", "30", "20", "10", "0");
        assertThat(rig.reads("desk color")).isEqualTo("0,100,0");
        assertThat(rig.send("desk color ON").reads("desk color")).isEqualTo("0,100,80");
    }

    @ParameterizedTest
    @CsvSource({"90,90 s", "1.5 h,5400 s", "1h 30m,5400 s", "30 Minutes,1800 s", "1.8E+3 s,1800 s", "OFF,0 s"})
    void aTimeIsReadAsPeopleTypeIt(String typed, String reads) {
        assertThat(rig.send("desk timer 5", "desk timer " + typed).reads("desk timer"))
                .isEqualTo(reads);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "25 h", "1:30", "ON", "5 m 3", "soon"})
    void aWrongTimeIsRefused(String typed) {
        assertThatThrownBy(() -> rig.send("desk timer " + typed)).hasMessageContaining("such as 30 min");
    }

    @ParameterizedTest
    @ValueSource(strings = {"desk timer 0", "desk color ON", "desk color 100", "left color red"})
    void aHandDuringTheFadeCancelsIt(String line) {
        rig.send("desk color red", "desk timer 100").pass(90_000).send(line).pass(60_000);
        assertThat(rig.shown().sum()).isEqualTo(4 * 255);
        assertThat(rig.reads("desk timer")).isEqualTo("0 s");
    }

    @Test
    void itOutlastsOtherCommandsButNotOff() {
        rig.send("desk timer 100", "desk color red", "desk color 50")
                .pass(90_000)
                .send("desk color-temperature 20");
        assertThat(rig.pass(11_000).letters()).isEqualTo("....");
        rig.send("left timer 100", "desk timer 100", "desk color OFF", "desk color red");
        assertThat(rig.pass(200_000).letters()).isEqualTo("RRRR");
    }

    @Test
    void showUntilEndsAtATimeOfDayUnlessThatHasJustPassed() {
        rig.engine().useRegion(() -> ZoneOffset.ofHours(16), Locale::getDefault);
        assertThat(rig.send("desk showUntil red 21:30").letters()).isEqualTo("....");
        assertThat(rig.send("desk showUntil red 0:30").letters()).isEqualTo("RRRR");
        assertThat(rig.pass(Duration.ofMinutes(149).toMillis()).letters()).isEqualTo("RRRR");
        assertThat(rig.pass(60_000).letters()).isEqualTo("....");
        assertThat(rig.send("desk showUntil rainbow 07:00").reads("desk effect"))
                .isEqualTo("rainbow");
        assertThatThrownBy(() -> rig.send("desk showUntil red 7pm")).hasMessageContaining("like 23:00");
    }

    @Test
    void aSegmentsTimerLeavesTheRest() {
        assertThat(rig.send("desk color red", "left timer 10").pass(11_000).letters())
                .isEqualTo("..RR");
    }

    @Test
    void itRunsOnThroughARestart() {
        rig.send("desk color red", "desk timer 1 h").pass(600_000).restart("").pass(100);
        assertThat(rig.reads("desk timer")).isEqualTo("3000 s");
        rig.engine().close();
        rig.time.moveWallClock(Duration.ofHours(1));
        assertThat(rig.restart("").pass(200).frames).isNotEmpty().allMatch(frame -> frame.sum() == 0);
        assertThat(rig.reads("desk color")).isEqualTo("0,100,0");
    }

    @Test
    void onBringsBackTheStripsThatAChainsTimerSwitchedOff() {
        ChainRig chain = ChainRig.started("strips=a,b,c", "a leds=1", "b leds=1", "c leds=1");
        chain.send("all color red", "all timer 10", "c color OFF");
        assertThat(chain.reads("all timer")).isEqualTo("10 s");
        assertThat(chain.pass(11_000).letters()).isEqualTo(". . .");
        assertThat(chain.send("all color ON").letters()).isEqualTo("R R .");
    }
}
