package org.openhab.binding.ledstrip.internal.model.geometry;

import java.util.BitSet;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/**
 * Which LEDs a segment has and how they form its pixels.
 *
 * @param mirror whether the second half repeats the first backwards
 * @param grouping how many LEDs each pixel has
 */
@NonNullByDefault
public record SegmentShape(Region region, boolean mirror, Grouping grouping) {
    public SegmentShape {
        if (region instanceof LedRange range) {
            requireEachOnce(range, grouping);
        } else if (mirror || !grouping.equals(Grouping.SINGLE)) {
            throw new InvalidInputException(Message.of("segment-shape.mirror-grouping-work"));
        }
    }

    private static void requireEachOnce(LedRange range, Grouping grouping) {

        range.requireWithin(Limits.LEDS, Message.of("word.the-longest-strip"));
        BitSet seen = new BitSet();
        range.leds().forEach(led -> {
            if (seen.get(led)) {
                throw new InvalidInputException(Message.of("segment-shape.range-led-twice", Quote.of(range), led));
            }
            seen.set(led);
        });
        grouping.requireToFit(seen.cardinality());
    }

    public int ledCount() {
        return region.length();
    }
}
