package org.openhab.binding.ledstrip.internal.output.spi.wire;

import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The SPI clocks that a board can make: its parent clock divided by an even number.
 *
 * @param isExact whether the board is unknown, and so is taken to make any clock that it is asked for
 */
@NonNullByDefault
public record SpiClock(long parentHertz, boolean isExact) {
    /** For an unknown board. Even dividers of 2 GHz give the solver every whole nanosecond to try. */
    public static final SpiClock EXACT = new SpiClock(2_000_000_000L, true);

    public SpiClock {
        if (parentHertz <= 0) {
            throw new IllegalArgumentException("A parent clock of " + parentHertz + " Hz");
        }
    }

    public SpiClock(long parentHertz) {
        this(parentHertz, false);
    }

    /** The clock on the line when the kernel is asked for {@code requestHertz}. It is never faster than that. */
    public double realHertz(int requestHertz) {
        if (isExact) {
            return requestHertz;
        }
        long divider = divideUp(parentHertz, requestHertz);
        return (double) parentHertz / (divider + divider % 2);
    }

    /** One request for each clock that the board can make between the two, fastest first. */
    IntStream requests(int slowestHertz, int fastestHertz) {
        return IntStream.rangeClosed(
                        (int) divideUp(parentHertz, 2L * fastestHertz), (int) (parentHertz / (2L * slowestHertz)))
                .map(half -> (int) divideUp(parentHertz, 2L * half));
    }

    private static long divideUp(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
