package org.openhab.binding.ledstrip.internal.text;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reads a length of time as people type it: {@code 90}, {@code 30 min} or {@code 1h 30m}. A bare number is seconds. */
@NonNullByDefault
public final class Times {
    private static final Pattern PART = Pattern.compile(
            "\\G([\\d.,]+(?:e[-+]?\\d+)?) ?(ms|s|secs?|seconds?|m|mins?|minutes?|h|hrs?|hours?|d|days?)(?!\\p{L}) ?");

    private Times() {}

    /** @param name what the time is, for the message */
    public static Duration parse(Object name, String typed, Duration longest) {
        String text = Spelling.tidy(typed).toLowerCase(Locale.ROOT);
        String withUnit = text.matches("[\\d.,]+(e[-+]?\\d+)?") ? text + "s" : text;
        Matcher part = PART.matcher(withUnit);
        double millis = 0;
        int end = -1;
        while (part.find()) {
            millis += Numbers.decimal(name, part.group(1)) * millisIn(part.group(2));
            end = part.end();
        }
        if (end != withUnit.length() || millis > longest.toMillis()) {
            throw new InvalidInputException(
                    Message.of("times.must-time-from", name, Quote.of(typed), longest.toHours()));
        }
        return Duration.ofMillis((long) Math.ceil(millis));
    }

    private static double millisIn(String unit) {
        return switch (unit.charAt(0)) {
            case 'd' -> 86_400_000;
            case 'h' -> 3_600_000;
            case 'm' -> unit.equals("ms") ? 1 : 60_000;
            default -> 1000;
        };
    }
}
