package org.openhab.binding.ledstrip.internal.input.sound;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Values that follow others, one step of the analysis at a time. */
@NonNullByDefault
final class Smooth {
    /** Smaller numbers are a hundred times slower to work with, and every decay would end among them. */
    private static final float NOTHING = 1e-18f;

    private Smooth() {}

    /** The share of the way to go in each step, to cover two thirds of it in this time. */
    static float within(double seconds) {
        return (float) (1 - Math.exp(-1 / (seconds * Spectrum.STEPS_A_SECOND)));
    }

    static float toward(float value, float target, float rate) {
        float next = value + (target - value) * rate;
        return Math.abs(next) < NOTHING ? 0 : next;
    }

    /** Jumps up to the target, and sinks toward it. */
    static float peak(float value, float target, float rate) {
        return target >= value ? target : toward(value, target, rate);
    }
}
