package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.testing.Rig;

/** Presets in turn. */
class PlaylistsTest {
    private Rig rig;

    @BeforeEach
    void saveThreeColors(@TempDir Path folder) {
        rig = Rig.started("", "left range=0-4", "right range=5-9").in(folder);
        rig.queue("desk color red", "desk savePreset Red", "desk color lime", "desk savePreset Green");
        rig.queue("desk color blue", "desk savePreset Deep Blue", "desk color OFF", "desk savePreset Dark");
        rig.send("desk savePlaylist All Red 2; green 1; deep blue 3");
    }

    /** The LED in the middle of each of the next seconds. */
    private String watch(int led, int seconds) {
        StringBuilder seen = new StringBuilder();
        for (int second = 0; second < seconds; second++) {
            seen.append(rig.pass(500).letters().charAt(led));
            rig.pass(500);
        }
        return seen.toString();
    }

    @Test
    void itRepeatsWithoutDriftSleepsBetweenStepsAndSparesTheDisk() {
        rig.queue("desk preset all");
        assertThat(watch(0, 13)).isEqualTo("RRGBBBRRGBBBR");
        String saved = rig.store.load("desk").orElseThrow();
        rig.forget().pass(3_600_000);
        assertThat(watch(0, 6)).isEqualTo("RGBBBR");
        assertThat(rig.reads("desk preset")).isEqualTo("All");
        assertThat(rig.frames).hasSizeLessThan(2 * 3600);
        assertThat(rig.store.load("desk")).contains(saved);
    }

    @Test
    void offPausesItAndOnGoesOnWithWhatWasLeftAlsoAcrossRestarts() {
        rig.queue("desk preset All").pass(4000).queue("desk color OFF");
        assertThat(watch(0, 7)).isEqualTo(".......");
        assertThat(rig.restart("").reads("desk preset")).isEqualTo("All");
        rig.pass(9000).queue("desk color ON");
        assertThat(watch(0, 3)).isEqualTo("BBR");
        rig.restart("");
        assertThat(watch(0, 4)).isEqualTo("RGBB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"40", "277,3,40"})
    void dimmingKeepsItAndAllItsStepsTakeThatBrightness(String command) {
        rig.queue("desk preset All")
                .pass(1000)
                .queue("desk color " + command)
                .restart("")
                .pass(1500);
        assertThat(rig.led(0)).containsExactly(0, 102, 0);
        assertThat(rig.reads("desk preset")).isEqualTo("All");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "desk color 60,100,100",
                "desk effect fire",
                "left color white",
                "desk preset none",
                "desk deletePreset All"
            })
    void aColorAnEffectOrNoneEndsIt(String line) {
        rig.queue("desk preset All").pass(1000).send(line);
        assertThat(rig.reads("desk preset")).isEqualTo("none");
        assertThat(rig.forget().pass(10_000).reports).noneMatch(report -> report.contains(" color"));
    }

    @Test
    void eachSegmentRunsItsOwnAndTheStripsSwitchActsOnBoth() {
        rig.queue("right savePlaylist Blink Green 1; Dark 1", "left preset All", "right preset Blink");
        assertThat(watch(9, 3)).isEqualTo("G.G");
        assertThat(watch(0, 4)).isEqualTo("BBBR");
        rig.pass(100).queue("desk color OFF").pass(5000);
        assertThat(rig.letters()).isEqualTo("..........");
        rig.queue("desk color ON");
        assertThat(watch(9, 3)).isEqualTo(".G.");
        rig.queue("right color white");
        assertThat(watch(0, 4)).isEqualTo("BBRR");
    }

    @Test
    void aSegmentThatIsSwitchedOffStaysOutOfTheStripsPlaylist() {
        rig.queue("desk preset All", "right color OFF");
        assertThat(rig.pass(2500).letters()).isEqualTo("GGGGG.....");
        assertThat(rig.queue("right color ON").pass(1000).letters()).isEqualTo("BBBBBBBBBB");
    }

    @Test
    void aStepHasItsOwnFadeLeavesANightLightAloneAndMayStay() {
        rig.queue("desk savePlaylist Once Dark 1; Red stay fade 10", "desk preset Once", "desk overlay n 9 blue 60");
        assertThat(rig.pass(6000).led(0)[0]).isBetween(120, 135);
        assertThat(rig.pass(20_000).letters()).isEqualTo("RRRRRRRRRB");
        assertThat(rig.reads("desk preset")).isEqualTo("Red");
    }

    @Test
    void aShuffledOneShowsEachPresetInEachRound() {
        rig.queue("desk savePlaylist Mix shuffle; Red 1; Green 1; Deep Blue 1", "desk preset Mix");
        List<String> rounds =
                IntStream.range(0, 12).mapToObj(round -> watch(0, 3)).distinct().toList();
        assertThat(rounds)
                .hasSizeGreaterThan(2)
                .allSatisfy(round -> assertThat(round).contains("R", "G", "B"));
    }

    @Test
    void aDeletedStepIsSkippedAndWithNoneLeftItEnds() {
        rig.queue("desk preset All", "desk deletePreset Green");
        assertThat(watch(0, 6)).isEqualTo("RRBBBR");
        rig.queue("desk deletePreset Red", "desk deletePreset Deep Blue").pass(2000);
        assertThat(rig.reads("desk preset")).isEqualTo("none");
        assertThatThrownBy(() -> rig.send("desk preset All")).hasMessageContaining("were deleted");
    }

    @Test
    void badStepsAreRefusedWhenItIsSaved() {
        assertThatThrownBy(() -> rig.send("desk savePlaylist P Gren 1")).hasMessageContaining("Did you mean 'Green'?");
        assertThatThrownBy(() -> rig.send("desk savePlaylist P All 1")).hasMessageContaining("is a playlist");
        assertThatThrownBy(() -> rig.send("desk savePlaylist red Green 1"))
                .hasMessageContaining("preset 'Red' already");
    }
}
