package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Pairs of slanted eyes. */
@NonNullByDefault
final class HalloweenEyes extends RecurringEffect {

    HalloweenEyes() {
        super(
                "halloween-eyes",
                "Halloween Eyes",
                Group.FESTIVE,
                BuiltInPalettes.LAVA,
                "Pairs of eyes open in the dark, glance about, blink and are gone; intensity wakes more of them.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    int count(Canvas canvas) {
        return Plane.isLine(canvas) ? Scale.count(canvas, 0.6f, 3.4f) : Math.round(Waves.mix(1, 3, canvas.intensity()));
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return 5;
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        float blink = Waves.peak(life - Waves.mix(0.35f, 0.5f, Noise.chance(key, 0)), 0.035f)
                + Waves.peak(life - Waves.mix(0.6f, 0.75f, Noise.chance(key, 1)), 0.03f);
        float open = Waves.ease(life * 7) * Waves.ease((1 - life) * 7) * (1 - Waves.ease(blink * 1.5f));
        float size = Plane.isLine(canvas) ? Scale.of(canvas) : Math.max(0.8f, Plane.unit(canvas) / 9);
        float margin = Plane.across(canvas, 4 * size);
        float glance = Plane.across(
                canvas, size * (2 * Waves.ease(0.5f + 2 * Waves.sine(life * 1.5 + Noise.chance(key, 2))) - 1));
        float across = Waves.mix(margin, 1 - margin, Noise.chance(key, 3)) + 0.6f * glance;
        float down = Waves.mix(0.2f, 0.85f, Noise.chance(key, 4));
        int rgb = canvas.colorAlong(Waves.mix(0.25f, 1, Noise.chance(key, 5)));
        for (int side = -1; side <= 1; side += 2) {
            for (int part = 0; part < 3; part++) {
                float out = side * size * (1.8f + 0.8f * part);
                float up = size * 0.6f * part * open;
                Plane.dot(
                        canvas,
                        across + Plane.across(canvas, out),
                        down - Plane.down(canvas, up),
                        size * (part == 1 ? 1.5f : 1),
                        rgb,
                        open * (Plane.isLine(canvas) ? 0.8f : 1.1f));
            }
        }
    }
}
