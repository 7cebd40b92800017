package org.openhab.binding.ledstrip.internal.input.sound;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Sound;

/** The one analysis of a source, which all lights read: levels, onsets and the beat, a hundred times a second. */
@NonNullByDefault
final class Analysis {
    static final long STEP_NANOS = 1_000_000_000L / Spectrum.STEPS_A_SECOND;

    private static final double STEP_SECONDS = 1.0 / Spectrum.STEPS_A_SECOND;
    private static final double LOWEST_HERTZ = 55;
    private static final int OCTAVES = 7;

    private static final float COMING = 0.25f;
    private static final float GOING = 0.01f;
    private static final float USUAL = Smooth.within(0.4);
    private static final double ONSETS_APART_SECONDS = 0.095;

    private final SoundHistory history;
    private final Accents accents;
    private final Levels levels = new Levels();
    private final BeatTracker tracker = new BeatTracker();
    private long lastNanos = Long.MIN_VALUE;
    private float presence;
    private float pitch;
    private float usualRhythm;
    private boolean inOnset;
    private boolean wasStruck;
    private long onsets;
    private double sinceOnset = Double.POSITIVE_INFINITY;
    private double travel;

    /** One step of a source. Its arrays are filled again for the next. */
    static final class Step {
        final float[] bands = new float[Sound.BANDS];
        /** As fine a spectrum as the source has. */
        final float[] notes;

        float amplitude;
        float strongestHertz;
        boolean sounding;
        /** Whether the source itself says that something starts. */
        boolean struck;

        Step(int notes) {
            this.notes = new float[notes];
        }
    }

    /** @param noteHertz the frequency of each of a step's notes */
    Analysis(float[] noteHertz, SoundHistory history) {
        this.history = history;
        accents = new Accents(noteHertz);
    }

    static double hertzOf(float pitch) {
        return LOWEST_HERTZ * Math.pow(2, pitch * OCTAVES);
    }

    void add(Step step, long nanos) {
        if (lastNanos != Long.MIN_VALUE && nanos - lastNanos > SoundView.GONE_SECONDS * 1e9) {
            tracker.resume();
            sinceOnset += (nanos - lastNanos) * 1e-9;
        }
        lastNanos = Math.max(lastNanos, nanos);
        Moment moment = history.unpublished();
        moment.nanos = lastNanos;
        accents.add(step.notes);
        levels.add(step.bands, step.amplitude, step.sounding, moment);
        findOnset(step);
        if (step.sounding) {
            tracker.add(accents.rhythm(), accents.stress(), accents.lateStress());
            double octaves = Math.log(Math.max(LOWEST_HERTZ, step.strongestHertz) / LOWEST_HERTZ) / Math.log(2);
            pitch = (float) Math.min(1, octaves / OCTAVES);
        } else {
            tracker.forget();
        }
        presence = step.sounding ? Math.min(1, presence + COMING) : Math.max(0, presence - GOING);
        moment.presence = presence;
        moment.pitch = pitch;
        moment.onsets = onsets;
        moment.sinceOnset = sinceOnset;
        moment.tempo = tracker.tempo();
        moment.beats = tracker.beats();
        moment.secondsToBeat = tracker.secondsToNext();
        moment.travel = travel;
        travel += moment.volume * STEP_SECONDS;
        history.publish();
    }

    /** An onset counts as soon as it stands out. Waiting for its peak would cost two steps. */
    private void findOnset(Step step) {
        float rhythm = accents.rhythm();
        // Some senders never clear their mark.
        boolean standsOut = (step.struck && !wasStruck) || rhythm > 1.8f * usualRhythm + 0.35f;
        wasStruck = step.struck;
        usualRhythm = Smooth.toward(usualRhythm, rhythm, USUAL);
        sinceOnset += STEP_SECONDS;
        if (standsOut && !inOnset && step.sounding && sinceOnset > ONSETS_APART_SECONDS) {
            onsets++;
            sinceOnset = 0;
        }
        inOnset = standsOut && step.sounding;
    }
}
