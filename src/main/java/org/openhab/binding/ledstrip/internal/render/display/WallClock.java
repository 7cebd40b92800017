package org.openhab.binding.ledstrip.internal.render.display;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The time of day where the lights are, and the language that dates are in. None of the three may wait. */
@NonNullByDefault
public record WallClock(LongSupplier epochMillis, Supplier<ZoneId> zone, Supplier<Locale> locale) {
    /** In this computer's zone and language. */
    public static WallClock of(LongSupplier epochMillis) {
        return new WallClock(epochMillis, ZoneId::systemDefault, Locale::getDefault);
    }

    /** How long it is until the clock next shows a time such as {@code 23:00}. */
    public Duration until(String typed) {
        try {
            LocalTime time =
                    LocalTime.parse(Spelling.tidy(typed), DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT));
            ZonedDateTime now = Instant.ofEpochMilli(epochMillis.getAsLong()).atZone(zone.get());
            return Duration.between(
                    now, now.plusDays(time.isAfter(now.toLocalTime()) ? 0 : 1).with(time));
        } catch (DateTimeException wrong) {
            throw new InvalidInputException(Message.of("wall-clock.not-time-day", Quote.of(typed)), wrong);
        }
    }

    /** How far the local time is ahead of UTC. */
    long offsetMillisAt(long millis) {
        return 1000L
                * zone.get().getRules().getOffset(Instant.ofEpochMilli(millis)).getTotalSeconds();
    }

    /** @param pattern empty for the day and the month, in the order of the language */
    String format(String pattern, long millis) {
        Locale language = locale.get();
        return DateTimeFormatter.ofPattern(pattern.isEmpty() ? dayAndMonth(language) : pattern, language)
                .format(Instant.ofEpochMilli(millis).atZone(zone.get()));
    }

    private static String dayAndMonth(Locale language) {
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        FormatStyle.SHORT, null, IsoChronology.INSTANCE, language)
                .replaceAll("^[^dM]+|[-/\\h]*y[^dM]*$", "");
    }
}
