package org.openhab.binding.ledstrip.internal.render.display;

import java.time.Instant;
import java.time.ZoneId;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The time of day where the lights are, and the language that dates are in. None of the three may wait. */
@NonNullByDefault
public record WallClock(LongSupplier epochMillis, Supplier<ZoneId> zone, Supplier<Locale> locale) {
    /** In this computer's zone and language. */
    public static WallClock of(LongSupplier epochMillis) {
        return new WallClock(epochMillis, ZoneId::systemDefault, Locale::getDefault);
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
