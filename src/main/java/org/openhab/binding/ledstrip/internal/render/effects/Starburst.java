package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Shells of sparks that slow down and die. */
@NonNullByDefault
final class Starburst extends RecurringEffect {
    private static final int SPARKS = 14;

    Starburst() {
        super(
                "starburst",
                "Starburst",
                Group.FESTIVE,
                BuiltInPalettes.PARTY,
                "Stars burst out of nowhere into rings of sparks; intensity sets off more.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    int count(Canvas canvas) {
        return Plane.isLine(canvas) ? Scale.count(canvas, 1, 4) : Math.round(Waves.mix(1, 5, canvas.intensity()));
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return 1.9;
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        float across = Waves.mix(0.15f, 0.85f, Noise.chance(key, 0));
        float down = Waves.mix(0.2f, 0.8f, Noise.chance(key, 1));
        float grain = Plane.grain(canvas);
        float out = Plane.unit(canvas)
                * Waves.mix(0.6f, 1.05f, Noise.chance(key, 2))
                * (1 - Waves.square(Waves.square(1 - life)));
        float level = Waves.ease(life * 20) * Waves.ease((1 - life) * 2.4f);
        int rgb = Brush.whiten(canvas.colorAround(Noise.chance(key, 3)), Waves.peak(life, 0.15f));
        int sparks = Plane.isLine(canvas) ? SPARKS / 2 : Math.round(SPARKS * Math.max(1, grain));
        for (int spark = 0; spark < sparks; spark++) {
            double heading = (double) spark / sparks + Noise.chance(key, 4);
            float flicker = 1 - life * 0.6f * Waves.swing(life * 5 + Noise.chance(key, 5 + spark));
            Plane.dot(
                    canvas,
                    across + Plane.across(canvas, out * Waves.cosine(heading)),
                    down + Plane.down(canvas, out * Waves.sine(heading)) + 0.12f * life * life,
                    1.3f * grain,
                    rgb,
                    1.2f * level * flicker);
        }
    }
}
