package org.openhab.binding.ledstrip.internal.render.pixel;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Blackbody;
import org.openhab.binding.ledstrip.internal.model.Srgb;

/** Moves as much of a color as fits to an LED's warm and cool white, shared by the color's temperature. */
@NonNullByDefault
final class TwoWhites {
    /** Two whites mix to a tint beside a true white's, mostly in green. That is not worth lighting a color for. */
    private static final float NEAR_ENOUGH = 0.04f;

    private final Rgb cool;
    private final Rgb warm;

    TwoWhites(Calibration calibration, GammaCurves curves) {
        cool = tint(calibration.whiteLedKelvin(), curves);
        warm = tint(calibration.warmLedKelvin(), curves);
    }

    /** As a commanded temperature arrives here, so that each white shines alone at its own, whatever the gamma. */
    private static Rgb tint(int kelvin, GammaCurves curves) {
        double[] light = Blackbody.linearRgb(kelvin);
        Arrays.setAll(light, at -> curves.share((float) Srgb.onScreen(light[at])));
        Rgb tint = new Rgb();
        tint.set((float) light[0], (float) light[1], (float) light[2]);
        return tint;
    }

    /** Writes what is left of the colors, and then the whites, from {@code at} on. */
    void split(float red, float green, float blue, float[] light, int at) {
        float warmShare = warmShare(red, blue);
        float tintRed = cool.red + (warm.red - cool.red) * warmShare;
        float tintGreen = cool.green + (warm.green - cool.green) * warmShare;
        float tintBlue = cool.blue + (warm.blue - cool.blue) * warmShare;
        float white = Math.min(red / tintRed, Math.min(green / tintGreen, blue / tintBlue));
        light[at] = Math.max(0, red - white * (tintRed + NEAR_ENOUGH));
        light[at + 1] = Math.max(0, green - white * (tintGreen + 3 * NEAR_ENOUGH));
        light[at + 2] = Math.max(0, blue - white * (tintBlue + NEAR_ENOUGH));
        light[at + 3] = Math.min(255, white * warmShare);
        light[at + 4] = Math.min(255, white * (1 - warmShare));
    }

    /** The mix that has as much blue for its red as the color has, or the nearer end. */
    private float warmShare(float red, float blue) {
        float warmerThanCool = red * cool.blue - blue * cool.red;
        float coolerThanWarm = blue * warm.red - red * warm.blue;
        if (warmerThanCool <= 0) {
            return 0;
        }
        return coolerThanWarm <= 0 ? 1 : warmerThanCool / (warmerThanCool + coolerThanWarm);
    }
}
