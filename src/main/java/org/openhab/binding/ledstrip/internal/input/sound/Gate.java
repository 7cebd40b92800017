package org.openhab.binding.ledstrip.internal.input.sound;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Tells sound from silence. Whatever is very faint is silence, and so is what never changes, such as hiss or hum. */
@NonNullByDefault
final class Gate {
    /** 66 dB below full scale. */
    private static final float FAINT = 0.0005f;
    /** A steady note counts from 36 dB below full scale. Hum is fainter. */
    private static final float LOUD = 0.016f;

    private static final int[] EDGES = Spectrum.binsAt(40, 400, 1500, 4500, 11_000);
    /** By what factor each band must rise. Noise wavers more in a band of few bins. */
    private static final float[] RISE = {2.3f, 1.6f, 1.35f, 1.35f};

    private static final float QUICK = Smooth.within(0.03);
    private static final float SLOW = Smooth.within(0.5);
    private static final int HOLD_STEPS = 200;
    private static final int FAINT_STEPS = 150;
    /** The window must fill before there is anything to compare with. */
    private static final int FIRST_STEPS = 8;
    /** A loud start counts as sound for this long, until it has shown whether it changes. */
    private static final int FIRST_TRUST_STEPS = 50;
    /** A note has this many times the power of the bins near it. */
    private static final float NOTE = 6;

    private static final int NEAR = 5;
    private static final float PASSING = Smooth.within(0.1);
    private static final int NOTE_BINS = 160;
    /** Steady noise of any color stays below this. */
    private static final float UNREST = 0.018f;

    private final float[] bands = new float[RISE.length];
    private final float[] quick = new float[RISE.length];
    private final float[] slow = new float[RISE.length];
    private final float[] lasting = new float[Spectrum.BINS];
    private final float[] passing = new float[Spectrum.BINS];
    private long steps;
    private long changedAt = -HOLD_STEPS;
    private long heardAt = -FAINT_STEPS;

    boolean isOpen(float[] powers, float amplitude) {
        steps++;
        Spectrum.gather(powers, EDGES, bands);
        float settling = steps <= FIRST_STEPS ? 1 : 1f / (steps - FIRST_STEPS + 1);
        for (int band = 0; band < bands.length; band++) {
            quick[band] = Smooth.toward(quick[band], bands[band], Math.max(QUICK, settling));
            slow[band] = Smooth.toward(slow[band], bands[band], Math.max(SLOW, settling));
            if (quick[band] > RISE[band] * slow[band] + FAINT / 8 && amplitude > FAINT) {
                changedAt = steps;
            }
        }
        float unrest = follow(powers, settling);
        if (amplitude > FAINT && (unrest > UNREST || holdsNote(amplitude))) {
            changedAt = steps;
        }
        if (steps <= FIRST_STEPS && amplitude > 2 * LOUD) {
            changedAt = FIRST_TRUST_STEPS - HOLD_STEPS;
        }
        if (amplitude > FAINT) {
            heardAt = steps;
        }
        return steps - changedAt < HOLD_STEPS && steps - heardAt < FAINT_STEPS;
    }

    /** Returns how far the last moment's notes have risen above the last second's. A wall of guitars changes no more. */
    private float follow(float[] powers, float settling) {
        float sum = 0;
        for (int bin = 0; bin < lasting.length; bin++) {
            passing[bin] = Smooth.toward(passing[bin], powers[bin], Math.max(PASSING, settling));
            lasting[bin] = Smooth.toward(lasting[bin], powers[bin], Math.max(SLOW, settling));
            if (bin < NOTE_BINS) {
                float change = Math.max(0, passing[bin] - lasting[bin]) / (passing[bin] + lasting[bin] + 1e-12f);
                sum += change * change;
            }
        }
        return sum / NOTE_BINS;
    }

    /** A chord that is held has no changes, and is music all the same. */
    private boolean holdsNote(float amplitude) {
        float faintest = amplitude * amplitude / 100;
        if (amplitude < LOUD || steps < 2 * FIRST_STEPS) {
            return false;
        }
        for (int bin = 2; bin < lasting.length - NEAR; bin++) {
            float around = (lasting[Math.max(0, bin - NEAR)] + lasting[bin + NEAR]) / 2;
            if (lasting[bin] > faintest && lasting[bin] > NOTE * around) {
                return true;
            }
        }
        return false;
    }
}
