package org.openhab.binding.ledstrip.internal.output.spi.wire;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Timing;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.library.chip.Signalling;

/** What one strip's frames look like on an SPI bus. A frame is one transfer. */
@NonNullByDefault
public sealed interface Protocol permits Waveform, Apa102, Ws2801 {
    /** Turns frames into SPI bytes. It allocates nothing, and one thread at a time may use it. */
    interface Writer {
        /** Fills the first {@link Protocol#frameBytes} bytes of {@code target}, and leaves its position alone. */
        void encode(byte[] frame, ByteBuffer target);
    }

    /** Reads SPI bytes as a chain of chips would. It allocates nothing. */
    interface Reader {
        /** @throws PulseException if the chips' datasheet does not allow the transfer */
        void read(byte[] spi) throws PulseException;

        /** Copies what the LEDs show into {@code frame}: red, green, blue and the whites for each. */
        void copyShown(byte[] frame);
    }

    /**
     * The best protocol for a chip where the buffer is no limit.
     *
     * @param spiClockHertz for a chip with a clock line; 0 for its default
     * @throws InvalidInputException if the clock cannot serve the chip
     */
    static Protocol best(Chip chip, SpiClock clock, int leds, int spiClockHertz) {
        chip.checkSpiClock(spiClockHertz);
        if (!(chip.signal() instanceof Signalling.Clocked clocked)) {
            return WaveformSolver.solve(chip, clock, leds);
        }
        int hertz = spiClockHertz == 0 ? clocked.defaultHertz() : spiClockHertz;
        return switch (clocked.framing()) {
            case APA102 -> new Apa102(chip, leds, hertz, clock.realHertz(hertz));
            case WS2801 -> new Ws2801(chip, leds, hertz, clock.realHertz(hertz));
        };
    }

    Chip chip();

    int leds();

    /** The SPI clock to ask the kernel for. */
    int requestHertz();

    /** The SPI clock that the board then makes. */
    double realHertz();

    /** The length of a frame's transfer. */
    int frameBytes();

    /** How many LEDs a buffer holds. */
    int mostLeds(int bufferBytes);

    /** Takes frames of red, green, blue and the whites for each LED. */
    Writer writer(ColorOrder order);

    /** Takes frames in which each LED's colors are followed by its brightness, if the chip has a use for that. */
    default Optional<Writer> brightnessWriter(ColorOrder order) {
        return Optional.empty();
    }

    Reader reader(ColorOrder order);

    /** The pulses, where their lengths carry the bits. */
    default Optional<Timing> timing() {
        return Optional.empty();
    }

    /** How long the bus must rest after a transfer for the LEDs to show it. */
    default long latchNanos() {
        return 0;
    }

    /** Color bytes for each LED. */
    default int channels() {
        return chip().colorOrder().channels();
    }

    /** How long a frame's transfer takes. */
    default double frameNanos() {
        return (double) frameBytes() * Byte.SIZE * 1e9 / realHertz();
    }

    default double maxFrameRate() {
        return 1e9 / (frameNanos() + (double) latchNanos());
    }
}
