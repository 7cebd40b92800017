package org.openhab.binding.ledstrip.internal.library.chip;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/** The times that a chip accepts for one part of a pulse; {@code maxNanos} is infinite where it sets no limit. */
@NonNullByDefault
public record Window(double minNanos, double maxNanos) {
    public Window {
        if (!(minNanos >= 0 && minNanos < maxNanos)) {
            throw new IllegalArgumentException("Not a window: " + minNanos + " to " + maxNanos + " ns");
        }
    }

    /** How far {@code nanos} is inside the window; negative outside. */
    public double margin(double nanos) {
        return Math.min(nanos - minNanos, maxNanos - nanos);
    }

    /** As a datasheet has it, without the unit: "200-400" or "800 or more". */
    @Override
    public String toString() {
        return Numbers.format(minNanos) + (Double.isInfinite(maxNanos) ? " or more" : "-" + Numbers.format(maxNanos));
    }
}
