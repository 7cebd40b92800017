package org.openhab.binding.ledstrip.internal.text;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Messages as the list of English texts that the driver's API promises. It keeps their keys for a status. */
@NonNullByDefault
public final class Warnings extends AbstractList<String> {
    private final List<Message> messages;

    private Warnings(List<Message> messages) {
        this.messages = messages;
    }

    public static List<String> of(List<Message> messages) {
        return new Warnings(List.copyOf(messages));
    }

    public static List<String> with(List<String> warnings, Message more) {
        return of(Stream.concat(in(warnings).stream(), Stream.of(more)).toList());
    }

    public static List<Message> in(List<String> warnings) {
        return warnings instanceof Warnings keyed
                ? keyed.messages
                : warnings.stream().map(Message::joined).toList();
    }

    @Override
    public String get(int index) {
        return messages.get(index).toString();
    }

    @Override
    public int size() {
        return messages.size();
    }
}
