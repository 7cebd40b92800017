package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** In each column, trails of flickering signs behind a bright head. */
@NonNullByDefault
final class Matrix extends BuiltInEffect {

    Matrix() {
        super(
                "matrix",
                "Matrix",
                Group.PLAY,
                BuiltInPalettes.PHOSPHOR,
                "Code rains down in columns, each trail behind a bright head; intensity makes it pour.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    public void draw(Canvas canvas) {
        boolean line = Plane.isLine(canvas);
        float spacing = line ? 18 * Scale.of(canvas) : Math.max(11, canvas.height() * 0.9f);
        float share = Waves.mix(0.25f, 1, canvas.intensity());
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            long key = Noise.key(canvas.seed(), line ? 0 : canvas.column(pixel));
            int row = line ? canvas.size() - 1 - pixel : canvas.row(pixel);
            double trails = canvas.time() * Waves.mix(0.35f, 0.85f, Noise.chance(key, -1))
                    + Noise.chance(key, -2)
                    + 2000
                    - row / spacing;
            float behind = Waves.fraction(trails) * spacing;
            canvas.set(pixel, canvas.colorAlong(0), 0.16f);
            // Steps of the golden ratio leave no long gaps.
            if (Waves.fraction(Math.floor(trails) * 0.618 + Noise.chance(key, -3)) < share) {
                float sign = 0.55f + 0.45f * Noise.wander(key + row, canvas.time() * 5);
                float head = Waves.peak(behind - 1, 1.3f);
                canvas.add(
                        pixel,
                        canvas.colorAlong(0.5f * (1 - behind / spacing) + 0.5f * head),
                        Waves.ease(behind) * Math.max(head, sign * Waves.ease(1.1f - 1.3f * behind / spacing)));
            }
        }
    }
}
