package org.openhab.binding.ledstrip.internal.render.pixel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.testing.Rig;

/** The hue of light that is only a step or two above darkness. */
class FaintLightTest {
    private static List<int[]> litSamples(Rig rig) {
        List<int[]> lit = rig.frames.stream()
                .flatMap(frame -> IntStream.range(0, frame.leds()).mapToObj(frame::led))
                .filter(led -> IntStream.of(led).sum() > 0)
                .toList();
        assertThat(lit).hasSizeGreaterThan(100);
        return lit;
    }

    @ParameterizedTest
    @CsvSource({"heartbeat, 10, 60", "heartbeat, 10, 25", "heartbeat, 2, 240", "breathe, 5, 60"})
    void dimAmberIsNeitherYellowNorRed(String effect, int percent, int frameRate) {
        Rig rig = Rig.started("gamma=2.2 leds=30 frameRate=" + frameRate)
                .send("desk color 30,90," + percent, "desk effect " + effect)
                .forget()
                .pass(5000);
        assertThat(litSamples(rig))
                .allSatisfy(led -> assertThat(led[1]).isPositive().isLessThan(led[0]));
    }

    @ParameterizedTest
    @CsvSource({
        "'30,90,1', 3, 1, 0",
        "'210,100,1', 0, 1, 3",
        "'60,100,1', 1, 1, 0",
        "'0,100,1', 1, 0, 0",
        "'0,0,1', 1, 1, 1"
    })
    void onePercentIsTheFaintestFormOfItsColour(String color, int red, int green, int blue) {
        assertThat(Rig.started("gamma=2.2").send("desk color " + color).led(0)).containsExactly(red, green, blue);
    }

    @ParameterizedTest
    @ValueSource(ints = {2000, 2700, 4000, 6500})
    void aWhiteThatFadesOutNeverTurnsRed(int kelvin) {
        Rig rig = Rig.started("gamma=2.2")
                .send("desk color 5", "desk color-temperature-abs " + kelvin)
                .forget();
        assertThat(litSamples(rig.send("desk fadeTo OFF 10000").pass(10_100))).allMatch(led -> led[1] > 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chip=sk6812-rgbw",
                "chip=sk6812-rgbw frameRate=240 whiteBalance=100,80,60",
                "chip=ws2814a frameRate=30",
                "chip=ws2805"
            })
    void aWhiteFadesInAndOutOnTheWhiteLedAlone(String parameters) {
        Rig rig = Rig.started("gamma=2.2 " + parameters)
                .send("desk color 0,0,0")
                .send("desk fadeTo 0,0,5 5000")
                .pass(5100);
        rig.send("desk fadeTo OFF 10000").pass(10_100);
        assertThat(litSamples(rig)).allMatch(led -> led[0] + led[1] + led[2] == 0);
        assertThat(rig.shown().sum()).isZero();
    }

    @Test
    void whereColoursTopUpAWarmWhiteLedTheyNeverShowWithoutIt() {
        Rig rig = Rig.started("gamma=2.2 chip=sk6812-rgbw whiteLedKelvin=3000")
                .send("desk color 0,0,5")
                .forget();
        assertThat(litSamples(rig.send("desk fadeTo OFF 10000").pass(10_100))).allMatch(led -> led[3] > 0);
    }
}
