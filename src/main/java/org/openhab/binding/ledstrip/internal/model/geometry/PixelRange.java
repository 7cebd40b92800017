package org.openhab.binding.ledstrip.internal.model.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Pixels by number, from 0 and inclusive, such as {@code 0-29, 59-40}. A descending part runs backwards. */
@NonNullByDefault
public record PixelRange(List<Part> parts) implements Region {
    private static final Pattern PART =
            Pattern.compile("(\\d{1,9})(?:\\s*+(?:[\\p{Pd}−]|\\.{2,3}|to)\\s*+(\\d{1,9}))?", Pattern.CASE_INSENSITIVE);

    public PixelRange {
        parts = List.copyOf(parts);
    }

    /** A run of neighbours. */
    public record Part(int first, int last) {
        int length() {
            return Math.abs(last - first) + 1;
        }

        IntStream pixels() {
            int step = last < first ? -1 : 1;
            return IntStream.range(0, length()).map(offset -> first + offset * step);
        }

        @Override
        public String toString() {
            return first == last ? String.valueOf(first) : first + "-" + last;
        }
    }

    public static PixelRange parse(String typed) {
        List<String> pieces = Stream.of(Spelling.tidy(typed).split("[,;]"))
                .map(String::strip)
                .filter(piece -> !piece.isEmpty())
                .toList();
        if (pieces.isEmpty()) {
            throw new InvalidInputException("The range is empty. Write LED numbers from 0, like 0-29 or 0-29, 59-40.");
        }
        if (pieces.size() > Limits.RANGE_PARTS) {
            throw new InvalidInputException("The range has " + pieces.size() + " parts, but the limit is "
                    + Limits.RANGE_PARTS + ". Join neighbours, as in 0-29.");
        }
        return new PixelRange(pieces.stream().map(PixelRange::parsePart).toList());
    }

    private static Part parsePart(String piece) {
        Matcher part = PART.matcher(piece);
        if (!part.matches()) {
            throw new InvalidInputException("The range has the part " + Quote.of(piece)
                    + ", which is neither an LED number nor two with a hyphen between. Count from 0, and separate"
                    + " parts with commas, as in 0-29, 59-40.");
        }
        int first = Integer.parseInt(part.group(1));
        return new Part(first, part.group(2) == null ? first : Integer.parseInt(part.group(2)));
    }

    /** Its parts' lengths added up. Call {@link #requireWithin} first. */
    @Override
    public int length() {
        return parts.stream().mapToInt(Part::length).sum();
    }

    /** The LEDs in this order, with neighbours joined. */
    public static PixelRange of(Footprint leds) {
        List<Part> runs = new ArrayList<>();
        for (int place = 0; place < leds.ledCount(); place++) {
            int led = leds.led(place);
            if (place > 0 && Math.abs(led - leds.led(place - 1)) == 1) {
                runs.set(runs.size() - 1, new Part(runs.get(runs.size() - 1).first, led));
            } else {
                runs.add(new Part(led, led));
            }
        }
        return new PixelRange(runs);
    }

    @Override
    public void requireWithin(int leds, Layout layout) {
        requireWithin(leds, "the strip");
    }

    public int highest() {
        return parts.stream()
                .mapToInt(part -> Math.max(part.first, part.last))
                .max()
                .orElse(0);
    }

    /** Every pixel in order. Call {@link #requireWithin} first, as a part can be huge. */
    public IntStream pixels() {
        return parts.stream().flatMapToInt(Part::pixels);
    }

    /** @param whole what has only {@code count} pixels, such as "the strip" */
    public void requireWithin(int count, String whole) {
        if (highest() >= count) {
            throw new InvalidInputException("The range " + Quote.of(this) + " reaches " + highest() + ", but " + whole
                    + " has " + count + ", numbered 0 to " + (count - 1) + ". Keep the range within 0-" + (count - 1)
                    + ".");
        }
    }

    @Override
    public String toString() {
        return parts.stream().map(Part::toString).collect(Collectors.joining(", "));
    }
}
