package org.openhab.binding.ledstrip.internal.render.pixel;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** From what the eye sees to light, by table. */
@NonNullByDefault
final class GammaCurves {
    private static final float FAINTEST_LEVEL = LinearFrame.FAINTEST_LEVEL;

    /** A multiple of 100, so that the bend at 1 % lies on an entry. */
    private static final int STEPS = 1000;
    /** The next power of two. */
    private static final int ENTRIES = 1024;

    /** LEDs with finer steps start lower, but not so low that they cannot mix a color. */
    private static final int STEPS_FOR_A_HUE = 4;
    /** From here on, every chip is as bright as any other. */
    private static final double SAME_FROM_LEVEL = 0.1;

    private final float[] dimmer = new float[ENTRIES];
    private final float[] share = new float[ENTRIES];
    /** A gamma up to 1 has no flat bottom. */
    private final boolean keepsProportion;

    /** @param faintest the least light that the LEDs make, where full is 255 */
    GammaCurves(double gamma, float faintest) {
        keepsProportion = gamma > 1;
        // The curve starts where it gives 1 of 255, so that the dimmer has no dead zone at the bottom.
        double usualFloor = levelOf(1, gamma);
        double lowestFloor = levelOf(Math.min(1, STEPS_FOR_A_HUE * faintest), gamma);
        for (int step = 0; step < dimmer.length; step++) {
            double level = Math.min(1, (double) step / STEPS);
            double rise = Math.max(0, Math.min(1, (level - FAINTEST_LEVEL) / (SAME_FROM_LEVEL - FAINTEST_LEVEL)));
            double floor = lowestFloor + (usualFloor - lowestFloor) * rise;
            double above = Math.max(0, level - FAINTEST_LEVEL) / (1 - (double) FAINTEST_LEVEL);
            double fadeOut = Math.min(1, level / FAINTEST_LEVEL);
            dimmer[step] = (float) (255 * Math.pow(floor + (1 - floor) * above, gamma) * fadeOut);
            share[step] = (float) Math.pow(level, gamma);
        }
    }

    private static double levelOf(double light, double gamma) {
        return Math.max(FAINTEST_LEVEL, Math.pow(light / 255, 1 / gamma));
    }

    /** The light of a colour's strongest channel, from 0 to 255, at a brightness from 0 to 1. */
    float strongest(float level) {
        return lookUp(dimmer, level);
    }

    /**
     * The same for a pixel that a picture shows at {@code value}, from 0 to 1. The dimmer's curve is almost flat at its
     * bottom, where it would leave an effect no contrast.
     *
     * @param full the light at {@code level} alone
     */
    float strongest(float level, float full, float value) {
        float dimmed = lookUp(dimmer, level * value);
        float inProportion = keepsProportion ? full * value : dimmed;
        return inProportion < dimmed ? inProportion : dimmed;
    }

    /** The light from which on each percent of the dimmer adds {@code least} or more; 0 if all do. */
    float lightWherePercentsGive(float least) {
        int percent = STEPS / 100;
        for (int step = STEPS; step > percent; step -= percent) {
            if (dimmer[step] - dimmer[step - percent] < least) {
                return dimmer[step];
            }
        }
        return 0;
    }

    /** The light of another channel as a share of the strongest one's, from its share on a screen. */
    float share(float onScreen) {
        // One channel of every color is its strongest.
        return onScreen == 1 ? 1 : lookUp(share, onScreen);
    }

    /** The mask spares both bounds checks, which keeps a frame's loop small enough for the JIT to inline. */
    private static float lookUp(float[] table, float at) {
        float place = at * STEPS;
        int index = (int) place;
        float low = table[index & (table.length - 1)];
        return low + (table[(index + 1) & (table.length - 1)] - low) * (place - index);
    }
}
