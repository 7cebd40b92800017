package org.openhab.binding.ledstrip.internal.net;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * How a strip lies on consecutive DMX universes, from slot 1.
 *
 * @param size how many slots of each are used. An LED that does not fit goes on in the next universe.
 */
@NonNullByDefault
public record Universes(int first, int leds, int bytesPerLed, int size) {
    public static final int SLOTS = 512;
    /** What 170 RGB LEDs take. */
    public static final int RGB_SLOTS = 510;
    /** As a size: as many whole LEDs as fit. */
    public static final int AUTO = 0;

    public Universes {
        size = size == AUTO ? SLOTS / bytesPerLed * bytesPerLed : size;
    }

    /** Reads {@code universeSize} as people type it. */
    public static int parseSize(String typed) {
        String size = Spelling.tidy(typed);
        if (size.isEmpty() || "auto".equalsIgnoreCase(size)) {
            return AUTO;
        }
        if (!size.matches("51[02]([.,]0+)?")) {
            throw new InvalidInputException(Message.of("universes.universesize-must-auto", Quote.of(size)));
        }
        return size.startsWith("510") ? RGB_SLOTS : SLOTS;
    }

    public int count() {
        return (leds * bytesPerLed - 1) / size + 1;
    }

    public int last() {
        return first + count() - 1;
    }

    public boolean contains(int universe) {
        return universe >= first && universe <= last();
    }

    /** Where in a frame the universe's bytes start. */
    public int offset(int universe) {
        return (universe - first) * size;
    }

    /** How many bytes of a frame the universe holds. */
    public int length(int universe) {
        return Math.min(size, leds * bytesPerLed - offset(universe));
    }

    /**
     * @param name what holds the first universe, for the message
     * @throws InvalidInputException if the strip runs past the protocol's last universe
     */
    public void checkFit(Object name, StreamCodec codec) {
        int highest = highest(codec);
        if (last() > highest) {
            throw new InvalidInputException(Message.of(
                    "universes.leds-need-universes",
                    name,
                    first,
                    leds,
                    count(),
                    codec.label(),
                    highest,
                    highest - count() + 1));
        }
    }

    /** sACN counts from 1, and Art-Net from 0. */
    public static int lowest(StreamCodec codec) {
        return codec == StreamCodec.SACN ? 1 : 0;
    }

    public static int highest(StreamCodec codec) {
        return codec == StreamCodec.SACN ? SacnPacket.MAX_UNIVERSE : ArtNetPacket.MAX_UNIVERSE;
    }

    @Override
    public String toString() {
        return count() == 1 ? String.valueOf(first) : first + "-" + last();
    }
}
