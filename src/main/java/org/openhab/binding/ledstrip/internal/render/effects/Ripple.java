package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Pairs of crests that run apart from a point and die away. */
@NonNullByDefault
final class Ripple extends RecurringEffect {
    private static final int RINGS = 3;
    private static final float REACH_PIXELS = 34;

    Ripple() {
        super(
                "ripple",
                "Ripple",
                Group.NATURE,
                BuiltInPalettes.ICE,
                "Drops land on still water and send out rings; intensity makes it rain harder.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    int count(Canvas canvas) {
        return Plane.isLine(canvas) ? Scale.count(canvas, 1, 5) : Math.round(Waves.mix(1, 4, canvas.intensity()));
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return 3.2;
    }

    @Override
    void drawBackground(Canvas canvas) {
        Brush.bar(canvas, 0, canvas.size(), canvas.colorAlong(0), 0.16f);
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        if (Plane.isLine(canvas)) {
            drawCrests(canvas, key, life);
        } else {
            drawRings(canvas, key, life);
        }
    }

    private static void drawRings(Canvas canvas, long key, float life) {
        float across = (Noise.chance(key, 0) - 0.5f) * 0.8f * (canvas.width() - 1);
        float down = (Noise.chance(key, 2) - 0.5f) * 0.8f * (canvas.height() - 1);
        int rgb = canvas.colorAlong(Noise.chance(key, 1));
        float unit = Plane.unit(canvas);
        float front = 2.2f * unit * life * (1 - 0.3f * life);
        float width = Math.max(1.1f, 1.2f * Plane.grain(canvas));
        float apart = Math.max(3 * width, 0.4f * unit);
        float level = Waves.ease(life * 25) * (1 - life);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float behind = front - Waves.length(Plane.right(canvas, pixel) - across, Plane.below(canvas, pixel) - down);
            if (behind > -width && behind < apart + width) {
                canvas.add(pixel, rgb, level * (Waves.peak(behind, width) + 0.45f * Waves.peak(behind - apart, width)));
            }
        }
    }

    private static void drawCrests(Canvas canvas, long key, float life) {
        float scale = Scale.of(canvas);
        float center = Brush.place(canvas, Noise.chance(key, 0));
        int rgb = canvas.colorAlong(Noise.chance(key, 1));
        for (int ring = 0; ring < RINGS; ring++) {
            float age = life - ring * 0.13f;
            if (age > 0) {
                float spread = REACH_PIXELS * scale * age * (1 - 0.3f * age);
                float level = Waves.ease(age * 25) * (1 - life) * (1 - 0.28f * ring);
                float radius = scale * (1.3f + 1.5f * age);
                Brush.spot(canvas, center - spread, radius, rgb, level);
                Brush.spot(canvas, center + spread, radius, rgb, level);
            }
        }
    }
}
