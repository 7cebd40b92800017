package org.openhab.binding.ledstrip.internal.command;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** One argument of an action. */
@NonNullByDefault
public record Parameter(String name, Kind kind) {
    public enum Kind {
        /** A colour, or another text that may have spaces in it. */
        TEXT,
        /** One word, unless it is in quotes or stands alone. */
        NAME,
        RANGE,
        /** A range that may be left empty for the whole light. */
        RANGE_OR_ALL,
        NUMBER,
        /** True or false; false if it is left out. */
        FLAG
    }

    static Parameter text(String name) {
        return new Parameter(name, Kind.TEXT);
    }

    static Parameter number(String name) {
        return new Parameter(name, Kind.NUMBER);
    }
}
