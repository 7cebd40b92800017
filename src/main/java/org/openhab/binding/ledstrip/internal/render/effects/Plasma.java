package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Sines that bend each other, read as a place on the palette. */
@NonNullByDefault
final class Plasma extends TwofoldEffect {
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
    void drawLine(Canvas canvas) {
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

    @Override
    void drawPicture(Canvas canvas) {
        double time = canvas.time() + 100 * Noise.chance(canvas.seed(), 0);
        float perPixel = Waves.mix(0.4f, 1.8f, canvas.intensity()) / (3.2f * Plane.unit(canvas));
        float wellAcross = 0.4f * Waves.fineSine(time * 0.043);
        float wellDown = 0.3f * Waves.fineSine(time * 0.057);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float u = Plane.right(canvas, pixel) * perPixel;
            float v = Plane.below(canvas, pixel) * perPixel;
            float first = Waves.sine(u + time * 0.13);
            float second = Waves.sine(v * 1.2 - time * 0.11 + 0.15f * first);
            float sum =
                    first + second + 0.7f * Waves.sine(1.3f * Waves.length(u - wellAcross, v - wellDown) - time * 0.19);
            canvas.set(pixel, canvas.colorAround(0.25f * sum + time * 0.05), 0.8f + 0.2f * Waves.sine(0.5f * sum));
        }
    }
}
