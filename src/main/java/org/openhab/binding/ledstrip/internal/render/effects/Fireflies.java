package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Dots that stray from their homes and blink a few times. */
@NonNullByDefault
final class Fireflies extends RecurringEffect {
    private static final float RANGE_PIXELS = 20;

    Fireflies() {
        super(
                "fireflies",
                "Fireflies",
                Group.NATURE,
                BuiltInPalettes.FOREST,
                "Small lights wander and pulse in the dark; intensity adds more of them.");
    }

    @Override
    public Spread spread() {
        return Spread.ROWS;
    }

    @Override
    int count(Canvas canvas) {
        return Scale.count(canvas, 2, 12);
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return 6;
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        float scale = Scale.of(canvas);
        float range = Waves.clamp(RANGE_PIXELS * scale / canvas.size());
        float along = Noise.chance(key, 0) + (Noise.wander(key + 1, life * 3.0) - 0.5f) * range;
        // One that reaches an end turns back.
        float place = Brush.place(canvas, 1 - Math.abs(1 - Math.abs(along)));
        float pulse = 0.62f + 0.38f * Waves.sine(life * Waves.mix(3, 6, Noise.chance(key, 1)));
        float level = pulse * Waves.ease(life * 6) * Waves.ease((1 - life) * 6);
        Brush.spot(canvas, place, 2 * scale, canvas.colorAlong(Waves.mix(0.45f, 0.8f, Noise.chance(key, 2))), level);
    }
}
