package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.Seeded;

/** Gamma, the dark end, white balance and white LEDs. */
class DimmingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "gamma=2.2",
                "gamma=1",
                "gamma=5",
                "gamma=2.2 whiteBalance=30,30,30",
                "gamma=2.2 chip=sk6812-rgbw"
            })
    void aLightThatIsOnIsVisibleAndWhiteIsNotPureRed(String parameters) {
        Rig rig = Rig.started(parameters);
        for (String color : List.of("0,100,1", "120,100,1", "240,100,0.01", "0,0,1", "77,55,1")) {
            assertThat(rig.send("desk color " + color).shown().peak(0))
                    .as(color)
                    .isBetween(1, 3);
        }
        for (int kelvin = 2000; kelvin <= 6500; kelvin += 250) {
            assertThat(rig.send("desk color-temperature-abs " + kelvin).letters())
                    .as("%d K", kelvin)
                    .matches("[YW]+");
        }
    }

    @Test
    void theDimmerRisesFromItsFirstPercentToFull() {
        Rig rig = Rig.started("gamma=2.2");
        List<Integer> reds = IntStream.rangeClosed(1, 100)
                .mapToObj(percent -> rig.send("desk color 0,100," + percent).led(0)[0])
                .toList();
        assertThat(reds).isSorted().startsWith(1).endsWith(255);
        assertThat(new HashSet<>(reds.subList(0, 10))).hasSizeGreaterThanOrEqualTo(5);
        // (0.0806 + 0.9194 * 49 / 99) ^ 2.2 * 255, where 0.0806 ^ 2.2 is 1/255
        assertThat(reds.get(49)).isEqualTo(65);
    }

    @Test
    void gammaAppliesToTheMixOfChannels() {
        // 0.5 ^ 2.2 * 255 = 55.498
        assertThat(Rig.started("gamma=2.2").send("desk color 30,100,100").led(0))
                .containsExactly(255, 55, 0);
    }

    @Test
    void atGammaOneAHexColourComesOutAsItsBytes() {
        Rig rig = Rig.started("leds=1");
        Seeded.forAll(500, random -> {
            int[] bytes = {3 + random.nextInt(253), random.nextInt(256), random.nextInt(256)};
            int turn = random.nextInt(3);
            int[] turned = {bytes[turn], bytes[(turn + 1) % 3], bytes[(turn + 2) % 3]};
            assertThat(rig.send("desk color #%02X%02X%02X".formatted(turned[0], turned[1], turned[2]))
                            .led(0))
                    .isEqualTo(turned);
        });
    }

    @Test
    void whiteBalanceScalesEachChannelInLinearLight() {
        assertThat(Rig.started("gamma=2.2 whiteBalance=100,80,40")
                        .send("desk color white")
                        .led(0))
                .containsExactly(255, 204, 102);
        assertThat(Rig.started("gamma=2.2 whiteBalance=0,100,100")
                        .send("desk color 0,0,1")
                        .led(0))
                .containsExactly(0, 1, 1);
    }

    @Test
    void whiteMovesToTheWhiteLedAndColoursStay() {
        Rig rig = Rig.started("chip=sk6812-rgbw");
        assertThat(rig.send("desk color white").led(0)).containsExactly(0, 0, 0, 255);
        assertThat(rig.send("desk color #FF8040").led(0)).containsExactly(191, 64, 0, 64);
        assertThat(rig.send("desk color blue").led(0)).containsExactly(0, 0, 255, 0);
        assertThat(rig.send("desk color white", "desk color OFF").led(0)).containsExactly(0, 0, 0, 0);
    }

    @Test
    void aWarmWhiteLedCarriesItsOwnTemperatureAndIsToppedUpForCoolerOnes() {
        Rig rig = Rig.started("chip=sk6812-rgbw gamma=2.2 whiteLedKelvin=3000")
                .send("desk color ON", "desk color-temperature-abs 3000");
        assertThat(rig.led(0)[3]).isGreaterThan(230);
        int[] cool = rig.send("desk color white").led(0);
        assertThat(cool[3]).isEqualTo(255);
        // A 3000 K white has about 48 % of the green and 15 % of the blue of 6500 K.
        assertThat(cool[0]).isZero();
        assertThat(cool[1]).isCloseTo(133, within(10));
        assertThat(cool[2]).isCloseTo(216, within(10));
    }
}
