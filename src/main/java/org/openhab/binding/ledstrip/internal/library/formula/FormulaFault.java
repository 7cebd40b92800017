package org.openhab.binding.ledstrip.internal.library.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/** What is wrong with a formula, and where. Lines and columns count from 1. */
@NonNullByDefault
public final class FormulaFault extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    FormulaFault(int line, int column, String causeAndCure) {
        super("Line " + line + ", column " + column + ": " + causeAndCure);
        this.line = line;
        this.column = column;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }
}
