package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Each pixel belongs to the nearest of many circling points, and is dark where two are as near. */
@NonNullByDefault
final class StainedGlass extends FieldEffect {
    private static final float SWAY = 0.3f;

    StainedGlass() {
        super(
                "stained-glass",
                "Stained Glass",
                Group.PATTERNS,
                BuiltInPalettes.RETRO,
                "Panes of color shift and squeeze each other between dark seams; intensity makes them smaller.");
    }

    @Override
    void paint(Canvas canvas, int pixel, float u, float v, double time) {
        float fineness = Waves.mix(0.7f, 1.9f, canvas.intensity());
        float x = u * fineness + 0.1f;
        float y = v * fineness + 0.1f;
        float nearest = Float.MAX_VALUE;
        float second = Float.MAX_VALUE;
        float pane = 0;
        for (int corner = 0; corner < 4; corner++) {
            int column = (int) Math.floor(x) + (corner & 1);
            int row = (int) Math.floor(y) + (corner >> 1);
            float trait = Noise.chance(canvas.seed() + (long) row, column);
            double turn = time * (0.06 + 0.1 * trait);
            float away = Waves.square(column + SWAY * Waves.sine(turn + 7 * trait) - x)
                    + Waves.square(row + SWAY * Waves.sine(turn * 0.8 + 31 * trait) - y);
            second = Math.min(second, Math.max(nearest, away));
            if (away < nearest) {
                nearest = away;
                pane = column * 0.29f + row * 0.43f;
            }
        }
        float light = 0.85f + 0.15f * Waves.sine(time * 0.2 + 2 * pane);
        canvas.set(pixel, canvas.colorAround(pane + time * 0.02), light * Waves.ease((second - nearest) * 5));
    }
}
