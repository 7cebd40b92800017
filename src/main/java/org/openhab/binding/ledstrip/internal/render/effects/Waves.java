package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Cheap curves. Those that repeat take whole turns as a {@code double}, so they are as exact after years as at 0. */
@NonNullByDefault
final class Waves {
    private static final int STEPS = 4096;
    private static final float[] SINES = new float[STEPS];

    static {
        for (int step = 0; step < STEPS; step++) {
            SINES[step] = (float) StrictMath.sin(2 * Math.PI * step / STEPS);
        }
    }

    private Waves() {}

    /** From -1 to 1, in steps too fine to see as a level. */
    static float sine(double turns) {
        return SINES[(int) (long) (turns * STEPS) & (STEPS - 1)];
    }

    /** The same without steps, for a place or for what is magnified. */
    static float fineSine(double turns) {
        return mix(sine(turns), sine(turns + 1.0 / STEPS), fraction(turns * STEPS));
    }

    static float cosine(double turns) {
        return sine(turns + 0.25);
    }

    /** A direction in turns, from -0.5 to 0.5, within a thousandth of a turn and far cheaper than atan2. */
    static float angle(float x, float y) {
        float wide = Math.abs(x);
        float tall = Math.abs(y);
        float slope = Math.min(wide, tall) / (Math.max(wide, tall) + Float.MIN_NORMAL);
        float eighth = slope * (0.125f + 0.0435f * (1 - slope));
        float quarter = tall > wide ? 0.25f - eighth : eighth;
        return Math.copySign(x < 0 ? 0.5f - quarter : quarter, y);
    }

    static float length(float x, float y) {
        return (float) Math.sqrt(x * x + y * y);
    }

    /** 1 where {@code away} is 0, and softly down to 0 at {@code reach} on both sides. */
    static float peak(float away, float reach) {
        return ease(1 - Math.abs(away) / reach);
    }

    /** 0 at every whole turn and 1 between; exact enough to place something on the longest strip. */
    static float swing(double turns) {
        return (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * fraction(turns)));
    }

    /** How far the current turn has come, from 0 to 1. */
    static float fraction(double turns) {
        return (float) (turns - Math.floor(turns));
    }

    /** Held between 0 and 1. */
    static float clamp(float value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }

    /** From 0 to 1 with a soft start and end; flat outside. */
    static float ease(float share) {
        float held = clamp(share);
        return held * held * (3 - 2 * held);
    }

    /** Over a life from 0 to 1: up until {@code peak}, then down, fast at first; 0 outside. */
    static float flare(float life, float peak) {
        return life < peak ? ease(life / peak) : square(clamp((1 - life) / (1 - peak)));
    }

    static float square(float value) {
        return value * value;
    }

    static float mix(float from, float to, float share) {
        return from + (to - from) * share;
    }
}
