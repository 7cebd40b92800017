package org.openhab.binding.ledstrip.internal.render.pixel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.library.chip.Currents;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.testing.Rig;

/** What differs from chip to chip: its whites, its voltage and how its currents add up. */
class WhitesAndPowerTest {
    private static int[] atKelvin(Rig rig, int kelvin) {
        return rig.send("desk color-temperature-abs " + kelvin).led(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma=2.2", "gamma=1", "gamma=2.8"})
    void twoWhitesShareEveryTemperatureBetweenThemWithNoColour(String gamma) {
        Rig rig = Rig.started("chip=ws2805 " + gamma).send("desk color 100");
        assertThat(atKelvin(rig, 2700)[3]).isGreaterThan(245);
        assertThat(rig.led(0)[4]).isLessThan(4);
        int warm = 256;
        for (int kelvin = 2700; kelvin <= 6500; kelvin += 200) {
            int[] led = atKelvin(rig, kelvin);
            assertThat(led).as("%d K", kelvin).startsWith(0, 0, 0);
            assertThat(led[3] + led[4]).isBetween(245, 256);
            assertThat(led[3]).isLessThan(warm);
            warm = led[3];
        }
        assertThat(rig.led(0)).containsExactly(0, 0, 0, 0, 255);
    }

    @Test
    void beyondTheWarmWhiteRedHelpsAndColoursLeaveBothDark() {
        Rig rig = Rig.started("chip=ws2805 gamma=2.2").send("desk color 100");
        int[] candle = atKelvin(rig, 2000);
        assertThat(candle[0]).isGreaterThan(100);
        assertThat(candle[4]).isZero();
        assertThat(rig.send("desk color cyan").led(0)).containsExactly(0, 255, 255, 0, 0);
        assertThat(rig.send("desk color OFF").led(0)).containsOnly(0);
    }

    @Test
    void onePercentOfEveryTemperatureIsVisibleOnTwoWhites() {
        Rig rig = Rig.started("chip=ws2805 gamma=2.2").send("desk color 1");
        for (int kelvin = 2000; kelvin <= 6500; kelvin += 100) {
            assertThat(IntStream.of(atKelvin(rig, kelvin)).sum())
                    .as("%d K", kelvin)
                    .isBetween(1, 5);
        }
    }

    @Test
    void bothWhitesCountTowardsTheLimit() {
        Rig rig = Rig.started("chip=ws2805 maxCurrent=66").send("desk color 100", "desk color-temperature-abs 4000");
        // 6 mA are idle, and 60 are half of what ten LEDs' whites draw.
        assertThat(rig.led(0)[3] + rig.led(0)[4]).isBetween(125, 127);
    }

    @Test
    void ofColoursInSeriesOnlyTheBrightestDrawsAndTheVoltageIsTheChips() {
        Rig rig = Rig.started("chip=ws2815 leds=300").send("desk color white").pass(1100);
        assertThat(rig.reads("desk current")).isEqualTo("4230 mA");
        assertThat(rig.reads("desk power")).isEqualTo("50.76 W");
        assertThat(rig.send("desk color red").pass(1100).reads("desk current")).isEqualTo("4230 mA");
        // Half of the 3600 mA above idle.
        assertThat(rig.configure("maxCurrent=2430 voltage=10")
                        .send("desk color white")
                        .led(0))
                .containsOnly(127);
        assertThat(rig.pass(1100).reads("desk power")).isEqualTo("24.23 W");
    }

    @Test
    void aStreamsWhiteGoesToTheCoolLedAndItsColoursAreShared() {
        PixelFormat format = PixelFormat.forWire(ChipCatalog.builtIn().get("ws2805"));
        LinearFrame linear = new LinearFrame(1, format, Calibration.plain(2.2));
        Quantizer quantizer = new Quantizer(linear, new Currents(1, 1, 0), 0);
        byte[] frame = new byte[5];

        // The light of 2700 K.
        linear.setAsIs(new byte[] {100, 43, 10}, 3);
        quantizer.quantize(60, frame);
        assertThat(frame[3]).isGreaterThan((byte) 90);

        linear.setAsIs(new byte[] {1, 2, 3, 40}, 4);
        quantizer.quantize(60, frame);
        assertThat(frame).containsExactly(1, 2, 3, 0, 40);
    }

    @Test
    void aNetworkDeviceIsSentOneWhiteAndNoBrightness() {
        Function<String, Integer> bytes = chip -> StripSettings.parse(
                        Map.of("device", "ddp://127.0.0.1", "chip", chip, "leds", 1), ChipCatalog.builtIn())
                .format()
                .frameBytes(1);
        assertThat(Stream.of("ws2805", "apa102", "sk6812-rgbw").map(bytes)).containsExactly(4, 3, 4);
    }

    @Test
    void anRgbwStripAsksForItsWhiteLedsTintUntilItIsGiven() {
        Function<Rig, StripStatus.Online> status =
                rig -> (StripStatus.Online) rig.strip().status();
        Rig rig = Rig.started("chip=ws2814");
        assertThat(status.apply(rig).warnings()).singleElement().asString().contains("whiteLedKelvin", "3000");
        assertThat(status.apply(rig.configure("whiteLedKelvin=6500")).warnings())
                .isEmpty();
        assertThat(status.apply(rig).properties()).containsEntry("whiteLed", "taken to be 6500 K");
        assertThat(Stream.of("ws2812b", "ws2805")
                        .map(chip -> Rig.started("chip=" + chip))
                        .map(status))
                .allMatch(online -> online.warnings().isEmpty());
    }

    @Test
    void theTwoWhitesAreThoseThatTheUserBought() {
        Rig rig = Rig.started("chip=ws2805 gamma=2.2 warmLedKelvin=3500 whiteLedKelvin=5000")
                .send("desk color 100");
        assertThat(atKelvin(rig, 3500)[4]).isLessThan(12);
        assertThat(atKelvin(rig, 5000)[3]).isLessThan(12);
        assertThatThrownBy(() -> rig.configure("whiteLedKelvin=3000"))
                .hasMessageContainingAll("warmLedKelvin is 3500", "cool white");
    }
}
