package org.openhab.binding.ledstrip.internal.render.pixel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.library.chip.Currents;
import org.openhab.binding.ledstrip.testing.Seeded;

/** Frames for the APA102 family, whose light is a colour's byte times its LED's brightness of 31. */
class BrightnessBitsTest {
    private static final PixelFormat FINE =
            PixelFormat.forWire(ChipCatalog.builtIn().get("sk9822"));
    private static final Currents CURRENTS = new Currents(20, 0, 1);

    private final Rgb color = new Rgb();

    private byte[] frame(PixelFormat format, int percent) {
        LinearFrame linear = new LinearFrame(1, format, Calibration.plain(2.2));
        linear.set(0, color, percent / 100f, false);
        byte[] frame = new byte[format.frameBytes(1)];
        new Quantizer(linear, CURRENTS, 0).quantize(60, frame);
        return frame;
    }

    private static double light(byte[] frame, int at) {
        return (frame[at] & 0xFF) * frame[at | 3] / 31.0;
    }

    @Test
    void everyPercentIsAStepOfItsOwnAndFromTenOnAsBrightAsOnOtherChips() {
        color.set(1, 0, 0);
        List<Double> reds = IntStream.rangeClosed(1, 100)
                .mapToObj(percent -> light(frame(FINE, percent), 0))
                .toList();
        assertThat(reds).isSorted().doesNotHaveDuplicates().startsWith(4 / 31.0).endsWith(255.0);
        for (int percent = 10; percent <= 100; percent++) {
            assertThat(reds.get(percent - 1)).isCloseTo(frame(new PixelFormat(3), percent)[0] & 0xFF, within(1.0));
        }
    }

    @Test
    void aDimColourKeepsItsHueAndDarknessIsZeros() {
        color.set(1, 0.5f, 0);
        // 4.8 of 255 is 148 at a brightness of 1, and 0.5 ^ 2.2 of that is 32.
        assertThat(frame(FINE, 10)).containsExactly(148, 32, 0, 1);
        assertThat(frame(FINE, 0)).containsOnly(0);
        assertThat(FINE.asRgb(frame(FINE, 1), 1, Calibration.plain(1))).containsExactly(1, 1, 0);
    }

    @Test
    void noFrameExceedsTheLimitAndTheDrawIsTheFrames() {
        Seeded.forAll(300, random -> {
            int limit = 21 + random.nextInt(Seeded.oneOf(random, 5, 50, 1500));
            LinearFrame linear = new LinearFrame(20, FINE, Calibration.plain(2.2));
            for (int led = 0; led < 20; led++) {
                color.setHue(random.nextFloat(), random.nextFloat());
                linear.set(led, color, led == 0 ? 0.01f : random.nextFloat(), led > 0 && random.nextBoolean());
            }
            byte[] frame = new byte[FINE.frameBytes(20)];
            double reported = new Quantizer(linear, CURRENTS, limit).quantize(120, frame);

            double drawn = 20
                    + IntStream.range(0, frame.length)
                            .filter(at -> at % 4 < 3)
                            .mapToDouble(at -> light(frame, at) * 20 / 255)
                            .sum();
            assertThat(drawn).isLessThanOrEqualTo(limit).isCloseTo(reported, within(1e-6));
            assertThat(light(frame, 0) + light(frame, 1) + light(frame, 2))
                    .as("the faint LED")
                    .isPositive();
        });
    }
}
