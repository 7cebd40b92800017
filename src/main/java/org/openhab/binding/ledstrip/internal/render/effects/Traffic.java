package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Cars in two lanes, under street lamps. */
@NonNullByDefault
final class Traffic extends RecurringEffect {

    Traffic() {
        super(
                "traffic",
                "Traffic",
                Group.MOTION,
                BuiltInPalettes.HEADLIGHTS,
                "Headlights stream one way and tail lights the other, like a road at night; intensity brings the rush hour.");
    }

    @Override
    int count(Canvas canvas) {
        return Scale.count(canvas, 1.5f, 8);
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return 5 * Scale.slowdown(canvas);
    }

    @Override
    void drawBackground(Canvas canvas) {
        float spacing = 12 * Scale.of(canvas);
        for (int lamp = 0; lamp * spacing < canvas.size(); lamp++) {
            Brush.spot(canvas, lamp * spacing, spacing / 5, canvas.colorAlong(0.5f), 0.22f);
        }
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        boolean leaving = Noise.chance(key, 0) < 0.5f;
        float way = life + 0.05f * Waves.sine(life * 1.5 + Noise.chance(key, 1));
        float place = Brush.place(canvas, leaving ? way : 1 - way);
        float size = Scale.of(canvas);
        float level = Waves.ease(life * 12) * Waves.ease((1 - life) * 12);
        int rgb = canvas.colorAlong(leaving ? 0 : 1);
        // Headlights throw their beam ahead.
        Brush.streak(canvas, place, leaving ? place : place - 5 * size, size, rgb, level * 0.85f);
        Brush.spot(canvas, place + 2.2f * size, size, rgb, level);
    }
}
