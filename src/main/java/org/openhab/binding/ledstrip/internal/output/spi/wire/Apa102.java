package org.openhab.binding.ledstrip.internal.output.spi.wire;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;

/**
 * The APA102 family: four zero bytes, then for each LED three ones, five bits of brightness and its colors, then
 * zeros. The sheets end with ones, which an LED beyond the last would show as full white.
 */
@NonNullByDefault
public record Apa102(Chip chip, int leds, int requestHertz, double realHertz) implements Protocol {
    private static final int START_BYTES = 4;
    private static final int LED_BYTES = 4;
    /** An SK9822 shows a frame only at the next start frame. */
    private static final int LATCH_BYTES = 4;
    /** Each LED delays the data by half a clock, so the last needs that many clocks more. */
    private static final int LEDS_AN_END_BYTE = 16;

    private static final int MARK = 0xE0;
    private static final int FULL = 31;
    private static final int RGB = 3;

    @Override
    public int frameBytes() {
        return START_BYTES + leds * LED_BYTES + LATCH_BYTES + (leds + LEDS_AN_END_BYTE - 1) / LEDS_AN_END_BYTE;
    }

    @Override
    public int mostLeds(int bufferBytes) {
        return Math.max(0, bufferBytes - START_BYTES - LATCH_BYTES)
                * LEDS_AN_END_BYTE
                / (LEDS_AN_END_BYTE * LED_BYTES + 1);
    }

    @Override
    public Writer writer(ColorOrder order) {
        return writer(order, RGB);
    }

    @Override
    public Optional<Writer> brightnessWriter(ColorOrder order) {
        return Optional.of(writer(order, RGB + 1));
    }

    private Writer writer(ColorOrder order, int width) {
        int[] channelAt = Frames.channelsInOrder(chip, order);
        byte[] spi = new byte[frameBytes()];
        return (frame, target) -> {
            Frames.checkLength(frame, leds, width);
            for (int led = 0; led < leds; led++) {
                int from = led * width;
                int at = START_BYTES + led * LED_BYTES;
                spi[at] = (byte) (MARK | (width == RGB ? FULL : Math.min(FULL, frame[from + RGB] & 0xFF)));
                spi[at + 1] = frame[from + channelAt[0]];
                spi[at + 2] = frame[from + channelAt[1]];
                spi[at + 3] = frame[from + channelAt[2]];
            }
            target.put(0, spi);
        };
    }

    /** One step of a color at the least brightness reads as 1, so that what is lit never reads as dark. */
    @Override
    public Reader reader(ColorOrder order) {
        int[] channelAt = Frames.channelsInOrder(chip, order);
        return new Latches(leds * RGB) {
            @Override
            public void read(byte[] spi) throws PulseException {
                if ((spi[0] | spi[1] | spi[2] | spi[3]) != 0) {
                    throw new PulseException("The transfer has no start frame.");
                }
                for (int led = 0; led < leds; led++) {
                    int at = START_BYTES + led * LED_BYTES;
                    if ((spi[at] & MARK) != MARK) {
                        throw new PulseException("The bytes for LED " + led + " do not start with three ones.");
                    }
                    for (int position = 0; position < RGB; position++) {
                        int light = (spi[at + 1 + position] & 0xFF) * (spi[at] & FULL);
                        latched[led * RGB + channelAt[position]] =
                                (byte) Math.max(Integer.signum(light), (light + FULL / 2) / FULL);
                    }
                }
            }
        };
    }
}
