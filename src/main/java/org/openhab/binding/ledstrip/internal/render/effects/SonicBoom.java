package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** Sparks that fly from near the middle, more and further for more bass. */
@NonNullByDefault
final class SonicBoom extends OnsetEffect {

    SonicBoom() {
        super(
                "sonic-boom",
                "Sonic Boom",
                BuiltInPalettes.FIRE,
                "The bass drum blows a shower of sparks from the center; intensity adds sparks.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    float lifeSeconds() {
        return 0.9f;
    }

    @Override
    void splash(Canvas canvas, long key, float life, Sound start) {

        float force = 0.25f + 0.75f * start.bass();
        int sparks = Math.round(force
                * force
                * Waves.mix(6, 22, canvas.intensity())
                * Plane.grain(canvas)
                * (Plane.isLine(canvas) ? 1 : 2));
        float flown = 0.7f * force * (1 - Waves.square(1 - life));
        float middle = 0.4f + 0.2f * Noise.chance(key, 0);
        for (int spark = 1; spark <= sparks; spark++) {
            float turn = Noise.chance(key, 2L * spark);
            float reach = flown * (0.3f + 0.7f * Noise.chance(key, 2L * spark + 1));
            Plane.dot(
                    canvas,
                    middle + reach * Waves.cosine(turn),
                    0.5f + reach * Waves.sine(turn) + 0.2f * life * life,
                    Plane.grain(canvas),
                    canvas.colorAlong(1 - 1.2f * life),
                    0.9f * (1 - life));
        }
    }
}
