package org.openhab.binding.ledstrip.internal.output.spi.board;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * One thing that was checked.
 *
 * @param fact what is so, in whole sentences
 * @param cure what to do about it; empty if nothing
 */
@NonNullByDefault
public record Finding(Topic topic, Severity severity, String fact, String cure) {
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

    public static Finding ok(Topic topic, String fact) {
        return new Finding(topic, Severity.OK, fact, "");
    }

    public static Finding note(Topic topic, String fact, String cure) {
        return new Finding(topic, Severity.NOTE, fact, cure);
    }

    static Finding warning(Topic topic, String fact, String cure) {
        return new Finding(topic, Severity.WARNING, fact, cure);
    }

    public static Finding fault(Topic topic, String fact, String cure) {
        return new Finding(topic, Severity.FAULT, fact, cure);
    }

    /** The same fact, where it stops nothing that was asked for. */
    public Finding asNote() {
        return new Finding(topic, Severity.NOTE, fact, cure);
    }

    public String id() {
        return Spelling.id(topic);
    }

    /** The fact and then the cure. */
    public String message() {
        return (fact + " " + cure).strip();
    }
}
