package org.openhab.binding.ledstrip.internal.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Says in a user's words why the parser stopped. Its own messages are for programmers. */
@NonNullByDefault
final class JsonFault {
    static final String MORE_TEXT =
            "more text follows the end of the JSON. Remove it, or the bracket that closes too early.";

    private static final String NOT_UTF_8 = "Invalid UTF-8";
    /** The first that fits counts. */
    private static final List<Cause> CAUSES = List.of(
            new Cause(
                    "in a comment|for a comment",
                    "a comment is not well formed. Write // before it, or /* before it and */ after it."),
            new Cause(
                    "unquoted character|closing quote|in VALUE_STRING|in field name",
                    "a quote is not closed, or has a tab in it. Put \" at both ends of the text, on one line."),
            new Cause("end-of-input", "the text ends too early. Close each { with } and each [ with ]."),
            new Cause("character escape", "a backslash starts no known escape. Write \\\\ for a backslash."),
            new Cause("close marker.*(?i:root)", MORE_TEXT),
            new Cause("'`", "a line of ``` is not JSON. Remove those that came along with a copied example."),
            new Cause(
                    NOT_UTF_8 + "|code (\\d{4,}|1[3-9]\\d|2\\d\\d)|token '\\P{ASCII}",
                    "a character is not JSON, such as a curly quote or a no-break space."
                            + " Type straight quotes (\") and plain spaces."),
            new Cause("Illegal character", "a control character is not JSON. Remove it."),
            new Cause(
                    "\\('\\d' .*to start field name",
                    "a key has no quotes, or a number has a comma. Write \"key\": 2.2, with a point."),
            new Cause(
                    "token '|to start field name|in numeric value|\\('\\p{Alpha}' ",
                    "a word is not JSON. Put keys and text in double quotes, write numbers with no unit,"
                            + " and true and false in small letters."),
            new Cause(
                    "comma to separate|close marker",
                    "a comma or a closing bracket is missing. Add it here or at the end of the line before."),
            new Cause("exceeds the maximum|Malformed num", "a number or a key is too long. Shorten it."));

    private JsonFault() {}

    /** What follows the file's name in a message: ", line 3: " and the cause with its cure. */
    static String explain(IOException fault, byte[] bytes) {
        if (!(fault instanceof JsonProcessingException malformed)) {
            return ": " + TextFile.SAVE_AS_UTF_8;
        }
        String line = malformed.getLocation() == null
                ? ": "
                : ", line " + malformed.getLocation().getLineNr() + ": ";
        String message = String.valueOf(malformed.getOriginalMessage());
        // The parser says the same of a sound character in the place of a value.
        if (message.contains(NOT_UTF_8) && new String(bytes, StandardCharsets.UTF_8).contains("\uFFFD")) {
            return line + TextFile.SAVE_AS_UTF_8;
        }
        return line
                + CAUSES.stream()
                        .filter(cause ->
                                Pattern.compile(cause.said()).matcher(message).find())
                        .map(Cause::cure)
                        .findFirst()
                        .orElse("a key, a colon or a value is missing."
                                + " Write \"key\": value, with one comma between entries.");
    }

    /** @param said a pattern for the parser's message */
    private record Cause(String said, String cure) {}
}
