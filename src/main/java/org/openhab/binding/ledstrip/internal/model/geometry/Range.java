package org.openhab.binding.ledstrip.internal.model.geometry;

import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * Numbers from 0 and inclusive, as people type them: {@code 0-29, 59-40}. A descending part runs backwards. What they
 * count is told by the subclass, so code outside this package names only those.
 */
@NonNullByDefault
abstract sealed class Range<P extends Range.Span> permits LedRange, PixelRange {
    private static final Pattern PART =
            Pattern.compile("(\\d{1,9})(?:\\s*+(?:[\\p{Pd}−]|\\.{2,3}|to)\\s*+(\\d{1,9}))?", Pattern.CASE_INSENSITIVE);

    private final List<P> parts;

    /** A run of neighbours. */
    interface Span {
        int first();

        int last();

        default int length() {
            return Math.abs(last() - first()) + 1;
        }

        default IntStream numbers() {
            int step = last() < first() ? -1 : 1;
            return IntStream.range(0, length()).map(offset -> first() + offset * step);
        }
    }

    Range(List<P> parts) {
        this.parts = List.copyOf(parts);
    }

    static <P> List<P> parseParts(String typed, BiFunction<Integer, Integer, P> part) {
        List<String> pieces = Stream.of(Spelling.tidy(typed).split("[,;]"))
                .map(String::strip)
                .filter(piece -> !piece.isEmpty())
                .toList();
        if (pieces.isEmpty()) {
            throw new InvalidInputException(Message.of("range.range-empty-write"));
        }
        if (pieces.size() > Limits.RANGE_PARTS) {
            throw new InvalidInputException(Message.of("range.range-parts-limit", pieces.size(), Limits.RANGE_PARTS));
        }
        return pieces.stream().map(piece -> parsePart(piece, part)).toList();
    }

    private static <P> P parsePart(String piece, BiFunction<Integer, Integer, P> part) {
        Matcher ends = PART.matcher(piece);
        if (!ends.matches()) {
            throw new InvalidInputException(Message.of("range.range-part-neither", Quote.of(piece)));
        }
        int first = Integer.parseInt(ends.group(1));
        return part.apply(first, ends.group(2) == null ? first : Integer.parseInt(ends.group(2)));
    }

    static String write(int first, int last) {
        return first == last ? String.valueOf(first) : first + "-" + last;
    }

    public List<P> parts() {
        return parts;
    }

    /** Its parts' lengths added up. Call {@link #requireWithin} first. */
    public int length() {
        return parts.stream().mapToInt(Span::length).sum();
    }

    public int highest() {
        return parts.stream()
                .mapToInt(part -> Math.max(part.first(), part.last()))
                .max()
                .orElse(0);
    }

    final IntStream numbers() {
        return parts.stream().flatMapToInt(Span::numbers);
    }

    /** @param whole what has only {@code count} pixels, such as "the strip" */
    public void requireWithin(int count, Object whole) {
        if (highest() >= count) {
            throw new InvalidInputException(
                    Message.of("range.range-reaches-numbered", Quote.of(this), highest(), whole, count, count - 1));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Range<?> range && parts.equals(range.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return parts.stream().map(Object::toString).collect(Collectors.joining(", "));
    }
}
