package org.openhab.binding.ledstrip.internal.input.sound;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Turns samples of any rate into a spectrum every 10 ms. It keeps only the last 47 ms of them. */
@NonNullByDefault
final class Spectrum {
    static final int STEPS_A_SECOND = 100;
    static final int SIZE = 1024;
    static final int BINS = SIZE / 2;

    private static final int RATE = 22_000;
    static final float BIN_HERTZ = (float) RATE / SIZE;

    private static final int HOP = RATE / STEPS_A_SECOND;
    /** The window rises slowly and falls within 9 ms, so a drum shows as soon as it is in. */
    private static final int FALL = 192;
    /** Cheap sound cards add a constant, which this takes out below about 15 Hz. */
    private static final float OFFSET_RATE = 0.004f;

    private final Fft fft = new Fft(SIZE);
    private final float[] window = new float[SIZE];
    private final float[] recent = new float[SIZE];
    private final float[] windowed = new float[SIZE];
    private final float[] powers = new float[BINS];
    private final int sourceRate;

    private int written;
    private int sinceStep;
    private int filled;
    private float sum;
    private float offset = Float.NaN;

    Spectrum(int sourceRate) {
        this.sourceRate = sourceRate;
        int rise = SIZE - FALL;
        for (int at = 0; at < SIZE; at++) {
            double turn = at < rise ? (double) at / rise : (double) (SIZE - at) / FALL;
            // Scaled so that the powers add up to the signal's mean square.
            window[at] = (float) ((1 - Math.cos(Math.PI * turn)) / 2 * Math.sqrt(2 / 0.375) / SIZE);
        }
    }

    /** Takes a sample from -1 to 1, and says whether there are new {@link #powers}. */
    boolean add(float sample) {
        // Each of our samples is the mean of the source over its time, counted in whole parts so that nothing drifts.
        int left = RATE;
        while (filled + left >= sourceRate) {
            int part = sourceRate - filled;
            keep((sum + sample * part) / sourceRate);
            left -= part;
            filled = 0;
            sum = 0;
        }
        filled += left;
        sum += sample * left;
        if (sinceStep < HOP) {
            return false;
        }
        sinceStep -= HOP;
        for (int at = 0; at < SIZE; at++) {
            windowed[at] = recent[(written + at) % SIZE] * window[at];
        }
        fft.powers(windowed, powers);
        return true;
    }

    private void keep(float sample) {
        offset = Float.isNaN(offset) ? sample : Smooth.toward(offset, sample, OFFSET_RATE);
        recent[written] = sample - offset;
        written = (written + 1) % SIZE;
        sinceStep++;
    }

    float[] powers() {
        return powers;
    }

    /** The bins nearest to these frequencies. */
    static int[] binsAt(double... hertz) {
        return Arrays.stream(hertz)
                .mapToInt(edge -> (int) Math.min(BINS, Math.round(edge / BIN_HERTZ)))
                .toArray();
    }

    /** Writes the amplitude between each bin of {@code edges} and the next. */
    static void gather(float[] powers, int[] edges, float[] into) {
        for (int band = 0; band < into.length; band++) {
            float power = 0;
            for (int bin = edges[band]; bin < edges[band + 1]; bin++) {
                power += powers[bin];
            }
            into[band] = (float) Math.sqrt(power);
        }
    }
}
