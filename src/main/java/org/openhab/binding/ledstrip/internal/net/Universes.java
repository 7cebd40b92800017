package org.openhab.binding.ledstrip.internal.net;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/** How a strip lies on consecutive DMX universes: from slot 1, with as many whole LEDs in each as fit. */
@NonNullByDefault
public record Universes(int first, int leds, int bytesPerLed) {
    static final int SLOTS = 512;

    /** 170 RGB or 128 RGBW. */
    int ledsEach() {
        return SLOTS / bytesPerLed;
    }

    public int count() {
        return (leds - 1) / ledsEach() + 1;
    }

    public int last() {
        return first + count() - 1;
    }

    public boolean contains(int universe) {
        return universe >= first && universe <= last();
    }

    /** Where in a frame the universe's bytes start. */
    public int offset(int universe) {
        return (universe - first) * ledsEach() * bytesPerLed;
    }

    /** How many bytes of a frame the universe holds. */
    public int length(int universe) {
        return Math.min(ledsEach() * bytesPerLed, leds * bytesPerLed - offset(universe));
    }

    /**
     * @param name what holds the first universe, for the message
     * @throws InvalidInputException if the strip runs past the protocol's last universe
     */
    public void checkFit(String name, StreamCodec codec) {
        int highest = highest(codec);
        if (last() > highest) {
            throw new InvalidInputException(name + " is " + first + ", but " + leds + " LEDs need " + count()
                    + " universes and " + codec.label() + " ends at " + highest + ". Start at "
                    + (highest - count() + 1) + " or lower.");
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
