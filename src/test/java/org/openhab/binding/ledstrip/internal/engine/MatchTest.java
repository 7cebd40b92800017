package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.render.pixel.Match;
import org.openhab.binding.ledstrip.testing.Rig;

class MatchTest {
    private static int[] white(String parameters) {
        return Rig.started("gamma=2.2 " + parameters).send("desk color 4000 K").led(0);
    }

    @Test
    void brightnessAndPinkScaleTheColors() {
        assertThat(Rig.started("match=0,20,100").send("desk color white").led(0))
                .containsExactly(255, 204, 255);
        assertThat(Rig.started("match=0,-20,100").send("desk color white").led(0))
                .containsExactly(204, 255, 204);
        assertThat(Rig.started("match=-60,0,50").send("desk color red").led(0)).containsExactly(128, 0, 0);
    }

    @Test
    void aShiftInMiredGivesThatWhite() {
        int[] wanted = Rig.started("gamma=2.2").send("desk color 3333 K").led(0);
        int[] shifted = white("match=50,0,100");
        IntStream.range(0, 3).forEach(at -> assertThat(shifted[at]).isBetween(wanted[at] - 4, wanted[at] + 4));
    }

    @Test
    void itMovesWhiteLeds() {
        assertThat(white("chip=ws2805 match=40,0,100")[3]).isGreaterThan(white("chip=ws2805")[3] + 30);
        assertThat(white("chip=ws2811-cct match=-40,30,100")[1]).isGreaterThan(white("chip=ws2811-cct")[1] + 30);
        assertThat(white("chip=ws2811-white match=40,30,50")).containsExactly(128, 0, 0);
        assertThat(Rig.started("chip=sk6812-rgbw match=0,-4,100")
                        .send("desk color white")
                        .led(0))
                .containsExactly(0, 10, 0, 245);
    }

    @Test
    void aSegmentFromAnotherReelDiffersUnderTheWholeStripsColor() {
        Rig rig = Rig.started("match=0,0,50", "new range=4-6 match=0,0,100", "old range=0-1")
                .send("desk color red");
        assertThat(IntStream.range(0, 10).map(led -> rig.led(led)[0]))
                .containsExactly(128, 128, 128, 128, 255, 255, 255, 128, 128, 128);
        assertThat(rig.segment("new range=4-6").led(5)).containsExactly(128, 0, 0);
    }

    @Test
    void anOverlayIsMatchedAsTheLightIs() {
        Rig rig = Rig.started("match=0,0,50", "new range=4-6 match=0,0,100").send("desk overlay night 2-8 red 0");
        assertThat(IntStream.range(0, 10).map(led -> rig.led(led)[0]))
                .containsExactly(0, 0, 128, 128, 255, 255, 255, 128, 128, 0);
    }

    @Test
    void theDimmersBottomStaysLit() {
        assertThat(Rig.started("gamma=2.2 match=0,0,10")
                        .send("desk color 0,100,1")
                        .led(0))
                .containsExactly(1, 0, 0);
    }

    @Test
    void aTrialEndsByItself() {
        Rig rig = Rig.started("", "left range=0-4").send("desk color red");
        rig.strip().matching().tryOut("left", Match.parse("0, 0, 50 %"), Duration.ofSeconds(3));
        assertThat(rig.pass(2900).led(0)).containsExactly(128, 0, 0);
        assertThat(rig.pass(200).led(0)).containsExactly(255, 0, 0);
    }

    @Test
    void aWrongOneIsRefusedWithAnExample() {
        assertThatThrownBy(() -> Match.parse("warm")).hasMessageContaining("such as 20,-5,90");
        assertThatThrownBy(() -> Match.parse("0,0,0")).hasMessageContaining("from 10 to 100");
    }
}
