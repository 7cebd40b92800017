package org.openhab.binding.ledstrip.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The name of a preset or playlist: free text on one line, in which letter case does not count. */
@NonNullByDefault
public final class PresetName {
    /** What the {@code preset} channel reads when the light shows none. */
    public static final String NONE = "none";

    /** Words that a String item would not pass on as a name. */
    private static final List<String> RESERVED = List.of(NONE, "refresh", "null", "undef");

    private static final Pattern SPACES = Pattern.compile("\\s+");

    private PresetName() {}

    /** @throws InvalidInputException if it cannot be a name */
    public static String checked(String typed) {
        String name = typed.strip();
        if (name.length() > Limits.NAME_LENGTH || key(name).isEmpty()) {
            throw new InvalidInputException(
                    Message.of("preset-name.name-must-from", Quote.of(typed), Limits.NAME_LENGTH));
        }
        if (!Quote.oneLine(name).equals(name)) {
            throw new InvalidInputException(Message.of("preset-name.name-line-break", Quote.of(typed)));
        }
        if (RESERVED.contains(key(name))) {
            throw new InvalidInputException(Message.of("preset-name.name-meaning-own", Quote.of(name)));
        }
        return name;
    }

    /** @throws InvalidInputException if it is none of a light's names; it suggests the nearest */
    public static String choose(String typed, List<String> names) {
        if (names.isEmpty()) {
            throw new InvalidInputException(Message.of("preset-name.no-preset-light", Quote.of(typed)));
        }
        return Spelling.choose(Message.of("word.preset"), typed, names);
    }

    /** What two spellings of one name share. Going by way of upper case makes ß and SS the same. */
    public static String key(String name) {
        return SPACES.matcher(Spelling.tidy(name))
                .replaceAll(" ")
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }
}
