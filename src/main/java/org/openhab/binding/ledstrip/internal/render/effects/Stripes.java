package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Bands of one colour each, parted by a dark seam. */
@NonNullByDefault
final class Stripes extends BuiltInEffect {
    private static final double COLORS = 6;

    Stripes() {
        super(
                "stripes",
                "Stripes",
                Group.COLORS,
                BuiltInPalettes.CHRISTMAS,
                "Broad bands of color slide to and fro, stretching as they go; intensity narrows them.");
    }

    @Override
    public void draw(Canvas canvas) {
        double time = canvas.time();
        float width = Math.max(3, Waves.mix(18, 5, canvas.intensity()) * Scale.of(canvas));
        double perPixel = (0.8 + 0.4 * Waves.swing(time / 7)) / width;
        double start = time * 0.15 + 2.5 * Waves.swing(time / 9) + 0.5 - (canvas.size() - 1) * 0.5 * perPixel;
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            double bands = start + pixel * perPixel;
            double band = Math.floor(bands);
            float fromSeam = 0.5f - Math.abs((float) (bands - band) - 0.5f);
            canvas.set(pixel, canvas.colorAround(band / COLORS), Waves.ease(fromSeam * 5));
        }
    }
}
