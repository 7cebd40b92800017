package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** The notes of the last second, with the newest in the middle. */
@NonNullByDefault
final class PitchWave extends MusicEffect {

    PitchWave() {
        super(
                "pitch-wave",
                "Pitch Wave",
                BuiltInPalettes.RAINBOW,
                "Notes spread from the center, each in the color of its pitch; intensity turns it up.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void play(Canvas canvas, Sound sound) {

        float seconds = lasting(canvas, 1.1f);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float out = away(canvas, pixel, 0.5f, 0.5f);
            Sound then = sound.earlier(seconds * out);
            float level = gained(canvas, 0.7f * then.mid() + 0.5f * then.volume()) * (1 - 0.35f * out);
            canvas.set(pixel, canvas.colorAlong(1.3f * then.pitch() - 0.05f), level);
        }
    }
}
