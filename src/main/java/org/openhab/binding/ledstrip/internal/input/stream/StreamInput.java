package org.openhab.binding.ledstrip.internal.input.stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.net.Universes;

/**
 * One protocol that a strip listens to.
 *
 * @param universe the strip's first, where the protocol has universes
 * @param bytesPerLed 3, 4, or 0 for whatever the packets say
 * @param universeSize 510, 512, or {@link Universes#AUTO} for whatever the sender turns out to use
 * @param mayBeRgb whether 4 bytes are only the strip's own format, which a sender need not share
 * @param rareWhites those of the strip, if a sender with the same chip may send its own bytes; else empty
 */
@NonNullByDefault
public record StreamInput(
        StreamCodec codec,
        int port,
        int universe,
        int bytesPerLed,
        int universeSize,
        boolean mayBeRgb,
        String rareWhites) {
    public StreamInput(StreamCodec codec, int port, int universe, int bytesPerLed, int universeSize, boolean mayBeRgb) {
        this(codec, port, universe, bytesPerLed, universeSize, mayBeRgb, "");
    }

    public StreamInput(StreamCodec codec, int port, int universe, int bytesPerLed) {
        this(codec, port, universe, bytesPerLed, Universes.AUTO, false);
    }

    /** Where a strip lies until a sender shows otherwise. */
    public Universes universes(int leds) {
        return new Universes(universe, leds, bytesPerLed, universeSize);
    }

    /** A protocol without universes, whose packets say whether they have white. */
    public static StreamInput of(StreamCodec codec, int port) {
        return new StreamInput(codec, port, 0, 0);
    }
}
