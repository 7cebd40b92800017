package org.openhab.binding.ledstrip.internal.render.pixel;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Keeps a color's hue within a few steps of darkness. A color starts at its faintest form, in which each channel that
 * counts has a step, and rises from there at half the dimmer's pace until the dimmer has caught up.
 */
@NonNullByDefault
final class FaintLight {
    /** A channel with this share of the strongest, on a screen, stays lit as long as that one does. */
    private static final float NOTICEABLE_SHARE = 0.45f;
    /** The most steps in a faintest form. A truer hue would be too bright for a night light. */
    private static final float MOST_STEPS = 3;
    /** The dimmer's lowest position may miss its one step by a rounding error. */
    private static final float ALMOST = 0.999f;

    private final float step;
    private final float noticeable;
    private final float[] balance;
    private final float endsAt;
    private final int firstWhite;

    /** @param balance what white balance leaves of each channel */
    FaintLight(PixelFormat format, GammaCurves curves, float[] balance, float leastShare) {
        this.balance = balance;
        step = format.step();
        firstWhite = format.whitesAlone() > 0 ? 0 : PixelFormat.COLORS;
        noticeable = curves.share(NOTICEABLE_SHARE);
        endsAt = step * Math.max(2 * MOST_STEPS, 1 / noticeable) / leastShare;
    }

    /** Whether light that the dimmer gives may need {@link #keepHue}. */
    boolean covers(float dimmed) {
        return dimmed < endsAt;
    }

    /**
     * Changes the LED whose channels start at {@code first}.
     *
     * @param dimmed what the dimmer gave the strongest color, before the whites took their part
     */
    void keepHue(float[] light, int first, float dimmed) {
        float strongest = 0;
        float whites = 0;
        for (int channel = 0; channel < balance.length; channel++) {
            float value = light[first + channel];
            strongest = value > strongest ? value : strongest;
            whites += channel < firstWhite ? 0 : value;
        }
        if (strongest < Float.MIN_NORMAL) {
            return;
        }
        // Where the whites carry the color, a tint beside them is not worth a brighter start.
        float least = 2 * whites > dimmed ? Float.MAX_VALUE : noticeable * dimmed;
        int counting = 0;
        float weakest = strongest;
        for (int channel = 0; channel < balance.length; channel++) {
            float value = light[first + channel];
            if (2 * value >= strongest || value > least * balance[channel]) {
                counting |= 1 << channel;
                weakest = value < weakest ? value : weakest;
            }
        }
        float form = strongest < MOST_STEPS * weakest ? strongest / weakest : MOST_STEPS;
        float lifted =
                dimmed < step ? form * dimmed : Math.max(strongest, form * step + strongest * (1 - step / dimmed) / 2);
        float floor = dimmed < ALMOST * step && lifted < 2 * step ? lifted / 2 : step;
        // A step of a weak channel beside one of the strongest would be another hue, so it waits for the second.
        float weakShare = lifted < step ? 0 : lifted < 2 * step ? lifted / step - 1 : 1;
        float gain = lifted / strongest;
        for (int channel = 0; channel < balance.length; channel++) {
            // Exactly, since the quantizer compares the floor with half of it.
            float value = light[first + channel] == strongest ? lifted : light[first + channel] * gain;
            light[first + channel] = (counting >> channel & 1) == 0 ? value * weakShare : value < floor ? floor : value;
        }
    }
}
