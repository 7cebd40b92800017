package org.openhab.binding.ledstrip.internal.input.sound;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.effect.Sound;

/** One reader's look into a history. It is aimed anew for each frame, so that a frame allocates nothing. */
@NonNullByDefault
public final class SoundView implements Sound {
    /** A source that says no more is taken to go on for this long, and then fades. */
    private static final double HOLD_SECONDS = 0.3;

    static final double GONE_SECONDS = 0.8;
    private static final double ONSET_SECONDS = 0.09;

    private final @Nullable SoundView past;
    private final SoundView present;
    private @Nullable SoundHistory history;
    private Moment moment = new Moment();
    private long nanos;
    private double age;
    private float fade;

    public SoundView() {
        present = this;
        past = new SoundView(this);
    }

    private SoundView(SoundView present) {
        this.present = present;
        past = null;
    }

    public Sound aim(SoundHistory heard, long atNanos) {
        history = heard;
        nanos = atNanos;
        moment = heard.at(atNanos);
        age = Math.max(0, (atNanos - moment.nanos) * 1e-9);
        fade = (float) Math.max(0, Math.min(1, (GONE_SECONDS - age) / (GONE_SECONDS - HOLD_SECONDS)));
        return this;
    }

    @Override
    public Sound earlier(double seconds) {
        SoundHistory heard = present.history;
        SoundView view = present.past;
        return heard == null || view == null || seconds > MEMORY_SECONDS
                ? SILENCE
                : view.aim(heard, present.nanos - (long) (Math.max(0, seconds) * 1e9));
    }

    @Override
    public float presence() {
        return fade * moment.presence;
    }

    @Override
    public float volume() {
        return fade * moment.volume;
    }

    @Override
    public float swell() {
        return fade * moment.swell;
    }

    @Override
    public float bass() {
        return fade * moment.bass;
    }

    @Override
    public float mid() {
        return fade * moment.mid;
    }

    @Override
    public float treble() {
        return fade * moment.treble;
    }

    @Override
    public float band(float position) {
        float place = position > 0 ? Math.min(1, position) * (BANDS - 1) : 0;
        int below = Math.min(BANDS - 2, (int) place);
        float[] bands = moment.bands;
        return fade * (bands[below] + (bands[below + 1] - bands[below]) * (place - below));
    }

    @Override
    public float pitch() {
        return moment.pitch;
    }

    @Override
    public float onset() {
        double lives = sinceOnset() / ONSET_SECONDS;
        return lives > 6 ? 0 : (float) Math.exp(-lives);
    }

    @Override
    public long onsets() {
        return moment.onsets;
    }

    @Override
    public double sinceOnset() {
        return moment.sinceOnset + age;
    }

    @Override
    public float tempo() {
        return fade > 0 ? moment.tempo : 0;
    }

    @Override
    public double beats() {
        if (moment.tempo == 0) {
            return moment.beats;
        }
        double next = Math.floor(moment.beats) + 1;
        double since = Math.min(age, GONE_SECONDS);
        return since < moment.secondsToBeat
                ? moment.beats + (next - moment.beats) * since / moment.secondsToBeat
                : next + (since - moment.secondsToBeat) * moment.tempo / 60;
    }

    @Override
    public double travel() {
        return moment.travel + moment.volume * Math.min(age, 1.0 / Spectrum.STEPS_A_SECOND);
    }
}
