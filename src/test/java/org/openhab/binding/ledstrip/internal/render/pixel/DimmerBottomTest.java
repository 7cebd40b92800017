package org.openhab.binding.ledstrip.internal.render.pixel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.library.chip.Currents;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.Seeded;

/** A strip of 60 LEDs as a night light. */
class DimmerBottomTest {
    private static final int LEDS = 60;

    private static Rig rig(String parameters) {
        return Rig.started("gamma=2.2 leds=" + LEDS + " " + parameters);
    }

    private static double mean(Frame frame, int channel) {
        return IntStream.range(0, LEDS)
                .map(led -> frame.led(led)[channel])
                .average()
                .orElseThrow();
    }

    private static double hue(Frame frame) {
        return Hsb.ofRgb(mean(frame, 0) / 255, mean(frame, 1) / 255, mean(frame, 2) / 255)
                .hue();
    }

    private static Frame still(Rgb color, int percent, int channels, Calibration calibration) {
        LinearFrame linear = new LinearFrame(LEDS, new PixelFormat(channels), calibration);
        IntStream.range(0, LEDS).forEach(led -> linear.set(led, color, percent / 100f, false));
        byte[] bytes = new byte[LEDS * channels];
        new Quantizer(linear, new Currents(1, 1, 0), 0).quantize(60, bytes);
        return new Frame(0, "", channels, bytes);
    }

    @ParameterizedTest
    @ValueSource(ints = {2200, 2700, 4000})
    void eachPercentOfAWhiteIsBrighterInTheSameHue(int kelvin) {
        Rig rig = rig("").send("desk color 100", "desk color-temperature-abs " + kelvin);
        double hue = hue(rig.shown());
        List<Integer> sums = new ArrayList<>();
        for (int percent = 1; percent <= 100; percent++) {
            sums.add(rig.send("desk color " + percent).shown().sum());
            assertThat(hue(rig.shown())).as("%d %%", percent).isCloseTo(hue, within(3.0));
        }
        assertThat(sums).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void eachPercentOfAnyColourIsBrighterOnAnyStripAndLightsEveryLed() {
        Seeded.forAll(60, random -> {
            Rgb color = new Rgb();
            color.setHue(random.nextFloat(), Seeded.oneOf(random, 1f, random.nextFloat(), random.nextFloat()));
            int channels = Seeded.oneOf(random, 3, 3, 4, 5);
            Calibration calibration = new Calibration(
                    Seeded.oneOf(random, 1.0, 1.8, 2.2, 2.2, 2.8),
                    1,
                    Seeded.oneOf(random, 1.0, 0.7),
                    Seeded.oneOf(random, 1.0, 0.5),
                    Seeded.oneOf(random, 6500, 4000));
            int below = 0;
            for (int percent = 1; percent <= 100; percent++) {
                Frame frame = still(color, percent, channels, calibration);
                String what = percent + " % of " + color.toHsb() + " on " + channels + " channels with " + calibration;
                assertThat(frame.sum()).as(what).isGreaterThan(below);
                assertThat(IntStream.range(0, LEDS).map(frame::peak).min().orElseThrow())
                        .as(what)
                        .isPositive();
                below = frame.sum();
            }
        });
    }

    @Test
    void noHueStraysByMoreThanElevenDegreesOrFromTenPercentByMoreThanTwo() {
        Rgb color = new Rgb();
        for (int degrees = 1; degrees < 120; degrees += 2) {
            color.setHue(degrees / 360f, 1);
            double hue = hue(still(color, 100, 3, Calibration.plain(2.2)));
            for (int percent : new int[] {1, 2, 3, 5, 10, 20, 30}) {
                assertThat(hue(still(color, percent, 3, Calibration.plain(2.2))))
                        .as("%d degrees at %d %%", degrees, percent)
                        .isCloseTo(hue, within(percent < 10 ? 11.0 : 2.0));
            }
        }
    }

    @Test
    void aDimStripAtRestOnlyRepeatsItsFrameAndFromAThirdOnItsLedsAreAlike() {
        Rig rig = rig("").send("desk color 3", "desk color-temperature-abs 2700");
        byte[] first = rig.shown().bytes();

        assertThat(rig.forget().pass(10_000).frames)
                .hasSize(5)
                .allSatisfy(frame -> assertThat(frame.bytes()).isEqualTo(first));
        rig.send("desk color 33");
        IntStream.range(1, LEDS).forEach(led -> assertThat(rig.led(led)).isEqualTo(rig.led(0)));
    }

    @ParameterizedTest
    @CsvSource({
        "breathe, '0,100', 60, 2",
        "breathe, '30,100', 60, 2",
        "breathe, '29,66', 60, 2",
        "breathe, '30,35', 60, 2",
        "breathe, '0,0', 60, 2",
        "breathe, '30,100', 30, 2",
        "heartbeat, '29,66', 60, 2",
        "candle, '29,66', 60, 1.2"
    })
    void anEffectAtFivePercentSwings(String effect, String color, int frameRate, double least) {
        Rig rig = rig("frameRate=" + frameRate).send("desk color " + color + ",5", "desk effect " + effect);

        DoubleSummaryStatistics light = rig.forget().pass(10_000).frames.stream()
                .mapToDouble(Frame::sum)
                .summaryStatistics();

        assertThat(light.getMin()).isPositive();
        assertThat(light.getMax() / light.getMin()).isGreaterThan(least);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,100", "29,66", "0,0"})
    void aCometAtFivePercentHasATail(String color) {
        // After two and a half of its three seconds, its head is at LED 50 and its tail ends at 20.
        Frame frame = rig("").send("desk color " + color + ",5", "desk effect comet")
                .pass(2480)
                .shown();

        List<Integer> thirds = IntStream.of(19, 29, 39)
                .mapToObj(first ->
                        IntStream.range(first, first + 10).map(frame::peak).sum())
                .toList();

        assertThat(thirds).isSorted().doesNotHaveDuplicates().doesNotContain(0);
        assertThat(thirds.get(2)).isGreaterThan(2 * thirds.get(0));
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 60, 240})
    void inOneBreathNoLedGoesOutMoreThanOnce(int frameRate) {
        Rig rig = rig("frameRate=" + frameRate).send("desk color 29,66,5", "desk effect breathe");
        List<Frame> frames = rig.forget().pass(5000).frames;

        assertThat(IntStream.range(0, LEDS)
                        .mapToLong(led -> IntStream.range(1, frames.size())
                                .filter(at -> frames.get(at).peak(led) == 0
                                        && frames.get(at - 1).peak(led) > 0)
                                .count())
                        .max())
                .hasValue(1);
    }
}
