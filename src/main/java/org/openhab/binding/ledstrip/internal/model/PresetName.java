package org.openhab.binding.ledstrip.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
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
            throw new InvalidInputException("The name " + Quote.of(typed) + " must have from 1 to " + Limits.NAME_LENGTH
                    + " characters, such as Christmas.");
        }
        if (!Quote.oneLine(name).equals(name)) {
            throw new InvalidInputException(
                    "The name " + Quote.of(typed) + " has a line break or a control character. Take it out.");
        }
        if (RESERVED.contains(key(name))) {
            throw new InvalidInputException(
                    "The name " + Quote.of(name) + " has a meaning of its own on the preset channel. Choose another.");
        }
        return name;
    }

    /** @throws InvalidInputException if it is none of a light's names; it suggests the nearest */
    public static String choose(String typed, List<String> names) {
        if (names.isEmpty()) {
            throw new InvalidInputException("There is no preset " + Quote.of(typed)
                    + ": this light has none yet. Save one with the action savePreset.");
        }
        return Spelling.choose("preset", typed, names);
    }

    /** What two spellings of one name share. Going by way of upper case makes ß and SS the same. */
    public static String key(String name) {
        return SPACES.matcher(Spelling.tidy(name))
                .replaceAll(" ")
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }
}
