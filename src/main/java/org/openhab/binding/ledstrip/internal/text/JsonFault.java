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
    static final Message MORE_TEXT = Message.of("json-fault.more-text-follows");

    private static final String NOT_UTF_8 = "Invalid UTF-8";
    /** The first that fits counts. */
    private static final List<Cause> CAUSES = List.of(
            new Cause("in a comment|for a comment", Message.of("json-fault.comment-not-well")),
            new Cause(
                    "unquoted character|closing quote|in VALUE_STRING|in field name",
                    Message.of("json-fault.quote-not-closed")),
            new Cause("end-of-input", Message.of("json-fault.text-ends-too")),
            new Cause("character escape", Message.of("json-fault.backslash-starts-no")),
            new Cause("close marker.*(?i:root)", MORE_TEXT),
            new Cause("'`", Message.of("json-fault.line-not-json")),
            new Cause(
                    NOT_UTF_8 + "|code (\\d{4,}|1[3-9]\\d|2\\d\\d)|token '\\P{ASCII}",
                    Message.of("json-fault.character-not-json")),
            new Cause("Illegal character", Message.of("json-fault.control-character-not")),
            new Cause("\\('\\d' .*to start field name", Message.of("json-fault.key-no-quotes")),
            new Cause(
                    "token '|to start field name|in numeric value|\\('\\p{Alpha}' ",
                    Message.of("json-fault.word-not-json")),
            new Cause("comma to separate|close marker", Message.of("json-fault.comma-closing-bracket")),
            new Cause("exceeds the maximum|Malformed num", Message.of("json-fault.number-key-too")));

    private JsonFault() {}

    /** What follows the file's name in a message: ", line 3: " and the cause with its cure. */
    static Message explain(IOException fault, byte[] bytes) {
        if (!(fault instanceof JsonProcessingException malformed)) {
            return Message.joined(": ", TextFile.SAVE_AS_UTF_8);
        }
        Object line = malformed.getLocation() == null
                ? ": "
                : Message.of("json-fault.line", malformed.getLocation().getLineNr());
        String message = String.valueOf(malformed.getOriginalMessage());
        // The parser says the same of a sound character in the place of a value.
        if (message.contains(NOT_UTF_8) && new String(bytes, StandardCharsets.UTF_8).contains("\uFFFD")) {
            return Message.joined(line, TextFile.SAVE_AS_UTF_8);
        }
        return Message.joined(
                line,
                CAUSES.stream()
                        .filter(cause ->
                                Pattern.compile(cause.said()).matcher(message).find())
                        .map(Cause::cure)
                        .findFirst()
                        .orElse(Message.of("json-fault.key-colon-value")));
    }

    /** @param said a pattern for the parser's message */
    private record Cause(String said, Message cure) {}
}
