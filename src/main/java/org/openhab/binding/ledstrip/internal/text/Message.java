package org.openhab.binding.ledstrip.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Something to tell a user: a key of {@code messages.properties} with its arguments. It gets its words where it is
 * shown. {@link #toString} is English, for the log, the command line and a rule.
 *
 * @param key empty if the arguments only follow each other
 * @param arguments each is a message, or a text that no language changes
 */
@NonNullByDefault
public record Message(String key, List<Object> arguments) {
    public static final Message NONE = new Message("", List.of());

    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");

    /** An exception that keeps its message's key. */
    public interface Carrier {
        Message reason();
    }

    /** No stream here, since each command makes some to name its parts, in case they are wrong. */
    public static Message of(String key, @Nullable Object... arguments) {
        Object[] kept = new Object[arguments.length];
        for (int at = 0; at < kept.length; at++) {
            Object argument = arguments[at];
            kept[at] = argument instanceof Message ? argument : String.valueOf(argument);
        }
        return new Message(key, List.of(kept));
    }

    /** Messages and plain texts, one straight after the other. */
    public static Message joined(@Nullable Object... parts) {
        return of("", parts);
    }

    /** The parts that are not empty, with {@code separator} between them. */
    public static Message list(Object separator, Collection<?> parts) {
        List<Object> all = new ArrayList<>();
        for (Object part : parts) {
            if (!part.toString().isEmpty()) {
                all.addAll(all.isEmpty() ? List.of(part) : List.of(separator, part));
            }
        }
        return joined(all.toArray());
    }

    /** What the JDK or the operating system says has no key, and stays as it is. */
    public static Message in(Throwable fault) {
        return fault instanceof Carrier carrier ? carrier.reason() : joined(fault.getMessage());
    }

    public boolean isEmpty() {
        return key.isEmpty() && (arguments.isEmpty() || toString().isEmpty());
    }

    /** Whether this message, or one inside it, has that key. */
    public boolean has(String wanted) {
        return key.equals(wanted)
                || arguments.stream().anyMatch(argument -> argument instanceof Message inner && inner.has(wanted));
    }

    /** The same, with one text for another in its arguments. */
    public Message replacing(String old, String fresh) {
        return of(
                key,
                arguments.stream()
                        .map(argument -> argument instanceof Message inner
                                ? inner.replacing(old, fresh)
                                : argument.toString().replace(old, fresh))
                        .toArray());
    }

    public String wordedIn(Language language) {
        List<String> texts = arguments.stream()
                .map(argument -> argument instanceof Message inner ? inner.wordedIn(language) : argument.toString())
                .toList();
        return key.isEmpty()
                ? String.join("", texts)
                : PLACE.matcher(language.text(key).orElse(key)).replaceAll(place -> {
                    int index = Integer.parseInt(place.group(1));
                    return Matcher.quoteReplacement(index < texts.size() ? texts.get(index) : place.group());
                });
    }

    @Override
    public String toString() {
        return wordedIn(Language.ENGLISH);
    }
}
