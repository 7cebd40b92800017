package org.openhab.binding.ledstrip.internal.model.day;

import java.time.Instant;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * A place on earth, and when the sun passes it. The formulas are the low-precision ones of the Astronomical Almanac.
 *
 * @param latitude in degrees, north above 0
 * @param longitude in degrees, east above 0
 */
@NonNullByDefault
public record Place(double latitude, double longitude) {
    private static final double DAY_MILLIS = 86_400_000;
    private static final double MILLIS_A_DEGREE = DAY_MILLIS / 360;
    private static final long NOON_2000 = Instant.parse("2000-01-01T12:00:00Z").toEpochMilli();

    /** The sun's upper edge meets the horizon, with the air's refraction. */
    private static final double HORIZON = Math.toRadians(-0.833);

    /** In degrees of the earth's turn: where the sun does not rise a day has two hours, and where it does not set 22. */
    private static final double SHORTEST_HALF_DAY = 15;

    /** Reads {@code latitude,longitude}. An altitude after them, as openHAB writes it, is ignored. */
    public static Place parse(String typed) {
        String[] parts = Spelling.tidy(typed).split(typed.contains(";") ? ";" : ", ?| ", -1);
        if (parts.length < 2 || parts.length > 3) {
            throw new InvalidInputException(Message.of("place.location-must-latitude", Quote.of(typed)));
        }
        return new Place(
                Numbers.decimal(Message.of("place.latitude"), parts[0], -90, 90),
                Numbers.decimal(Message.of("place.longitude"), parts[1], -180, 180));
    }

    /** When the sun stands highest, within half a day of {@code near}. All times are milliseconds since 1970. */
    long noon(long near) {
        double mean = NOON_2000 - longitude * MILLIS_A_DEGREE;
        mean += Math.rint((near - mean) / DAY_MILLIS) * DAY_MILLIS;
        double days = (mean - NOON_2000) / DAY_MILLIS;
        double along = eclipticLongitude(days);
        double ascension = Math.toDegrees(Math.atan2(Math.cos(tilt(days)) * Math.sin(along), Math.cos(along)));
        return Math.round(mean - Math.IEEEremainder(meanLongitude(days) - ascension, 360) * MILLIS_A_DEGREE);
    }

    /** @param side -1 for the sunrise before that noon, and 1 for the sunset after it */
    long horizon(long noon, int side) {
        // The sun moves north or south meanwhile, so the second round starts from the first one's answer.
        long first = noon + side * halfDay(noon);
        return noon + side * halfDay(first);
    }

    private long halfDay(long at) {
        double days = (at - NOON_2000) / DAY_MILLIS;
        double declination = Math.asin(Math.sin(tilt(days)) * Math.sin(eclipticLongitude(days)));
        double north = Math.toRadians(latitude);
        double cosine = (Math.sin(HORIZON) - Math.sin(north) * Math.sin(declination))
                / (Math.cos(north) * Math.cos(declination));
        double degrees = Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
        return Math.round(Math.max(SHORTEST_HALF_DAY, Math.min(180 - SHORTEST_HALF_DAY, degrees)) * MILLIS_A_DEGREE);
    }

    private static double meanLongitude(double days) {
        return 280.460 + 0.9856474 * days;
    }

    private static double eclipticLongitude(double days) {
        double anomaly = Math.toRadians(357.528 + 0.9856003 * days);
        return Math.toRadians(meanLongitude(days) + 1.915 * Math.sin(anomaly) + 0.020 * Math.sin(2 * anomaly));
    }

    private static double tilt(double days) {
        return Math.toRadians(23.439 - 0.0000004 * days);
    }
}
