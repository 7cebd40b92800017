package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Flakes at several depths: the near ones are larger and brighter. */
@NonNullByDefault
final class Snowfall extends RecurringEffect {

    Snowfall() {
        super(
                "snowfall",
                "Snowfall",
                Group.NATURE,
                BuiltInPalettes.ICE,
                "Flakes sway down on to a bank of snow; intensity thickens the fall.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    int count(Canvas canvas) {
        return Plane.isLine(canvas) ? Scale.count(canvas, 3, 13) : Scale.count(canvas, 3, 19);
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return Plane.isLine(canvas) ? 9 * Scale.slowdown(canvas) : 6;
    }

    @Override
    void drawBackground(Canvas canvas) {
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float up = Plane.isLine(canvas) ? canvas.x(pixel) : 1 - canvas.down(pixel);
            float bank = up > 0.2f
                    ? 0
                    : Waves.ease(
                            (0.2f * Noise.field(canvas.seed(), canvas.x(pixel) * 3, canvas.time() * 0.05) + 0.02f - up)
                                    * 14);
            canvas.set(pixel, canvas.colorAlong(0.7f * bank), 0.13f + 0.5f * bank);
        }
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        float near = Noise.chance(key, 0);
        double sway = life * Waves.mix(2, 4, Noise.chance(key, 1)) + near * 9;
        float wind = 0.25f * (life - 0.5f) * Waves.sine(canvas.time() * 0.03);
        float across = Noise.chance(key, 2) + wind + Plane.across(canvas, Plane.grain(canvas) * Waves.sine(sway));
        float down = life + 0.018f * Waves.sine(sway * 2);
        float level = Waves.mix(0.4f, 1, near) * Waves.ease(life * 20) * Waves.ease((1 - life) * 12);
        Plane.uprightDot(
                canvas,
                across,
                down,
                Plane.grain(canvas) * Waves.mix(0.7f, 1.4f, near),
                canvas.colorAlong(0.3f + 0.7f * near),
                level);
    }
}
