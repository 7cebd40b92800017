package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/** The colours of a sunrise: deep red, orange, gold, and then the colour that it ends in. */
@NonNullByDefault
final class Dawn {
    private static final float[] HUE_DEGREES = {0, 4, 16, 28};
    private static final float[] SATURATION = {1, 1, 0.97f, 0.7f};

    private Dawn() {}

    static void read(float share, Paint.Still daylight, Rgb into) {
        float place = share * HUE_DEGREES.length;
        int slot = Math.min((int) place, HUE_DEGREES.length - 1);
        boolean last = slot == HUE_DEGREES.length - 1;
        float hue = HUE_DEGREES[slot] / 360;
        float nextHue = HUE_DEGREES[Math.min(slot + 1, HUE_DEGREES.length - 1)] / 360;
        if (last && daylight.saturation() > 0) {
            // The short way round the colour wheel.
            nextHue = daylight.hue() - Math.round(daylight.hue() - hue);
        }
        float nextSaturation = last ? daylight.saturation() : SATURATION[slot + 1];
        float within = place - slot;
        into.setHue(hue + (nextHue - hue) * within, SATURATION[slot] + (nextSaturation - SATURATION[slot]) * within);
    }
}
