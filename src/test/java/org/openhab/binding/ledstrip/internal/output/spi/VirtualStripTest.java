package org.openhab.binding.ledstrip.internal.output.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.output.spi.board.Board;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.internal.output.spi.wire.SpiClock;

class VirtualStripTest {
    private static VirtualStrip strip(String id, int leds, String order) {
        Chip chip = ChipCatalog.builtIn().get(id);
        return new VirtualStrip(
                Protocol.best(chip, new SpiClock(500_000_000), leds, 0), chip.orderFor(order), Board.PI4);
    }

    @ParameterizedTest
    @CsvSource({
        "sk6813, 1, '', 3",
        "ws2811, 60, BRG, 3",
        "sk6812-rgbw, 16384, WRGB, 4",
        "ws2805, 9, CGRBW, 5",
        "apa102, 33, GBR, 3",
        "ws2801, 7, BRG, 3"
    })
    void startsDarkAndReadsBackWhatItWasShown(String chip, int leds, String order, int bytesPerLed) throws Exception {
        VirtualStrip strip = strip(chip, leds, order);
        byte[] frame = new byte[leds * bytesPerLed];
        byte[] before = strip.readBack().orElseThrow();
        new Random(1).nextBytes(frame);
        strip.show(frame);
        assertThat(strip.readBack().orElseThrow()).isEqualTo(frame);
        assertThat(before).isEqualTo(new byte[frame.length]);
        assertThat(strip.leds()).isEqualTo(leds);
        assertThat(strip.bytesPerLed()).isEqualTo(bytesPerLed);
    }

    @Test
    void tellsTheTimingAndRateOfARealWire() {
        VirtualStrip strip = strip("sk6812-side", 1000, "");
        assertThat(strip.timing().orElseThrow().onePattern()).isEqualTo("1100");
        assertThat(strip.maxFrameRate()).isCloseTo(1e6 / (1000 * 24 * 1.2 + 600), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sk6813", "apa102", "ws2801"})
    void aBrightnessScalesAnLedOnEveryChip(String chip) throws Exception {
        VirtualStrip strip = strip(chip, 2, "");
        strip.showWithBrightness(new byte[] {62, 124, 0, 1, 10, 20, 30, 31});
        assertThat(strip.readBack().orElseThrow()).containsExactly(2, 4, 0, 10, 20, 30);
        assertThatThrownBy(() -> strip.showWithBrightness(new byte[6])).hasMessageContaining("6 bytes");
    }

    @Test
    void closingKeepsThePictureAndTakesNoMoreFrames() throws Exception {
        VirtualStrip strip = strip("sk6813", 1, "");
        strip.show(new byte[] {1, 2, 3});
        strip.close();
        strip.close();
        assertThatThrownBy(() -> strip.show(new byte[3])).isInstanceOf(StripException.class);
        assertThat(strip.readBack().orElseThrow()).containsExactly(1, 2, 3);
    }

    @Test
    void encodingAndDecodingAllocateNothing() throws Exception {
        VirtualStrip strip = strip("sk6813", 8, "");
        byte[] frame = new byte[24];
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The JVM allocates once for linking and compiling, so the quietest round counts.
        for (int round = 0; round < 10; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 200; i++) {
                strip.show(frame);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
