package org.openhab.binding.ledstrip.internal.model.day;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** One date at one place. Its times are milliseconds since 1970. */
@NonNullByDefault
public record Day(LocalDate date, ZoneId zone, Optional<Place> place) {

    /** What the sun does each day. */
    public enum Event {
        SUNRISE(6),
        NOON(12),
        SUNSET(18);

        private final int usualHour;

        Event(int usualHour) {
            this.usualHour = usualHour;
        }

        /** Its time where the place is not known. */
        LocalTime usual() {
            return LocalTime.of(usualHour, 0);
        }
    }

    public static Day at(long millis, ZoneId zone, Optional<Place> place) {
        return new Day(Instant.ofEpochMilli(millis).atZone(zone).toLocalDate(), zone, place);
    }

    public Day plus(int days) {
        return new Day(date.plusDays(days), zone, place);
    }

    public long timeOf(LocalTime clock) {
        return date.atTime(clock).atZone(zone).toInstant().toEpochMilli();
    }

    /** What the clock shows, in minutes from midnight. */
    public int minuteOf(long millis) {
        return Instant.ofEpochMilli(millis).atZone(zone).toLocalTime().toSecondOfDay() / 60;
    }

    public long timeOf(Event event) {
        return place.map(here -> {
                    long noon = here.noon(timeOf(LocalTime.NOON));
                    return event == Event.NOON ? noon : here.horizon(noon, event == Event.SUNRISE ? -1 : 1);
                })
                .orElseGet(() -> timeOf(event.usual()));
    }

    /** Whether the sun is up at a time of this date. Far north, a sunset can come after midnight. */
    public boolean isSunUp(long millis) {
        return Stream.of(plus(-1), this, plus(1))
                .anyMatch(day -> millis >= day.timeOf(Event.SUNRISE) && millis < day.timeOf(Event.SUNSET));
    }
}
