package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * One thing that was checked.
 *
 * @param finding what is so, in whole sentences
 * @param remedy what to do about it; empty if nothing
 */
@NonNullByDefault
public record Finding(Topic topic, Severity severity, Message finding, Message remedy) {
    /** What was checked. Scripts match these by their ids, so they never change. */
    public enum Topic {
        BOARD,
        CLOCK,
        BUS,
        DEVICE,
        PERMISSION,
        CONTAINER,
        BUFFER,
        MEASURED
    }

    /** How much it matters. */
    public enum Severity {
        OK,
        /** Worth knowing, but nothing needs a cure. */
        NOTE,
        /** A strip opens, but may show wrong colours. */
        WARNING,
        /** A strip does not open. */
        FAULT
    }

    public static Finding ok(Topic topic, Object fact) {
        return new Finding(topic, Severity.OK, Message.joined(fact), Message.NONE);
    }

    public static Finding note(Topic topic, Object fact, Object cure) {
        return new Finding(topic, Severity.NOTE, Message.joined(fact), Message.joined(cure));
    }

    static Finding warning(Topic topic, Object fact, Object cure) {
        return new Finding(topic, Severity.WARNING, Message.joined(fact), Message.joined(cure));
    }

    public static Finding fault(Topic topic, Object fact, Object cure) {
        return new Finding(topic, Severity.FAULT, Message.joined(fact), Message.joined(cure));
    }

    /** The same fact, where it stops nothing that was asked for. */
    public Finding asNote() {
        return new Finding(topic, Severity.NOTE, finding, remedy);
    }

    public String id() {
        return Spelling.id(topic);
    }

    /** The fact and then the cure. */
    public String message() {
        return reason().toString();
    }

    public Message reason() {
        return Message.list(" ", List.of(finding, remedy));
    }

    public String fact() {
        return finding.toString();
    }

    public String cure() {
        return remedy.toString();
    }
}
