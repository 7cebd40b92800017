package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Sound;

/** Makes any effect follow the beat: it surges on each and slows before the next, and its light swells likewise. */
@NonNullByDefault
final class BeatDrive {
    private static final double SURGE = 0.85;
    private static final float DIP = 0.55f;

    private double lastSeconds;
    private float gain = 1;

    /**
     * The effect's time, which is never ahead by more than a part of a beat, and never runs back.
     *
     * @param rate how fast that time runs
     */
    double follow(Sound sound, double seconds, double rate) {
        float tempo = sound.tempo();
        if (tempo == 0) {
            gain = 1;
            lastSeconds = Math.max(lastSeconds, seconds);
            return lastSeconds;
        }
        float phase = sound.beat();
        float left = 1 - phase;
        float depth = sound.presence();

        gain = 1 - depth * DIP * (1 - left * left);
        double ahead = depth * SURGE * (1 - left * left * left - phase) * 60 / tempo * rate;
        lastSeconds = Math.max(lastSeconds, seconds + ahead);
        return lastSeconds;
    }

    float gain() {
        return gain;
    }
}
