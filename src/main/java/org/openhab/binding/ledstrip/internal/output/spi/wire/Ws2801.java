package org.openhab.binding.ledstrip.internal.output.spi.wire;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;

/** The WS2801: each LED's colors and nothing else. The LEDs show them once the clock rests. */
@NonNullByDefault
public record Ws2801(Chip chip, int leds, int requestHertz, double realHertz) implements Protocol {
    /** The sheet asks for more than 500 us, which each chip times with an oscillator of its own. */
    private static final long LATCH_NANOS = 1_000_000;

    private static final int RGB = 3;

    @Override
    public int frameBytes() {
        return leds * RGB;
    }

    @Override
    public int mostLeds(int bufferBytes) {
        return bufferBytes / RGB;
    }

    @Override
    public long latchNanos() {
        return LATCH_NANOS;
    }

    @Override
    public Writer writer(ColorOrder order) {
        int[] channelAt = Frames.channelsInOrder(chip, order);
        byte[] spi = new byte[frameBytes()];
        return (frame, target) -> {
            Frames.checkLength(frame, leds, RGB);
            for (int position = 0; position < RGB; position++) {
                for (int led = 0; led < spi.length; led += RGB) {
                    spi[led + position] = frame[led + channelAt[position]];
                }
            }
            target.put(0, spi);
        };
    }

    @Override
    public Reader reader(ColorOrder order) {
        int[] channelAt = Frames.channelsInOrder(chip, order);
        return new Latches(frameBytes()) {
            @Override
            public void read(byte[] spi) {
                for (int at = 0; at < latched.length; at++) {
                    latched[at - at % RGB + channelAt[at % RGB]] = spi[at];
                }
            }
        };
    }
}
