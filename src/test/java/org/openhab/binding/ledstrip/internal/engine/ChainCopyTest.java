package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.testing.ChainRig;

class ChainCopyTest {
    private static ChainRig rig() {
        return ChainRig.started("strips=a,b,c reversed=b mode=copy", "a leds=31", "b leds=31", "c leds=11");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rainbow", "twinkle", "fire", "comet"})
    void eachStripShowsTheSameMomentFittedToItsLengthAlsoAfterARestart(String effect) {
        ChainRig rig = rig().send("all effect " + effect).restart();
        Set<Integer> sums = new HashSet<>();
        for (int moment = 0; moment < 20; moment++) {
            sums.add(rig.pass(150).shown("a").sum());
            for (int led = 0; led < 11; led++) {
                // Dither differs from LED to LED.
                assertThat(rig.shown("b").peak(30 - 3 * led))
                        .isCloseTo(rig.shown("a").peak(3 * led), within(1));
                assertThat(rig.shown("c").peak(led)).isCloseTo(rig.shown("a").peak(3 * led), within(1));
            }
        }
        assertThat(sums).hasSizeGreaterThan(3);
    }

    @Test
    void aBarAndARangeAreOnEachStripAndFollowAChangeOfMode() {
        ChainRig rig = ChainRig.started("strips=a,b mode=copy", "a leds=8", "b leds=4");
        assertThat(rig.send("all color red", "all progress 50").letters()).isEqualTo("RRRR.... RR..");
        assertThat(rig.chain("strips=a,b").letters()).isEqualTo("RRRRRR.. ....");
        rig.chain("strips=a,b mode=copy").send("all color red", "all setPixels 4-7 blue");
        assertThat(rig.pass(40).letters()).isEqualTo("RRRRBBBB RRBB");
    }

    @Test
    void panelsMustBeEqual() {
        ChainRig rig = ChainRig.started("strips=a,b mode=copy width=2", "a leds=4", "b leds=4");
        assertThat(rig.send("all setPixels 2 red").letters()).isEqualTo("...R ...R");
        assertThatThrownBy(() -> rig.strip("b leds=6").send("all color red")).hasMessageContaining("equal panels");
    }
}
