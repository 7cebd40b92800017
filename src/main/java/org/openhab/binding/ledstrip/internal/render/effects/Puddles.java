package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** A blot for each onset, as large as it was loud. */
@NonNullByDefault
final class Puddles extends OnsetEffect {

    Puddles() {
        super(
                "puddles",
                "Puddles",
                BuiltInPalettes.CANDY,
                "Each drum or note splashes a blot of color that dries away; intensity makes them larger.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    float lifeSeconds() {
        return 1.4f;
    }

    @Override
    void splash(Canvas canvas, long key, float life, Sound start) {

        float size = (Plane.isLine(canvas) ? 7 * Scale.of(canvas) : 0.6f * Plane.unit(canvas))
                * Waves.mix(0.5f, 1.6f, canvas.intensity());
        Plane.dot(
                canvas,
                Noise.chance(key, 0),
                Noise.chance(key, 1),
                size * (0.3f + start.volume()),
                canvas.colorAlong(Noise.chance(key, 2)),
                1.2f * Waves.square(1 - life));
    }
}
