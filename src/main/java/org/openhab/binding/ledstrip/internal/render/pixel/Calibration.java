package org.openhab.binding.ledstrip.internal.render.pixel;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Whites;

/**
 * How colours become light on one strip.
 *
 * @param redShare what white balance leaves of red, from 0 to 1; likewise green and blue
 * @param whiteLedKelvin the tint of a chip's white LED, or of the cool one of two
 * @param warmLedKelvin the tint of the warm one of two
 */
@NonNullByDefault
public record Calibration(
        double gamma, double redShare, double greenShare, double blueShare, int whiteLedKelvin, int warmLedKelvin) {
    /** The tint of red, green and blue together. */
    public static final int NEUTRAL_KELVIN = 6500;

    public Calibration(double gamma, double redShare, double greenShare, double blueShare, int whiteLedKelvin) {
        this(gamma, redShare, greenShare, blueShare, whiteLedKelvin, Whites.USUAL.warmKelvin());
    }

    public static Calibration plain(double gamma) {
        return new Calibration(gamma, 1, 1, 1, NEUTRAL_KELVIN);
    }
}
