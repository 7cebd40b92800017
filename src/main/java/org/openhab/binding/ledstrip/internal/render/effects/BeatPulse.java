package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;

/** The whole light, bright on the beat. It draws breath just before, which only a predicted beat allows. */
@NonNullByDefault
final class BeatPulse extends BeatEffect {

    BeatPulse() {
        super(
                "beat-pulse",
                "Beat Pulse",
                BuiltInPalettes.PARTY,
                "The whole light pulses on the beat, in a new color every fourth; intensity deepens the pulse.");
    }

    @Override
    void onBeat(Canvas canvas, Sound sound, long count, float phase, float level) {

        float pulse = Math.max(Waves.square(1 - phase), 0.4f * Waves.ease((phase - 0.8f) * 5));
        float depth = Waves.mix(0.35f, 1, canvas.intensity());
        Plane.fill(canvas, colorOf(canvas, count / 4), level * (1 - depth * (1 - pulse)));
    }
}
