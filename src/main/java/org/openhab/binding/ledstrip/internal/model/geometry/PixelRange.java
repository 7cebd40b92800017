package org.openhab.binding.ledstrip.internal.model.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Pixels by their number in the picture of a light, such as {@code 0-29, 59-40}. */
@NonNullByDefault
public final class PixelRange extends Range<PixelRange.Part> {
    /** A run of neighbours. */
    public record Part(int first, int last) implements Span {
        @Override
        public String toString() {
            return write(first, last);
        }
    }

    private PixelRange(List<Part> parts) {
        super(parts);
    }

    public static PixelRange parse(String typed) {
        return new PixelRange(parseParts(typed, Part::new));
    }

    /** Every pixel in order. Call {@link #requireWithin} first, as a part can be huge. */
    public IntStream pixels() {
        return numbers();
    }
}
