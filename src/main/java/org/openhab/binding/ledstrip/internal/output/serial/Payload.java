package org.openhab.binding.ledstrip.internal.output.serial;

import java.util.Arrays;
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
 * @param sources for each byte of the packet's pixels, its place in a frame, or {@link ColorOrder#UNUSED}
 */
@NonNullByDefault
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Payload(int leds, int bytesPerLed, int bytesPerPixel, int[] sources) {
    private static final int RGB = SerialProtocol.RGB;

    /** The firmware sends the chip's usual order, so only the user's change to that is made here. */
    static Payload of(Chip chip, ColorOrder order, int leds, PixelFormat format) {
        int width = format.channels();
        if (format.whitesAlone() > 0 || format.whites() > 1) {
            return asPlainPixels(order, leds);
        }
        int[] usual = within(width, chip.colorOrder());
        int[] wanted = within(width, order);
        int[] sources = new int[leds * width];
        for (int at = 0; at < sources.length; at++) {
            int first = at - at % width;
            sources[first + usual[at % width]] = first + wanted[at % width];
        }
        return new Payload(leds, width, width, sources);
    }

    /** No firmware takes these whites. It is told of plain RGB LEDs, and passes their bytes on with green first. */
    private static Payload asPlainPixels(ColorOrder order, int leds) {
        int[] wire = order.wireSources(leds);
        int[] greenFirst = {1, 0, 2};
        int[] sources = new int[(wire.length + RGB - 1) / RGB * RGB];
        Arrays.fill(sources, ColorOrder.UNUSED);
        for (int at = 0; at < wire.length; at++) {
            sources[at - at % RGB + greenFirst[at % RGB]] = wire[at];
        }
        return new Payload(leds, order.channels(), RGB, sources);
    }

    private static int[] within(int width, ColorOrder order) {
        return IntStream.range(0, order.channels())
                .map(order::channelAt)
                .filter(channel -> channel != ColorOrder.UNUSED && channel < width)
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
            packet[start + at] = sources[at] == ColorOrder.UNUSED ? 0 : frame[sources[at]];
        }
    }
}
