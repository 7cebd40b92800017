package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Flowing colours under gusts of glints. */
@NonNullByDefault
final class Glitter extends FieldEffect {

    Glitter() {
        super(
                "glitter",
                "Glitter",
                Group.FESTIVE,
                BuiltInPalettes.RAINBOW,
                "Gusts of white glitter blow across flowing colors; intensity thickens them.");
    }

    @Override
    void paint(Canvas canvas, int pixel, float u, float v, double time) {
        // On a strip a gust has a sharp front and a long wake, and the colors make way for it.
        boolean line = Plane.isLine(canvas);
        float gust = line
                ? Waves.ease(1.5f * Waves.flare(Waves.fraction(time * 0.35 - u * 0.3), 0.06f))
                : Waves.ease(0.3f + 0.9f * Waves.sine(u * 0.22 - v * 0.1 + time * 0.3));
        float ground = line ? 0.75f - 0.5f * gust : 0.7f - 0.3f * gust * canvas.intensity();
        double rounds = time * (line ? 4 : 1.7) + Noise.chance(canvas.seed(), pixel);
        float luck = Noise.chance(Noise.key(canvas.seed(), pixel), (long) rounds);
        float glint = Waves.flare(Waves.fraction(rounds) * (line ? 1 : 2), 0.2f)
                * Waves.ease((gust * Waves.mix(0.15f, 1.2f, canvas.intensity()) * (line ? 1.3f : 1) - luck) * 8);
        canvas.set(
                pixel,
                Brush.whiten(canvas.colorAround((u + v) * 0.17 - time * 0.08), glint),
                line ? Waves.mix(ground, 1, glint) : ground + 0.6f * glint);
    }
}
