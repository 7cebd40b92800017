package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Points that come straight at the viewer. */
@NonNullByDefault
final class Starfield extends RecurringEffect {
    private static final int STREAK = 3;

    Starfield() {
        super(
                "starfield",
                "Starfield",
                Group.MOTION,
                BuiltInPalettes.ICE,
                "Stars stream out of the middle and speed past; intensity adds stars.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    int count(Canvas canvas) {
        return Plane.isLine(canvas) ? Scale.count(canvas, 3, 13) : Scale.count(canvas, 5, 21);
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return 2.6;
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        double heading = Noise.chance(key, 0);
        boolean line = Plane.isLine(canvas);
        float x = line ? Math.copySign(0.8f, Waves.cosine(heading)) : Waves.cosine(heading);
        int rgb = canvas.colorAlong(Noise.chance(key, 1));
        float level = Waves.ease(life * 2.2f) * Waves.ease((1 - life) * 12);
        float radius = Plane.grain(canvas) * (0.5f + 0.7f * life);
        for (int part = 0; part < STREAK; part++) {
            float out = Waves.mix(0.1f, 0.3f, Noise.chance(key, 2)) * (1 / (1.25f - life + 0.025f * part) - 0.5f);
            Plane.dot(canvas, 0.5f + x * out, 0.5f + Waves.sine(heading) * out, radius, rgb, level * 0.7f / (1 + part));
        }
    }
}
