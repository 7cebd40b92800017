package org.openhab.binding.ledstrip.internal.output.network;

import java.util.Set;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.render.pixel.PixelFormat;

/** A receiver of frames on the network. {@code toString} is its shortest spelling as a device. */
@NonNullByDefault
public interface NetworkTarget {
    /** The property, such as {@code 16x8}, of an open strip whose receiver takes plain rows and knows its own wiring. */
    String MATRIX = "matrix";

    /** A name or an IP address, without brackets. */
    String host();

    /** What a strip of this size takes up at the receiver. Two strips that have one of these in common would fight. */
    Set<String> wires(int leds, int bytesPerLed);

    /** The same with universes of this size, if it has universes and no size of its own. */
    default NetworkTarget orUniverseSize(int size) {
        return this;
    }

    /**
     * Looks the host up, which may wait for the network, and sends no frame.
     *
     * @param owner what the strip is called, for a protocol that names its senders
     * @throws StripException of kind {@code COMMUNICATION} if the host does not resolve or has no route
     */
    Strip open(String owner, int leds, int bytesPerLed) throws StripException;

    /** The same, where the protocol can ask whether the receiver takes the chip's {@code own} format. */
    default Strip openFor(String owner, int leds, int bytesPerLed, PixelFormat own) throws StripException {
        return open(owner, leds, bytesPerLed);
    }
}
