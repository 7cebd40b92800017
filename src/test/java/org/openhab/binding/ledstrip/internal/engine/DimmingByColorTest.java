package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.testing.Rig;

/** Main UI's colour picker and HomeKit dim by sending the reported hue and saturation with a new brightness. */
class DimmingByColorTest {
    private final Rig rig = Rig.started("", "a range=0-3", "b range=6-9");

    /** As the picker does it: the hue's decimals cut off, the saturation rounded. */
    private Rig dimTo(String light, int percent) {
        String[] reported = rig.pass(1000).reads(light + " color").split(",");
        return rig.send(light + " color " + (int) Double.parseDouble(reported[0]) + ","
                + Math.round(Double.parseDouble(reported[1])) + "," + percent);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,100,80", "27.84,56.49,80", "359.9,99.5,80"})
    void anEffectGoesOnDimmer(String color) {
        rig.send("desk color " + color).pass(1000).send("desk effect rainbow");
        assertThat(dimTo("desk", 20).reads("desk effect")).isEqualTo("rainbow");
        assertThat(rig.shown().peak(0)).isBetween(25, 51);
        assertThat(dimTo("desk", 0).shown().sum()).isZero();
        assertThat(dimTo("desk", 60).reads("desk effect")).isEqualTo("rainbow");
    }

    @ParameterizedTest
    @ValueSource(strings = {"progress 70", "gradient red;blue", "setPixels 1,7 blue"})
    void aBarAGradientAndPixelsStay(String look) {
        String before = rig.send("desk color lime", "desk " + look).letters();
        int sum = rig.shown().sum();
        assertThat(dimTo("desk", 50).letters()).isEqualTo(before);
        assertThat(rig.shown().sum()).isCloseTo(sum / 2, within(10));
    }

    @Test
    void eachSegmentKeepsItsColourAndThoseThatAreOffStayOff() {
        rig.send("a color 120,100,80", "b color 0,100,30");
        for (int percent : new int[] {70, 50, 20}) {
            assertThat(dimTo("desk", percent).letters()).isEqualTo("GGGG..RRRR");
            assertThat(rig.reads("desk color")).isEqualTo("277,3," + percent);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,100,80", "0,100,40", "278,3,40", "277,2,40", "red"})
    void everyOtherTintIsAColour(String color) {
        rig.send("desk color 0,100,80").pass(1000).send("desk effect rainbow").pass(1000);
        assertThat(rig.send("desk color " + color).reads("desk effect")).isEqualTo("none");
    }

    @Test
    void aPlaylistGoesOnDimmerInItsOwnBalance() {
        rig.send("a color 0,100,20", "b color 0,100,100", "desk savePreset P", "desk color blue", "desk savePreset Q");
        rig.send("desk savePlaylist Both Q 5; P 5", "desk preset Both");
        dimTo("desk", 50).pass(5000);
        assertThat(List.of(rig.reads("desk preset"), rig.reads("a color"), rig.reads("b color")))
                .containsExactly("Both", "277,3,10", "277,3,50");
        assertThat(rig.letters()).isEqualTo("RRRR..RRRR");
    }
}
