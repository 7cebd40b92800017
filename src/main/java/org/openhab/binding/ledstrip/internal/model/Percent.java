package org.openhab.binding.ledstrip.internal.model;

import java.math.BigDecimal;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/** The arithmetic of a dimmer. */
@NonNullByDefault
public final class Percent {
    /** How far {@code INCREASE} and {@code DECREASE} move. */
    public static final double STEP = 10;

    private Percent() {}

    static double require(Object name, double percent) {
        if (!(percent >= 0 && percent <= 100)) {
            throw new InvalidInputException(Message.of("percent.must-from", name, percent));
        }
        return percent;
    }

    /** The brightness of one part once the brightest part has gone from {@code from} to {@code to}, which is not 0. */
    static double scaled(double part, double from, double to) {
        if (part == from) {
            return to;
        }
        double exact = part * to / from;
        // There and back must give the number that was sent, and not a hair beside it.
        double round = Math.rint(exact * 1e6) / 1e6;
        return Math.max(Double.MIN_NORMAL, Math.min(100, Math.abs(round - exact) < exact * 1e-11 ? round : exact));
    }

    /** Adds in decimal, so that 33.3 and ten points is 43.3 and not a hair beside it. */
    static double move(double percent, double points) {
        double moved =
                BigDecimal.valueOf(percent).add(BigDecimal.valueOf(points)).doubleValue();
        return Math.max(0, Math.min(100, moved));
    }
}
