package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** A Julia set whose constant circles the origin. A pixel's colour is how near its orbit comes to 0. */
@NonNullByDefault
final class Julia extends FieldEffect {
    private static final int ROUNDS = 8;
    private static final float ESCAPED = 400;

    Julia() {
        super(
                "julia",
                "Julia",
                Group.PATTERNS,
                BuiltInPalettes.PARTY,
                "A fractal folds, breaks into islands and grows together again; intensity adds bands of color.");
    }

    @Override
    void paint(Canvas canvas, int pixel, float u, float v, double time) {
        double turn = 0.5 + 0.36 * Waves.fineSine(time * 0.021);
        float addedX = 0.78f * Waves.fineSine(turn + 0.25);
        float addedY = 0.78f * Waves.fineSine(turn);
        float zoom = Plane.isLine(canvas) ? 1.6f / Math.max(2, canvas.size() / Plane.unit(canvas) / 2) : 0.9f;
        float x = u * zoom;
        float y = v * zoom;
        float stay = 0;
        float nearest = ESCAPED;
        for (int round = 0; round < ROUNDS && x * x + y * y < ESCAPED; round++) {
            float next = x * x - y * y + addedX;
            y = 2 * x * y + addedY;
            x = next;
            nearest = Math.min(nearest, x * x + y * y + 0.012f * round);
            stay += 1 / (1 + 0.25f * Waves.square(x * x + y * y));
        }
        float bands = Waves.mix(0.4f, 1.6f, canvas.intensity());
        canvas.set(
                pixel,
                canvas.colorAround(Math.sqrt(Math.sqrt(nearest)) * bands - time * 0.1),
                0.16f + 0.84f * Waves.ease(stay * 0.19f));
    }
}
