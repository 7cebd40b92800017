package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** A rainbow whose spacing, paleness and shadows each drift at a pace of their own. */
@NonNullByDefault
final class Pride extends BuiltInEffect {

    Pride() {
        super(
                "pride",
                "Pride",
                Group.COLORS,
                BuiltInPalettes.RAINBOW,
                "A rainbow stretches and shrinks while shadows wander through it; intensity deepens the shadows.");
    }

    @Override
    public void draw(Canvas canvas) {
        double time = canvas.time() + 100 * Noise.chance(canvas.seed(), 0);
        double perPixel = 1 / (60.0 * Scale.of(canvas));
        double spacing = 0.4 + 1.6 * Waves.swing(time * 0.031);
        double shadows = 3 + 3 * Waves.swing(time * 0.043);
        double drift = time * 0.35 + 2 * Waves.swing(time * 0.07);
        float depth = Waves.mix(0.35f, 0.88f, canvas.intensity());
        float paleness = 0.2f * Waves.swing(time * 0.023);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            double place = (pixel - canvas.size() / 2.0) * perPixel;
            float light = Waves.square(0.5f + 0.5f * Waves.sine(place * shadows + drift));
            canvas.set(
                    pixel,
                    Brush.whiten(canvas.colorAround(place * spacing - time * 0.11), paleness),
                    1 - depth * (1 - light));
        }
    }
}
