package org.openhab.binding.ledstrip.internal.render.pixel;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Whites;
import org.openhab.binding.ledstrip.internal.model.Blackbody;
import org.openhab.binding.ledstrip.internal.model.Temperature;

/** Shows a color on an LED that has only whites: as the nearest white, with all its light, whichever whites share it. */
@NonNullByDefault
final class WhitesAlone {
    private static final int WARM = 0;
    private static final int COOL = 1;
    private static final int AMBER = 2;

    /** By channel. */
    private final float[] warmths;

    WhitesAlone(int whites, Calibration calibration, GammaCurves curves) {
        int[] kelvins = kelvins(whites, calibration);
        warmths = new float[whites];
        for (int channel = 0; channel < whites; channel++) {
            warmths[channel] = warmthOf(kelvins[channel], curves);
        }
    }

    /** The tint of each channel. */
    static int[] kelvins(int whites, Calibration calibration) {
        int[] all = {calibration.warmLedKelvin(), calibration.whiteLedKelvin(), Whites.AMBER_KELVIN};
        return whites == 1 ? new int[] {calibration.whiteLedKelvin()} : Arrays.copyOf(all, whites);
    }

    /** As a commanded temperature arrives here, so that each white shines alone at its own. */
    private static float warmthOf(int kelvin, GammaCurves curves) {
        if (kelvin > Temperature.COOLEST_KELVIN) {
            double[] light = Blackbody.linearRgb(kelvin);
            return warmth((float) light[0], (float) light[1], (float) light[2]);
        }
        Rgb color = new Rgb();
        color.setHue(Temperature.ofKelvin(kelvin).color());
        return warmth(curves.share(color.red), curves.share(color.green), curves.share(color.blue));
    }

    /** From -1 for blue to 1 for red. Green counts too, or the white would jump as a rainbow passes it. */
    private static float warmth(float red, float green, float blue) {
        return (red - blue) / (red + green + blue);
    }

    /** Writes the three channels from {@code at} on. */
    void split(float red, float green, float blue, float[] light, int at) {
        float all = Math.min(255, Math.max(red, Math.max(green, blue)));
        light[at + WARM] = all;
        light[at + COOL] = 0;
        light[at + AMBER] = 0;
        if (warmths.length == 1 || all < Float.MIN_NORMAL) {
            return;
        }
        float warmth = warmth(red, green, blue);
        int other = warmths.length > AMBER && warmth > warmths[WARM] ? AMBER : COOL;
        float span = warmths[other] - warmths[WARM];
        float share = span == 0 ? 0 : Math.max(0, Math.min(1, (warmth - warmths[WARM]) / span));
        light[at + other] = all * share;
        light[at + WARM] = all * (1 - share);
    }
}
