package org.openhab.binding.ledstrip.internal.output.serial;

import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.render.pixel.PixelFormat;

/**
 * Which of a frame's bytes go where in a packet.
 *
 * @param bytesPerLed in a frame
 * @param bytesPerPixel in a packet
 * @param sources for each byte of the packet's pixels, its place in a frame
 */
@NonNullByDefault
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Payload(int leds, int bytesPerLed, int bytesPerPixel, int[] sources) {
    /** The firmware sends the chip's usual order, so only the user's change to that is made here. */
    static Payload of(Chip chip, ColorOrder order, int leds, PixelFormat format) {
        int width = format.channels();
        int[] usual = within(width, chip.colorOrder());
        int[] wanted = within(width, order);
        int[] sources = new int[leds * width];
        for (int at = 0; at < sources.length; at++) {
            int first = at - at % width;
            sources[first + usual[at % width]] = first + wanted[at % width];
        }
        return new Payload(leds, width, width, sources);
    }

    private static int[] within(int width, ColorOrder order) {
        return IntStream.range(0, order.channels())
                .map(order::channelAt)
                .filter(channel -> channel < width)
                .toArray();
    }

    /** How many LEDs the firmware is told of. */
    int pixels() {
        return sources.length / bytesPerPixel;
    }

    void copy(byte[] frame, byte[] packet, int start) {
        if (frame.length != leds * bytesPerLed) {
            throw new IllegalArgumentException(
                    "A frame for " + leds + " LEDs has " + leds * bytesPerLed + " bytes, not " + frame.length + ".");
        }
        for (int at = 0; at < sources.length; at++) {
            packet[start + at] = frame[sources[at]];
        }
    }
}
