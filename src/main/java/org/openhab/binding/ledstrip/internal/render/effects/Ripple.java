package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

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
                "Drops land on still water and send rings both ways; intensity makes it rain harder.");
    }

    @Override
    int count(Canvas canvas) {
        return Scale.count(canvas, 1, 5);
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
