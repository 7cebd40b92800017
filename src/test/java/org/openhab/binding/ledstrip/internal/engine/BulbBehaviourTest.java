package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.testing.Rig;

/** One light answers commands as a good bulb does. */
class BulbBehaviourTest {
    private final Rig rig = Rig.started("");

    private Rig color(String... commands) {
        Stream.of(commands).forEach(command -> rig.send("desk color " + command));
        return rig;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            120,100,50                         | 120,100,50
            120.5,33.3,49.99                   | 120.5,33.3,49.99
            360,100,50                         | 0,100,50
            120,100,50; OFF                    | 120,100,0
            120,100,50; 0                      | 120,100,0
            120,100,50; 40; OFF; ON            | 120,100,40
            120,100,50; 0; ON                  | 120,100,50
            120,100,50; ON                     | 120,100,50
            120,100,50; OFF; 30                | 120,100,30
            120,100,50; 240,80,0               | 240,80,0
            120,100,50; 240,80,0; ON           | 240,80,50
            120,100,33.3; INCREASE             | 120,100,43.3
            120,100,95; INCREASE               | 120,100,100
            120,100,50; DECREASE               | 120,100,40
            120,100,5; DECREASE                | 120,100,0
            120,100,5; DECREASE; ON            | 120,100,5
            120,100,50; OFF; INCREASE          | 120,100,10
            120,100,50; OFF; DECREASE; ON      | 120,100,50
            120,100,50; off; on; 20 %          | 120,100,20
            red                                | 0,100,100
            """)
    void theColorChannelReadsWhatWasCommanded(String commands, String state) {
        assertThat(color(commands.split(";")).reads("desk color")).isEqualTo(state);
    }

    @Test
    void aNewLightComesOnInWarmWhiteAtFullBrightness() {
        color("ON");
        assertThat(rig.reads("desk color-temperature-abs")).isEqualTo("2700 K");
        assertThat(rig.reads("desk color")).endsWith(",100");
        // Published blackbody tables give about #FFAD5E for 2700 K.
        assertThat(rig.led(0)[0]).isEqualTo(255);
        assertThat(rig.led(0)[1]).isBetween(165, 181);
        assertThat(rig.led(0)[2]).isBetween(82, 100);
    }

    @Test
    void brightnessIsAppliedOnce() {
        assertThat(color("0,100,50").led(0)).isIn(new int[] {127, 0, 0}, new int[] {128, 0, 0});
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 300})
    void theFirstAndTheLastLedAreLit(int leds) {
        assertThat(Rig.started("leds=" + leds).send("desk color blue").letters())
                .isEqualTo("B".repeat(leds));
    }

    @ParameterizedTest
    @CsvSource({"ON,30", "30,ON"})
    void onAndABrightnessInEitherOrderGiveThatBrightness(String first, String second) {
        rig.configure("transition=400").send("desk color 0,100,0");
        rig.queue("desk color " + first).pass(5).queue("desk color " + second).pass(1000);
        assertThat(rig.reads("desk color")).isEqualTo("0,100,30");
        assertThat(rig.led(0)[0]).isBetween(76, 77);
    }

    @Test
    void aTemperatureWhileOffIsRememberedAndTheLightStaysOff() {
        color("0,100,40", "OFF").send("desk color-temperature-abs 4000 K");
        assertThat(rig.letters()).isEqualTo("..........");
        assertThat(rig.reads("desk color")).endsWith(",0");
        color("ON");
        assertThat(rig.reads("desk color-temperature-abs")).isEqualTo("4000 K");
        assertThat(rig.reads("desk color")).endsWith(",40");
        assertThat(rig.letters()).isEqualTo("WWWWWWWWWW");
    }

    @Test
    void aColourAfterATemperatureIsWhatComesBack() {
        rig.send("desk color-temperature-abs 2700 K");
        assertThat(color("240,100,100", "OFF", "ON").led(0)).containsExactly(0, 0, 255);
        assertThat(rig.reads("desk color-temperature")).isEqualTo("62.6");
        assertThat(rig.reads("desk color-temperature-abs")).isEqualTo("UNDEF");
    }

    @Test
    void theReportedColourSentBackKeepsTheTemperature() {
        String[] reported = color("ON")
                .send("desk color-temperature-abs 3000 K")
                .reads("desk color")
                .split(",");
        color(reported[0] + "," + reported[1] + ",20");
        assertThat(rig.reads("desk color-temperature-abs")).isEqualTo("3000 K");
        color(reported[0] + "," + (Integer.parseInt(reported[1]) + 1) + ",20");
        assertThat(rig.reads("desk color-temperature-abs")).isEqualTo("UNDEF");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            color-temperature-abs 400 mired | 2500 K | 71.1
            color-temperature-abs 400 MK⁻¹  | 2500 K | 71.1
            color-temperature-abs 4000      | 4000 K | 27.8
            color-temperature-abs 4000k     | 4000 K | 27.8
            color-temperature-abs 1000 K    | 2000 K | 100
            color-temperature-abs 9000 K    | 6500 K | 0
            color-temperature-abs 0 mired   | 6500 K | 0
            color-temperature 0             | 6500 K | 0
            color-temperature 100           | 2000 K | 100
            color-temperature 50            | 3059 K | 50
            color-temperature INCREASE      | 2468 K | 72.6
            color-temperature DECREASE      | 2977 K | 52.6
            color-temperature ON            | 2700 K | 62.6
            color-temperature OFF           | 2700 K | 62.6
            """)
    void bothTemperatureChannelsAgreeAndPercentIsLinearInMired(String command, String kelvin, String percent) {
        color("40").send("desk " + command);
        assertThat(rig.reads("desk color-temperature-abs")).isEqualTo(kelvin);
        assertThat(rig.reads("desk color-temperature")).isEqualTo(percent);
        assertThat(rig.reads("desk color")).endsWith(",40");
    }

    @Test
    void aCoolerWhiteNeverHasLessBlueAndEndsInEqualChannels() {
        int blue = 0;
        for (int kelvin = 2000; kelvin <= 6500; kelvin += 50) {
            int[] led = color("ON").send("desk color-temperature-abs " + kelvin).led(0);
            assertThat(led[2]).isBetween(blue, led[1]);
            blue = led[2];
        }
        assertThat(rig.led(0)).containsExactly(255, 255, 255);
    }

    @Test
    void aChannelIsReportedAfterEveryCommandAndNoOtherWithoutCause() {
        color("120,100,50").pass(2000).forget();
        assertThat(color("ON").reports).containsExactly("desk color 120,100,50");
    }

    @Test
    void refreshReportsAndSendsNothing() {
        color("120,100,50").pass(1500).forget().send("desk color REFRESH", "desk supply REFRESH");
        assertThat(rig.reports).containsExactly("desk color 120,100,50", "desk supply ON");
        assertThat(rig.frames).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            color 101                     | must be from 0 to 100
            color 0,100                   | is not a color
            color 400,100,100             | must be from 0 to 360
            color NaN,0,0                 | not a number
            color rde                     | Did you mean 'red'?
            color-temperature warm        | Send a number from 0 to 100
            color-temperature-abs 20 °C   | like 2700 K
            color-temperature-abs 1e999 K | not a number
            effect rainbwo                | Did you mean 'rainbow'?
            palette ocaen                 | Did you mean 'ocean'?
            supply ON                     | read-only
            """)
    void aBadCommandNamesItsCauseAndChangesNothing(String command, String cause) {
        color("120,100,50").pass(1500).forget();
        assertThatThrownBy(() -> rig.send("desk " + command))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
        assertThat(rig.pass(100).reports).isEmpty();
        assertThat(rig.frames).isEmpty();
    }
}
