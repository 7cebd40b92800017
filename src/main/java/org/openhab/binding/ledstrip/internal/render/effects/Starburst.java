package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Shells of sparks that slow down and die. */
@NonNullByDefault
final class Starburst extends RecurringEffect {
    private static final int SPARKS = 14;
    private static final int RAYS = 4;
    private static final float SWELLS = 0.2f;
    private static final float RAY_DELAY = 0.13f;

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
        return Plane.isLine(canvas) ? Scale.count(canvas, 0.7f, 2.6f) : Math.round(Waves.mix(1, 5, canvas.intensity()));
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return 1.9;
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        if (Plane.isLine(canvas)) {
            drawRays(canvas, key, life);
        } else {
            drawRing(canvas, key, life);
        }
    }

    /** A star swells, and bands of colour stream out of it at an even pace. */
    private static void drawRays(Canvas canvas, long key, float life) {
        float scale = Scale.of(canvas);
        float center = Brush.place(canvas, Waves.mix(0.1f, 0.9f, Noise.chance(key, 0)));
        float hue = Noise.chance(key, 3);
        float age = Waves.clamp((life - SWELLS) / (1 - SWELLS));
        float reach = scale * Waves.mix(26, 36, Noise.chance(key, 2));
        float star = life < SWELLS ? Waves.ease(life / SWELLS) : Waves.ease(1.6f - age * 3.5f);
        Brush.spot(canvas, center, scale * (1 + 2 * star), Brush.whiten(canvas.colorAround(hue), 0.8f * star), star);
        for (int ray = 0; ray < RAYS; ray++) {
            float flown = Waves.clamp(age - ray * RAY_DELAY);
            float out = reach * flown;
            float tail = Math.min(out, reach * RAY_DELAY);
            float level = Waves.ease(flown * 14) * Waves.ease((1 - age) * 3);
            int rgb = canvas.colorAround(hue + 0.17 * ray);
            Brush.streak(canvas, center - out, center - out + tail, scale, rgb, level);
            Brush.streak(canvas, center + out, center + out - tail, scale, rgb, level);
        }
    }

    private static void drawRing(Canvas canvas, long key, float life) {
        float across = Waves.mix(0.15f, 0.85f, Noise.chance(key, 0));
        float down = Waves.mix(0.2f, 0.8f, Noise.chance(key, 1));
        float grain = Plane.grain(canvas);
        float out = Plane.unit(canvas)
                * Waves.mix(0.6f, 1.05f, Noise.chance(key, 2))
                * (1 - Waves.square(Waves.square(1 - life)));
        float level = Waves.ease(life * 20) * Waves.ease((1 - life) * 2.4f);
        int rgb = Brush.whiten(canvas.colorAround(Noise.chance(key, 3)), Waves.peak(life, 0.15f));
        int sparks = Math.round(SPARKS * Math.max(1, grain));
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
