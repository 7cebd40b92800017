package org.openhab.binding.ledstrip.internal.render.display;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.pictures.Raster;
import org.openhab.binding.ledstrip.internal.model.History;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** A value's history as a line or as bars, oldest on the left. The last column is the present number. */
@NonNullByDefault
final class Graph {
    private static final Pattern TIME = Pattern.compile("(?i)(\\d{1,5}) ?(m|min|h|d)");
    private static final Duration USUAL_TIME = Duration.ofHours(1);
    private static final int MOST_BARS = 16;

    private final Request request;
    private final History history;
    private final float present;
    private final long epochMillis;

    /** From 0 at the bottom to 1 at the top; NaN where the value was unknown. */
    private float[] heights = {};

    private float zero;

    /** What a placeholder asks for. */
    record Request(String name, boolean bars, Duration time) {
        /** @param format a value's name, and perhaps a colon and a time */
        static Request parse(String format, boolean bars) {
            int colon = format.indexOf(':');
            return colon < 0
                    ? new Request(Template.valueName(format), bars, USUAL_TIME)
                    : new Request(
                            Template.valueName(format.substring(0, colon)), bars, timeOf(format.substring(colon + 1)));
        }

        private static Duration timeOf(String typed) {
            Matcher time = TIME.matcher(Spelling.tidy(typed));
            Duration asked = Duration.ZERO;
            if (time.matches()) {
                long count = Long.parseLong(time.group(1));
                asked = switch (time.group(2).toLowerCase(Locale.ROOT)) {
                    case "d" -> Duration.ofDays(count);
                    case "h" -> Duration.ofHours(count);
                    default -> Duration.ofMinutes(count);
                };
            }
            if (asked.isZero() || asked.compareTo(Duration.ofHours(Limits.HISTORY_HOURS)) > 0) {
                throw new InvalidInputException(Message.of("graph.graph-time-must", Quote.of(typed)));
            }
            return asked;
        }
    }

    Graph(Request request, Values values, long epochMillis) {
        this.request = request;
        this.history = values.history(request.name());
        this.present = (float) values.number(request.name());
        this.epochMillis = epochMillis;
    }

    /** Whether the value has been a number in its time. */
    boolean hasNumbers() {
        return Float.isFinite(present)
                || !Float.isNaN(history.mean(epochMillis - request.time().toMillis(), epochMillis));
    }

    /** @param inks the colours from the bottom to the top */
    void paint(Raster onto, int left, int columns, int[] inks) {
        int pitch = request.bars() ? Math.max(2, columns / MOST_BARS) : 1;
        int gap = request.bars() ? 1 : 0;
        int count = Math.max(1, (columns + gap) / pitch);
        if (heights.length != count) {
            measure(count);
        }
        int top = onto.height() - 1;
        for (int index = 0; index < count; index++) {
            if (Float.isNaN(heights[index])) {
                continue;
            }
            int level = Math.round(heights[index] * top);
            int from = request.bars() ? Math.round(zero * top) : joinedFrom(index, level, top);
            int column = left + columns + gap - (count - index) * pitch;
            for (int row = Math.min(from, level); row <= Math.max(from, level); row++) {
                onto.fill(column, top - row, pitch - gap, 1, Raster.OPAQUE | inks[row * (inks.length - 1) / top]);
            }
        }
    }

    /** Where a line's column starts, so that it touches the one before. */
    private int joinedFrom(int index, int level, int top) {
        if (index == 0 || Float.isNaN(heights[index - 1])) {
            return level;
        }
        int before = Math.round(heights[index - 1] * top);
        return before + Integer.signum(level - before);
    }

    /** Columns begin at fixed times, so that the picture moves left without changing its form. */
    private void measure(int count) {
        long each = Math.max(1, request.time().toMillis() / count);
        long first = (Math.floorDiv(epochMillis, each) - count + 1) * each;
        heights = new float[count];
        double lowest = request.bars() ? 0 : Double.POSITIVE_INFINITY;
        double highest = request.bars() ? 0 : Double.NEGATIVE_INFINITY;
        for (int index = 0; index < count; index++) {
            heights[index] =
                    index == count - 1 ? present : history.mean(first + index * each, first + (index + 1) * each);
            if (Float.isFinite(heights[index])) {
                lowest = Math.min(lowest, heights[index]);
                highest = Math.max(highest, heights[index]);
            }
        }
        double range = highest - lowest;
        float flat = request.bars() ? 0 : 0.5f;
        zero = range > 0 ? (float) (-lowest / range) : 0;
        for (int index = 0; index < count; index++) {
            float height = range > 0 ? (float) ((heights[index] - lowest) / range) : flat;
            heights[index] = Float.isFinite(heights[index]) ? height : Float.NaN;
        }
    }
}
