package org.openhab.binding.ledstrip.internal.input.stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;

/**
 * One protocol that a strip listens to.
 *
 * @param universe the strip's first, where the protocol has universes
 * @param bytesPerLed 3, 4, or 0 for whatever the packets say
 */
@NonNullByDefault
public record StreamInput(StreamCodec codec, int port, int universe, int bytesPerLed) {
    /** A protocol without universes, whose packets say whether they have white. */
    public static StreamInput of(StreamCodec codec, int port) {
        return new StreamInput(codec, port, 0, 0);
    }
}
