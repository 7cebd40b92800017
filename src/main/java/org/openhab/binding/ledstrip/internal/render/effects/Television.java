package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Shots of uneven length, each with its own two colours and movement. */
@NonNullByDefault
final class Television extends BuiltInEffect {

    Television() {
        super(
                "television",
                "Television",
                Group.CALM,
                BuiltInPalettes.CINEMA,
                "The room seems lit by a film, so that somebody seems at home; intensity makes the cuts faster.");
    }

    @Override
    public void draw(Canvas canvas) {
        double beats = canvas.time() / Waves.mix(4, 0.7f, canvas.intensity());
        // Each beat has one cut, at a moment of its own.
        long beat = (long) beats;
        long shot = beats - beat < Noise.chance(canvas.seed(), beat) ? beat - 1 : beat;
        long key = Noise.key(canvas.seed(), shot);
        float exposure = Waves.mix(0.4f, 1, Noise.chance(key, 0));
        double action = canvas.time() * Waves.mix(0.6f, 3.5f, Noise.chance(key, 1));
        float startLevel = exposure * Waves.mix(0.55f, 1, Noise.wander(key + 1, action));
        float endLevel = exposure * Waves.mix(0.55f, 1, Noise.wander(key + 2, action));
        float color = Noise.chance(key, 2);
        float contrast = 0.4f * (Noise.chance(key, 3) - 0.5f);
        float perPixel = 1f / canvas.size();
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float along = pixel * perPixel;
            canvas.set(pixel, canvas.colorAround(color + contrast * along), Waves.mix(startLevel, endLevel, along));
        }
    }
}
