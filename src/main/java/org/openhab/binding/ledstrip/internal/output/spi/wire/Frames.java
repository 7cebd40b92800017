package org.openhab.binding.ledstrip.internal.output.spi.wire;

import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;

/** What every protocol needs to know of the frames that it is given. */
@NonNullByDefault
final class Frames {
    private Frames() {}

    /** For each of an LED's color bytes on the wire, its place in a frame. */
    static int[] channelsInOrder(Chip chip, ColorOrder order) {
        if (!order.hasOutputsOf(chip.colorOrder())) {
            throw new IllegalArgumentException("The order " + order + " does not suit the chip " + chip.id());
        }
        return IntStream.range(0, order.channels()).map(order::channelAt).toArray();
    }

    /** Empty where {@link #channelsInOrder} says it all, which is quicker. */
    static int[] wireSources(ColorOrder order, int leds) {
        return order.onlyReorders() ? new int[0] : order.wireSources(leds);
    }

    static void checkLength(byte[] frame, int leds, int bytesPerLed) {
        if (frame.length != leds * bytesPerLed) {
            throw new IllegalArgumentException(
                    "The frame has " + frame.length + " bytes, but " + leds + " LEDs take " + leds * bytesPerLed + ".");
        }
    }
}
