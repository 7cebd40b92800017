package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Drops on parabolas, from a jet that sways and surges. */
@NonNullByDefault
final class Fountain extends RecurringEffect {

    Fountain() {
        super(
                "fountain",
                "Fountain",
                Group.NATURE,
                BuiltInPalettes.OCEAN,
                "A swaying jet throws up drops that arch and fall back; intensity opens the tap.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    int count(Canvas canvas) {
        return Plane.isLine(canvas) ? Scale.count(canvas, 6, 22) : Scale.count(canvas, 10, 44);
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return Plane.isLine(canvas) ? 2.4 * Scale.slowdown(canvas) : 2;
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        double thrown = canvas.time() - life * lifeSeconds(canvas);
        float pressure = (0.82f + 0.16f * Waves.sine(thrown * 0.19)) * Waves.mix(0.75f, 1, Noise.chance(key, 0));
        float aim = 0.22f * Waves.sine(thrown * 0.13) + 1.3f * (Noise.chance(key, 1) - 0.5f);
        float level = 0.65f * Waves.ease(life * 10) * Waves.ease((1 - life) * 5);
        Plane.uprightDot(
                canvas,
                0.5f + aim * life,
                1 - pressure * 4 * life * (1 - life),
                1.1f * Plane.grain(canvas),
                canvas.colorAlong(1 - life * 1.1f),
                level);
    }
}
