package org.openhab.binding.ledstrip.internal.light.routine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.light.strip.Planner;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.Fseq;

/** Where a routine meets another feature. The strip {@code s} has the halves {@code a} and {@code b}. */
class RoutinePairsTest {
    private final ChainRig rig = ChainRig.started("strips=s,t", "s leds=4 frameRate=5", "t leds=4 frameRate=5")
            .segment("s", "a", "0-1")
            .segment("s", "b", "2-3");

    private ChainRig walkOn(String light, String look) {
        return rig.motion("m sweep=200 hold=5 light=" + light + " look=" + look)
                .send("m start ON")
                .pass(600);
    }

    private int first() {
        return rig.shown("s").peak(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "s", "all"})
    void aPlaylistsStepDoesNotCutTheTimersFadeShort(String light) {
        rig.send(light + " color red", light + " savePreset P", light + " color blue", light + " savePreset Q");
        rig.send(light + " savePlaylist List P 1; Q 1", light + " preset List", light + " timer 20")
                .pass(18_000);
        assertThat(first()).isBetween(100, 150);
        assertThat(rig.pass(6000).letters()).isEqualTo(".... ....");
    }

    @ParameterizedTest
    @CsvSource({"a,RR.. ....", "s,RRRR ....", "all,RRRR RRRR"})
    void aPresetHoldsWhatMotionShowedWhenItWasSaved(String light, String lit) {
        walkOn(light, "red").send(light + " savePreset P", "m start OFF").pass(6000);
        assertThat(rig.letters()).isEqualTo(".... ....");
        assertThat(rig.send(light + " preset P").letters()).isEqualTo(lit);
    }

    @Test
    void aRestartDuringTheTimersFadeDoesNotBrightenTheLight() {
        rig.send("s color red", "s timer 20").pass(18_000).restart().pass(3000);
        assertThat(rig.frames.get("s")).isNotEmpty().allMatch(frame -> frame.peak(0) < 150);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "s", "all"})
    void aTimerFadesOutWhatMotionHadLit(String light) {
        walkOn(light, "red").send(light + " timer 20").pass(18_000);
        assertThat(first()).isBetween(100, 150);
        assertThat(rig.pass(3000).letters()).isEqualTo(".... ....");
    }

    @ParameterizedTest
    @CsvSource({
        "a,b color blue,RR.. ....",
        "a,s color blue,RR.. ....",
        "s,s color OFF,RRRR ....",
        "s,s color blue,RRRR ....",
        "all,all color blue,RRRR RRRR"
    })
    void whoeverComesWhileATimerRunsOutGetsLight(String light, String before, String lit) {
        rig.send(before, (light.equals("a") ? "s" : light) + " timer 20").pass(18_000);
        assertThat(walkOn(light, "red").pass(5000).letters()).isEqualTo(lit);
        assertThat(rig.send("m start OFF").pass(6000).letters()).isEqualTo(".... ....");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "s", "all"})
    void aDarkPresetWinsOverMotionAsOffDoes(String light) {
        rig.send(light + " savePreset Dark");
        assertThat(walkOn(light, "red").send(light + " preset Dark").pass(400).letters())
                .isEqualTo(".... ....");
    }

    @Test
    void aPresetAsTheLookKeepsItsPartsWhenItIsReadAndDimmed() {
        rig.send("a color red", "b color blue", "s savePreset P", "s color OFF");
        walkOn("s", "P");
        assertThat(List.of(rig.reads("a color"), rig.reads("b color"))).containsExactly("0,100,100", "240,100,100");
        assertThat(rig.send("s color 50").pass(400).letters()).isEqualTo("RRBB ....");
    }

    @Test
    void aRestoreLeavesNobodyInTheDark() {
        Planner planner = rig.engine().strip("s").planner();
        StripPlan saved = planner.plan();
        walkOn("a", "red");
        planner.restore(saved);
        assertThat(rig.pass(400).letters()).isEqualTo("RR.. ....");
    }

    @Test
    void theGlowFollowsAChainThatChanges() {
        rig.motion("m light=all glow=blue").send("m illuminance 1").pass(400);
        assertThat(rig.letters()).isEqualTo("B... ...B");
        assertThat(rig.strip("t leds=6").pass(400).letters()).isEqualTo("B... .....B");
        assertThat(rig.chain("strips=s").pass(400).letters()).isEqualTo("B..B ......");
    }

    @Test
    void aShowStartsAtTheDaysBrightness(@TempDir Path folder) throws IOException {
        Fseq.write(folder, "song", "RRRR ".repeat(50).strip());
        rig.in(folder).pass(3000).engine().sky().useZone(() -> ZoneOffset.ofHours(-3));
        rig.send("t adaptive ON", "t color ON", "t color OFF");
        rig.time.moveWallClock(Duration.ofHours(9));
        assertThat(rig.send("t show song").reads("t color")).endsWith(",100");
    }
}
