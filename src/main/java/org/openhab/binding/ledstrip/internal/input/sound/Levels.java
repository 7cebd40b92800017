package org.openhab.binding.ledstrip.internal.input.sound;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Sound;

/** Amplitudes as levels from 0 to 1. The gain follows the loudest of the last seconds, and levels sink smoothly. */
@NonNullByDefault
final class Levels {
    /** The edges of the bands. They are WLED's, so that its packets mean the same in both directions. */
    static final double[] EDGE_HERTZ = {
        43, 86, 129, 216, 301, 430, 560, 818, 1120, 1421, 1895, 2412, 3015, 3704, 4479, 7106, 9259
    };

    private static final int[] THIRDS = {0, 3, 11, Sound.BANDS};
    private static final float GAIN_RELEASE = Smooth.within(6);
    private static final float SINK = Smooth.within(0.13);
    private static final float SWELL_SINK = Smooth.within(0.3);
    /** No more gain than brings 54 dB below full scale to the top. */
    private static final float FAINTEST = 0.002f;
    /** A band has a gain of its own, but an empty one must not be lifted to the top. */
    private static final float WEAKEST_SHARE = 0.12f;

    /** Music that is always loud would keep every level near the top, so most of what never goes away is taken off. */
    private static final float TROUGH_SHARE = 0.85f;

    private static final float TROUGH_RISE = Smooth.within(0.6);

    private static final int SWELL_EVERY_STEPS = 34;
    private static final int SWELL_RISE_STEPS = 6;
    private static final float SWELL_JUMP = 0.1f;
    private static final float SWELL_CREEP = 0.002f;

    private final Gain bands = new Gain(Sound.BANDS);
    private final Gain thirds = new Gain(THIRDS.length - 1);
    private final Gain whole = new Gain(1);
    private final float[] ofThirds = new float[THIRDS.length - 1];
    private final float[] ofWhole = new float[1];
    private float swell;
    private long sinceSwell = SWELL_EVERY_STEPS;

    void add(float[] amplitudes, float amplitude, boolean sounding, Moment into) {
        for (int third = 0; third < ofThirds.length; third++) {
            float power = 0;
            for (int band = THIRDS[third]; band < THIRDS[third + 1]; band++) {
                power += amplitudes[band] * amplitudes[band];
            }
            ofThirds[third] = (float) Math.sqrt(power);
        }
        ofWhole[0] = amplitude;
        System.arraycopy(bands.follow(amplitudes, sounding), 0, into.bands, 0, Sound.BANDS);
        float[] levels = thirds.follow(ofThirds, sounding);
        into.bass = levels[0];
        into.mid = levels[1];
        into.treble = levels[2];
        into.volume = whole.follow(ofWhole, sounding)[0];
        into.swell = swell(into.volume * into.volume);
    }

    private float swell(float target) {
        if (++sinceSwell >= SWELL_EVERY_STEPS && target > swell + SWELL_JUMP) {
            sinceSwell = 0;
        }
        float next = Smooth.peak(swell, target, SWELL_SINK);
        swell = sinceSwell < SWELL_RISE_STEPS ? next : Math.min(next, swell + SWELL_CREEP);
        return swell;
    }

    /** The gains of some neighbouring bands. */
    private static final class Gain {
        private final float[] peaks;
        private final float[] troughs;
        private final float[] levels;

        Gain(int count) {
            peaks = new float[count];
            troughs = new float[count];
            levels = new float[count];
        }

        float[] follow(float[] amplitudes, boolean sounding) {
            float loudest = FAINTEST;
            for (int band = 0; band < peaks.length; band++) {
                peaks[band] = Smooth.peak(peaks[band], amplitudes[band], GAIN_RELEASE);
                loudest = Math.max(loudest, peaks[band]);
            }
            for (int band = 0; band < peaks.length; band++) {
                float top = peaks[band] + (loudest - peaks[band]) * WEAKEST_SHARE;
                troughs[band] = Math.min(amplitudes[band], Smooth.toward(troughs[band], amplitudes[band], TROUGH_RISE));
                float bottom = TROUGH_SHARE * troughs[band];
                float level = sounding ? Math.min(1, 1.05f * (amplitudes[band] - bottom) / (top - bottom)) : 0;
                float next = Smooth.peak(levels[band], level, SINK);
                levels[band] = next < 0.002f ? 0 : next;
            }
            return levels;
        }
    }
}
