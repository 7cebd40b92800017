package org.openhab.binding.ledstrip.internal.model.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Span;
import org.openhab.binding.ledstrip.internal.text.Message;

/** LEDs by their number along the wire, such as {@code 0-29, 59-40}. */
@NonNullByDefault
public final class LedRange extends Range<LedRange.Part> implements Region {
    /** A run of neighbours. */
    public record Part(int first, int last) implements Span {
        @Override
        public String toString() {
            return write(first, last);
        }
    }

    private LedRange(List<Part> parts) {
        super(parts);
    }

    public static LedRange parse(String typed) {
        return new LedRange(parseParts(typed, Part::new));
    }

    /** Every LED in order. Call {@link #requireWithin} first, as a part can be huge. */
    public IntStream leds() {
        return numbers();
    }

    /** The LEDs in this order, with neighbours joined. */
    public static LedRange of(Footprint leds) {
        List<Part> runs = new ArrayList<>();
        for (int place = 0; place < leds.ledCount(); place++) {
            int led = leds.led(place);
            if (place > 0 && Math.abs(led - leds.led(place - 1)) == 1) {
                runs.set(runs.size() - 1, new Part(runs.get(runs.size() - 1).first, led));
            } else {
                runs.add(new Part(led, led));
            }
        }
        return new LedRange(runs);
    }

    @Override
    public void requireWithin(int leds, Layout layout) {
        requireWithin(leds, Message.of("word.the-strip"));
    }
}
