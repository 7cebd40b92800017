package org.openhab.binding.ledstrip.internal.output.spi.wire;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/** Finds the SPI clock and symbols that put every pulse deepest inside a chip's windows. */
@NonNullByDefault
public final class WaveformSolver {
    /** 1024 LEDs of 24 bits and two resets of 300 us then take 33.29 ms, which is 30 frames a second. */
    private static final double FULL_RATE_BIT_NANOS = 1330;

    private static final int SLOWEST_HERTZ = 500_000;
    private static final int FASTEST_HERTZ = 20_000_000;
    private static final int[] SYMBOL_BITS = {3, 4, 8};

    /** Margins are compared to the picosecond, so that rounding does not decide between equals. */
    private static final Comparator<Waveform> BEST_FIRST = Comparator.comparing(
                    (Waveform waveform) -> !waveform.symbols().isByteAligned())
            .thenComparing(waveform -> waveform.nanos(waveform.symbols().bits()) > FULL_RATE_BIT_NANOS)
            .thenComparingLong(waveform -> -marginPicos(waveform))
            .thenComparingInt(waveform -> waveform.symbols().bits())
            .thenComparingDouble(waveform -> -waveform.realHertz());

    private WaveformSolver() {}

    /**
     * The best waveform where the buffer is no limit.
     *
     * @throws InvalidInputException if {@code leds} is out of range, or the clock cannot meet the chip's windows
     */
    public static Waveform solve(Chip chip, SpiClock clock, int leds) {
        return bestOfEachLength(chip, clock, leds).get(0);
    }

    /**
     * The best waveform whose frame fits {@code bufferBytes}.
     *
     * @throws InvalidInputException if {@code leds} is out of range, or the clock cannot meet the chip's windows
     */
    public static Waveform solve(Chip chip, SpiClock clock, int leds, int bufferBytes) throws FrameTooLargeException {
        List<Waveform> choices = bestOfEachLength(chip, clock, leds);
        Waveform smallest = choices.get(0);
        for (Waveform choice : choices) {
            if (choice.frameBytes() <= bufferBytes) {
                return choice;
            }
            if (choice.frameBytes() < smallest.frameBytes()) {
                smallest = choice;
            }
        }
        throw new FrameTooLargeException(smallest, bufferBytes);
    }

    /**
     * The buffer only chooses between symbol lengths. A slower clock has a shorter reset in bytes too, but would give
     * up most of the margin to fit one more LED.
     */
    private static List<Waveform> bestOfEachLength(Chip chip, SpiClock clock, int leds) {
        List<Waveform> choices = IntStream.of(SYMBOL_BITS)
                .mapToObj(bits -> best(chip, clock, leds, Symbols.all(bits)))
                .flatMap(Optional::stream)
                .sorted(BEST_FIRST)
                .toList();
        if (choices.isEmpty()) {
            throw new InvalidInputException(Message.of("waveform-solver.no-spi-clock", chip.id()));
        }
        return choices;
    }

    private static Optional<Waveform> best(Chip chip, SpiClock clock, int leds, List<Symbols> allSymbols) {
        return clock.requests(SLOWEST_HERTZ, FASTEST_HERTZ)
                .boxed()
                .flatMap(request -> allSymbols.stream()
                        .map(symbols -> new Waveform(chip, leds, request, clock.realHertz(request), symbols)))
                .filter(waveform -> marginPicos(waveform) > 0)
                .min(BEST_FIRST);
    }

    private static long marginPicos(Waveform waveform) {
        return Math.round(waveform.marginNanos() * 1000);
    }
}
