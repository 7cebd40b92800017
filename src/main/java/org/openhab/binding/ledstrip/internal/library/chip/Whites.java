package org.openhab.binding.ledstrip.internal.library.chip;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The color temperatures of the white LEDs that a chip is usually sold with.
 *
 * @param kelvin the only white, or the cool one of two
 * @param warmKelvin the warm one of two
 */
@NonNullByDefault
public record Whites(int kelvin, int warmKelvin) {
    public static final int LEAST_KELVIN = 2000;
    public static final int MOST_KELVIN = 10_000;
    /** Amber is sold as 1800 to 2000 K. */
    public static final int AMBER_KELVIN = 2000;

    public static final Whites USUAL = new Whites(6500, 2700);
}
