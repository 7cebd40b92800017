package org.openhab.binding.ledstrip.internal.library.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** One word, number or sign of a formula, and its place. */
@NonNullByDefault
record Token(Kind kind, String text, int line, int column) {
    /** A {@code VALUE}'s text is what stands between its braces, and {@code END} follows the last token of a line. */
    enum Kind {
        NUMBER,
        NAME,
        VALUE,
        SIGN,
        END
    }

    boolean is(String sign) {
        return kind == Kind.SIGN && text.equals(sign);
    }

    FormulaFault fault(String causeAndCure) {
        return new FormulaFault(line, column, causeAndCure);
    }

    /** For a message. */
    String quoted() {
        return kind == Kind.END ? "the end of the line" : Quote.of(kind == Kind.VALUE ? "{" + text + "}" : text);
    }
}
