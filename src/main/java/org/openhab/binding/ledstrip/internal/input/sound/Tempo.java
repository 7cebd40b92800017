package org.openhab.binding.ledstrip.internal.input.sound;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Finds the time from beat to beat: the lag at which the accents repeat, together with its multiples and parts. */
@NonNullByDefault
final class Tempo {
    /** In steps: 180 beats a minute, which is three flashes a second. */
    static final float SHORTEST = 100f / 3;

    private static final float LONGEST = 100;
    private static final float FINENESS = 1.003f;
    private static final int LAGS = 8 * (int) LONGEST + 2;
    private static final int KEPT = 1024;
    private static final float MEMORY = Smooth.within(8);
    private static final float MEAN = Smooth.within(0.25);
    private static final float SMOOTHING = 0.4f;
    /** Of two tempos that fit alike, people tap the one nearer to this period, 128 beats a minute. */
    private static final double LIKED = 47;

    private static final float LOYALTY = 1.15f;

    private final float[] periods;
    private final float[] likings;
    /** Kept twice over, newest first, so that all lags lie in one run. */
    private final float[] kept = new float[2 * KEPT];

    private final float[] likeness = new float[LAGS];
    private int newest;
    private float mean;
    private float smoothed;
    private float period;

    Tempo() {
        periods = new float[1 + (int) (Math.log(LONGEST / SHORTEST) / Math.log(FINENESS))];
        likings = new float[periods.length];
        for (int at = 0; at < periods.length; at++) {
            periods[at] = (float) (SHORTEST * Math.pow(FINENESS, at));
            double octaves = Math.log(periods[at] / LIKED) / Math.log(2);
            likings[at] = (float) Math.exp(-octaves * octaves / 2);
        }
    }

    void forget() {
        Arrays.fill(kept, 0);
        Arrays.fill(likeness, 0);
        period = 0;
    }

    void add(float accent) {
        smoothed = Smooth.toward(smoothed, accent, SMOOTHING);
        mean = Smooth.toward(mean, smoothed, MEAN);
        float value = smoothed - mean;
        newest = (newest + KEPT - 1) % KEPT;
        kept[newest] = value;
        kept[newest + KEPT] = value;
        for (int lag = 0; lag < LAGS; lag++) {
            likeness[lag] += (value * kept[newest + lag] - likeness[lag]) * MEMORY;
        }
    }

    /** Chooses anew, with a liking for the last choice. */
    void choose() {
        float best = 0;
        float chosen = period;
        for (int at = 0; at < periods.length; at++) {
            float lag = periods[at];
            // Bars of two and four beats are the commonest, and so are beats of two parts.
            float whole = at(lag) + at(2 * lag) + 0.2f * at(3 * lag) + at(4 * lag) + 0.7f * at(8 * lag);
            float parts = 0.5f * Math.max(at(lag / 2), 0.5f * at(lag / 3)) + 0.2f * at(lag / 4);
            float loyalty = Math.abs(lag - period) < 0.04f * period ? LOYALTY : 1;
            float score = (whole + parts) * likings[at] * loyalty;
            if (score > best) {
                best = score;
                chosen = lag;
            }
        }
        period = chosen;
    }

    private float at(float lag) {
        int below = (int) lag;
        return likeness[below] + (likeness[below + 1] - likeness[below]) * (lag - below);
    }

    /** In steps; 0 while nothing repeats. */
    float period() {
        return period;
    }
}
