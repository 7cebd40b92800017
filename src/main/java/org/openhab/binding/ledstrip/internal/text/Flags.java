package org.openhab.binding.ledstrip.internal.text;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reads yes and no as people type them. */
@NonNullByDefault
public final class Flags {
    private Flags() {}

    /** @param name what the answer is for, for the message */
    public static boolean parse(Object name, String typed) {
        return switch (Spelling.tidy(typed).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new InvalidInputException(Message.of("flags.must-true-false", name, Quote.of(typed)));
        };
    }
}
