package org.openhab.binding.ledstrip.internal.model.day;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The same days of every year, both ends included. It may run over New Year. */
@NonNullByDefault
public record Season(MonthDay first, MonthDay last) {

    /** Each is a month and a day, such as {@code 12-24}. */
    public static Season parse(String first, String last) {
        return new Season(dayOf(first), dayOf(last));
    }

    private static MonthDay dayOf(String typed) {
        try {
            return MonthDay.parse(Spelling.tidy(typed), DateTimeFormatter.ofPattern("M-d", Locale.ROOT));
        } catch (DateTimeException wrong) {
            throw new InvalidInputException(Message.of("season.not-day-year", Quote.of(typed)), wrong);
        }
    }

    /** Whether the evening at this time is one of them. Far north, a sunset after midnight belongs to the day before. */
    public boolean hasEveningAt(long millis, ZoneId zone) {
        MonthDay day = MonthDay.from(Instant.ofEpochMilli(millis).atZone(zone).minusHours(6));
        return first.isAfter(last)
                ? !day.isBefore(first) || !day.isAfter(last)
                : !day.isBefore(first) && !day.isAfter(last);
    }
}
