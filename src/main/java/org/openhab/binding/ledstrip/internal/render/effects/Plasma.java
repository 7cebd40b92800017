package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Sines that bend each other, read as a place on the palette. */
@NonNullByDefault
final class Plasma extends BuiltInEffect {
    private static final double WAVE_PIXELS = 45;

    Plasma() {
        super(
                "plasma",
                "Plasma",
                Group.COLORS,
                BuiltInPalettes.NEON,
                "Bands of color well up, merge and split; intensity makes them finer.");
    }

    @Override
    public void draw(Canvas canvas) {
        double time = canvas.time() + 100 * Noise.chance(canvas.seed(), 0);
        double perPixel = Waves.mix(0.4f, 1.8f, canvas.intensity()) / (WAVE_PIXELS * Scale.of(canvas));
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            double place = pixel * perPixel;
            float first = Waves.sine(place + time * 0.13);
            float second = Waves.sine(place * 0.61 - time * 0.19 + 0.15f * first);
            float sum = first + second;
            canvas.set(pixel, canvas.colorAround(0.3f * sum + time * 0.05), 0.85f + 0.15f * Waves.sine(0.6f * sum));
        }
    }
}
