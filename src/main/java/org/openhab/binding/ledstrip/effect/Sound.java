package org.openhab.binding.ledstrip.effect;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What a light hears at one moment. Levels run from 0 to 1 with automatic gain, so they are alike for loud and quiet
 * music, and are 0 in silence. It is only valid during the call that got it.
 */
@NonNullByDefault
public interface Sound {
    /** How many bands the spectrum has. */
    int BANDS = 16;

    /** How far back {@link #earlier} reaches. */
    double MEMORY_SECONDS = 10;

    /** What a light hears when it has no sound. */
    Sound SILENCE = new Sound() {};

    /** 1 while something plays. It glides to 0 in silence, so that an effect can blend into a picture of rest. */
    default float presence() {
        return 0;
    }

    /** How loud it is. */
    default float volume() {
        return 0;
    }

    /** A volume that jumps up at most three times a second, and so is safe for the brightness of a whole light. */
    default float swell() {
        return 0;
    }

    /** Below about 200 Hz. */
    default float bass() {
        return 0;
    }

    /** From there to about 2400 Hz. */
    default float mid() {
        return 0;
    }

    /** Above that. */
    default float treble() {
        return 0;
    }

    /** The spectrum, from the lowest band at 0 to the highest at 1, and blended between them. */
    default float band(float position) {
        return 0;
    }

    /** Where the strongest note is, from 0 at 55 Hz to 1 at 7040 Hz. Each seventh is an octave. */
    default float pitch() {
        return 0;
    }

    /** Jumps up when a note or a drum starts, and dies away within a third of a second. */
    default float onset() {
        return 0;
    }

    /** Counts the onsets. */
    default long onsets() {
        return 0;
    }

    /** Seconds since the last onset; infinite if there has been none. */
    default double sinceOnset() {
        return Double.POSITIVE_INFINITY;
    }

    /** Beats a minute, from 60 to 180; 0 while there is no beat. */
    default float tempo() {
        return 0;
    }

    /** Counts the beats, and is a whole number on each. It is predicted, so it is on time. It stops with the beat. */
    default double beats() {
        return 0;
    }

    /** How far the beat has come, from 0 on one beat to 1 just before the next; 0 while there is no beat. */
    default float beat() {
        return tempo() > 0 ? (float) (beats() % 1) : 0;
    }

    /** The volume summed over the seconds: a clock that runs while it is loud, and stands still in silence. */
    default double travel() {
        return 0;
    }

    /** What was heard some seconds before this frame. The answer is only valid until the next such call. */
    default Sound earlier(double seconds) {
        return this;
    }
}
