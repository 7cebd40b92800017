package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** Comets on circles, which the volume drives round and widens. */
@NonNullByDefault
final class Swirl extends MusicEffect {
    private static final int LOOKS = 16;

    Swirl() {
        super(
                "swirl",
                "Swirl",
                BuiltInPalettes.SHERBET,
                "Comets circle faster and wider as the music gets louder; intensity adds comets.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void play(Canvas canvas, Sound sound) {

        int comets = Math.round(Waves.mix(2, 5, canvas.intensity()));
        for (int look = 0; look < LOOKS; look++) {
            float age = (float) look / LOOKS;
            Sound then = sound.earlier(0.35 * age);
            double turns = 0.9 * then.travel() + canvas.time() / 12;
            float radius = 0.2f + 0.3f * then.swell();
            float level = 0.6f * Waves.square(1 - age) * then.presence();
            for (int comet = 0; comet < comets; comet++) {
                double turn = turns * (1 - 0.13 * comet) + (double) comet / comets;
                Plane.dot(
                        canvas,
                        0.5f + radius * Waves.fineSine(turn + 0.25),
                        0.5f + radius * Waves.fineSine(turn),
                        1.4f * Plane.grain(canvas),
                        canvas.colorAlong(comet / (comets - 1f)),
                        level);
            }
        }
    }
}
