package org.openhab.binding.ledstrip.internal.model.day;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.ColorText;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.Temperature;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.binding.ledstrip.internal.text.Times;

/** The white and the brightness through a day: points, with straight lines between them in mired and in percent. */
@NonNullByDefault
public record DayCurve(List<Point> points) {
    private static final int MOST_POINTS = 48;
    private static final String EXAMPLE =
            "sunrise 2200 K 30%; noon 5500 K 100%; sunset+1h 2700 K 70%; 23:00 2000 K 10%";

    private static final Pattern POINT = Pattern.compile(
            "(?:(\\d{1,2})[:.](\\d\\d)|(\\p{L}+)(?: ?([-+−–]) ?((?:[\\d.,]+ ?(?:h|min|m)\\b ?|\\d+h(?=\\d))+))?)[ :=]*(\\d.*)",
            Pattern.CASE_INSENSITIVE);

    /** How near the sun may bring a point to a neighbour that it would otherwise pass. */
    private static final long GAP_MILLIS = Duration.ofMinutes(30).toMillis();

    private static final Duration FURTHEST = Duration.ofHours(6);

    /** Its clock times keep a winter's afternoon bright, and a summer's night dim. */
    public static final DayCurve USUAL =
            parse("05:00 2000 K 10%; sunrise 2700 K 70%; 09:30 4500 K 100%; noon 5500 K 100%;"
                    + " 15:00 4500 K 100%; sunset 2700 K 90%; 21:30 2400 K 60%; 23:30 2000 K 10%");

    /** A white with its brightness in percent. */
    public record White(Temperature temperature, double brightness) {

        public Hsb color() {
            return temperature.color().withBrightness(brightness);
        }
    }

    /** @param offset from the sun's event or, without one, from midnight by the clock */
    public record Point(Optional<Day.Event> sun, Duration offset, White white) {

        long timeOn(Day day) {
            return sun.map(event -> day.timeOf(event) + offset.toMillis())
                    .orElseGet(() -> day.timeOf(LocalTime.MIDNIGHT.plus(offset)));
        }

        Duration usualTime() {
            return offset.plusSeconds(
                    sun.map(event -> event.usual().toSecondOfDay()).orElse(0));
        }
    }

    /** A point on one date. */
    public record Placed(long millis, Point point) {}

    public DayCurve {
        points = List.copyOf(points);
    }

    /** @throws InvalidInputException naming the point that is wrong */
    public static DayCurve parse(String typed) {
        List<Point> points = Stream.of(typed.split("[;\\n]|(?<=%) ?,"))
                .map(Spelling::tidy)
                .filter(part -> !part.isEmpty())
                .limit(MOST_POINTS + 1L)
                .map(DayCurve::point)
                .toList();
        if (points.isEmpty() || points.size() > MOST_POINTS) {
            throw new InvalidInputException(Message.of("day-curve.daycurve-must-from", MOST_POINTS, EXAMPLE));
        }
        return new DayCurve(points);
    }

    private static Point point(String text) {
        Matcher parts = POINT.matcher(text.length() <= Limits.NAME_LENGTH ? text : "");
        White white = parts.matches() ? white(parts.group(6)).orElse(null) : null;
        if (white == null) {
            throw new InvalidInputException(Message.of("day-curve.daycurve-point-each", Quote.of(text), EXAMPLE));
        }
        if (parts.group(1) != null) {
            Duration clock = Duration.ofHours(
                            Numbers.whole(Message.of("day-curve.hour-daycurve"), parts.group(1), 0, 24) % 24)
                    .plusMinutes(Numbers.whole(Message.of("day-curve.minute-daycurve"), parts.group(2), 0, 59));
            return new Point(Optional.empty(), clock, white);
        }
        Day.Event sun = Spelling.choose(Message.of("word.time-in-day-curve"), parts.group(3), Day.Event.class);
        Duration offset = parts.group(5) == null
                ? Duration.ZERO
                : Times.parse(Message.of("day-curve.shift-daycurve"), parts.group(5), FURTHEST);
        return new Point(Optional.of(sun), "+".equals(parts.group(4)) ? offset : offset.negated(), white);
    }

    private static Optional<White> white(String text) {
        return ColorText.white(text.replaceFirst("(?i)(?<=k)(?=\\d)", " "))
                .filter(white -> white.percent().orElse(0) > 0)
                .map(white -> new White(white.white(), white.percent().orElseThrow()));
    }

    /**
     * Its points on one date, in the order in which they were written. A point of the sun's does not pass a clock
     * time, or a late sunset would brighten the light again after bedtime.
     */
    public List<Placed> on(Day day) {
        int count = points.size();
        long[] times = new long[count];
        int wraps = 0;
        for (int index = 0; index < count; index++) {
            Point point = points.get(index);
            if (index > 0
                    && point.usualTime()
                                    .plus(FURTHEST)
                                    .compareTo(points.get(index - 1).usualTime())
                            < 0) {
                wraps = 1;
            }
            times[index] = point.timeOn(day.plus(wraps));
        }
        keepOrder(times, 1);
        keepOrder(times, -1);
        return IntStream.range(0, count)
                .mapToObj(index -> new Placed(times[index], points.get(index)))
                .toList();
    }

    /** Holds each point of the sun's behind the clock time before it or, backwards, ahead of the one after it. */
    private void keepOrder(long[] times, int step) {
        boolean passedClock = false;
        for (int index = step > 0 ? 0 : times.length - 1; index >= 0 && index < times.length; index += step) {
            if (points.get(index).sun().isEmpty()) {
                passedClock = true;
            } else if (passedClock && step * (times[index] - times[index - step]) < GAP_MILLIS) {
                times[index] = times[index - step] + step * GAP_MILLIS;
            }
        }
    }

    /** Its points on the dates around one, by time. */
    List<Placed> around(Day day) {
        return IntStream.rangeClosed(-2, 2)
                .boxed()
                .flatMap(days -> on(day.plus(days)).stream())
                .sorted(Comparator.comparingLong(Placed::millis))
                .toList();
    }

    /** In steps too small to see, so that most minutes bring no change. */
    static White at(long millis, List<Placed> around) {
        int next = 1;
        while (next < around.size() - 1 && around.get(next).millis() <= millis) {
            next++;
        }
        Placed from = around.get(next - 1);
        Placed to = around.get(next);
        double share = (double) (millis - from.millis()) / Math.max(1, to.millis() - from.millis());
        return between(from.point().white(), to.point().white(), Math.max(0, Math.min(1, share)));
    }

    private static White between(White from, White to, double share) {
        double first = from.temperature().kelvin();
        double last = to.temperature().kelvin();
        double kelvin = 1 / ((1 - share) / first + share / last);
        double percent = from.brightness() + (to.brightness() - from.brightness()) * share;
        return new White(
                Temperature.ofKelvin(
                        within(first, last, kelvin < 3000 ? Math.rint(kelvin / 10) * 10 : Math.rint(kelvin / 50) * 50)),
                within(
                        from.brightness(),
                        to.brightness(),
                        percent < 25 ? Math.rint(percent * 4) / 4 : Math.rint(percent)));
    }

    private static double within(double one, double other, double value) {
        return Math.max(Math.min(one, other), Math.min(Math.max(one, other), value));
    }
}
