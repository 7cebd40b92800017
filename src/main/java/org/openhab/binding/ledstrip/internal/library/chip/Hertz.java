package org.openhab.binding.ledstrip.internal.library.chip;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/** Writes a frequency. */
@NonNullByDefault
public final class Hertz {
    private Hertz() {}

    /** Such as "6.25 MHz". */
    public static String inMegahertz(double hertz) {
        return Numbers.format(Numbers.round(hertz / 1e6, 3)) + " MHz";
    }
}
