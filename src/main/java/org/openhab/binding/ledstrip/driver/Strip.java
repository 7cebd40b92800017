package org.openhab.binding.ledstrip.driver;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** An open strip. One thread at a time may call {@link #show}; any thread may call the rest, and none of them waits. */
@NonNullByDefault
public interface Strip extends AutoCloseable {
    /**
     * Sends one frame exactly as given, and returns when it is out. Allocates nothing.
     *
     * @param frame {@link #bytesPerLed} bytes for each LED: red, green, blue and then its whites, the warm one of two
     *     first, whatever the order on the wire. A chip with whites alone has warm (or its only white), cool and amber.
     * @throws StripException if the device fails; close the strip and open it again
     */
    void show(byte[] frame) throws StripException;

    /**
     * As {@link #show}, but each LED's bytes are followed by its brightness, from 0 to 31. A chip of the APA102 family
     * takes that as it is, and so has 31 times finer steps in dim light. For any other strip it is multiplied in, which
     * allocates a frame.
     */
    default void showWithBrightness(byte[] frame) throws StripException {
        int width = bytesPerLed();
        if (frame.length != leds() * (width + 1)) {
            throw new IllegalArgumentException("The frame has " + frame.length + " bytes, but " + leds()
                    + " LEDs with their brightness take " + leds() * (width + 1) + ".");
        }
        byte[] plain = new byte[leds() * width];
        for (int at = 0; at < plain.length; at++) {
            int first = at / width * (width + 1);
            int brightness = Math.min(31, frame[first + width] & 0xFF);
            plain[at] = (byte) Math.round((frame[first + at % width] & 0xFF) * brightness / 31f);
        }
        show(plain);
    }

    /**
     * Whether the other end of a network has said that it has this chip's whites, which {@link #show} cannot carry there.
     * It can change with each frame.
     */
    default boolean takesAllWhites() {
        return false;
    }

    /** As {@link #show}, with the bytes that the chip has on a wire. On a network, ask {@link #takesAllWhites} first. */
    default void showAllWhites(byte[] frame) throws StripException {
        show(frame);
    }

    int leds();

    /** 3; 4 for chips with a white LED; 5 for those with a warm and a cool one. */
    int bytesPerLed();

    /** The most frames a second that the wire carries. */
    double maxFrameRate();

    /** False on a board that slows its SPI clock when idle, where a needless frame can turn the strip white. */
    default boolean hasSteadyClock() {
        return true;
    }

    /** The longest pause between frames that the other end sits through, if it has one. */
    default Optional<Duration> keepAlive() {
        return Optional.empty();
    }

    /** The pulses on the wire, unless the chip has a clock line or they are made at the other end of a network. */
    default Optional<Timing> timing() {
        return Optional.empty();
    }

    /** Facts for people, by camelCase name: the board, the data pin and so on. */
    default Map<String, String> properties() {
        return Map.of();
    }

    /** What may go wrong although the strip opened, each with its cure. It is the same list until that changes. */
    default List<String> warnings() {
        return List.of();
    }

    /** What the LEDs show, laid out as for {@link #show}. Only a virtual strip can tell. */
    default Optional<byte[]> readBack() {
        return Optional.empty();
    }

    /** Frees the wire and leaves the LEDs as they are. A running {@link #show} ends first. Closing twice is harmless. */
    @Override
    void close();
}
