package org.openhab.binding.ledstrip.internal.model.geometry;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** How many neighbouring LEDs form each pixel: one size for all, or one size for each. Immutable. */
@NonNullByDefault
public final class Grouping {
    public static final Grouping SINGLE = new Grouping(new int[] {1});

    /** A whole number with a decimal comma, which is not a list. */
    private static final Pattern ONE_NUMBER = Pattern.compile("\\d+,0+");

    private final int[] sizes;
    private final int[] ends;

    private Grouping(int[] sizes) {
        this.sizes = sizes;
        this.ends = sizes.clone();
        Arrays.parallelPrefix(ends, Integer::sum);
    }

    /** Reads {@code 10} or {@code 23,23,20}. */
    public static Grouping parse(String typed) {
        String text = Spelling.tidy(typed);
        int[] sizes = (ONE_NUMBER.matcher(text).matches() ? Stream.of(text) : Stream.of(text.split("[,;\\s]+")))
                .limit(Limits.GROUP_SIZES + 1L)
                .mapToInt(size -> Numbers.whole("grouping", size, 1, Limits.LEDS))
                .toArray();
        if (sizes.length == 0 || sizes.length > Limits.GROUP_SIZES) {
            throw new InvalidInputException(
                    Message.of("grouping.grouping-must-one", Quote.of(typed), Limits.GROUP_SIZES));
        }
        return new Grouping(sizes);
    }

    /** A list that does not add up has a miscounted step, which would shift all that follow it. */
    void requireToFit(int leds) {
        int sum = ends[ends.length - 1];
        if (sizes.length > 1 && sum != leds) {
            throw new InvalidInputException(Message.of("grouping.grouping-adds-up", Quote.of(this), sum, leds));
        }
    }

    /** The group of the LED at this place, from 0. */
    int groupOf(int place) {
        if (sizes.length == 1) {
            return place / sizes[0];
        }
        return Math.abs(Arrays.binarySearch(ends, place) + 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grouping grouping && Arrays.equals(sizes, grouping.sizes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(sizes);
    }

    @Override
    public String toString() {
        return IntStream.of(sizes).mapToObj(String::valueOf).collect(Collectors.joining(","));
    }
}
