package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Two fields that drift past each other; wax is where their sum is high. */
@NonNullByDefault
final class LavaLamp extends TwofoldEffect {
    private static final double BLOB_PIXELS = 9;

    LavaLamp() {
        super(
                "lava-lamp",
                "Lava Lamp",
                Group.CALM,
                BuiltInPalettes.LAVA,
                "Soft blobs rise, sink, join and part; intensity adds wax.");
    }

    @Override
    void drawLine(Canvas canvas) {
        double time = canvas.time();
        int seed = canvas.seed();
        double perPixel = 1 / (BLOB_PIXELS * Scale.of(canvas));

        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            double place = pixel * perPixel;
            float rising = Noise.field(seed, place - time * 0.31, time * 0.09);
            float sinking = Noise.field(seed + 1L, place * 0.8 + time * 0.22, time * 0.07);
            paint(canvas, pixel, rising + sinking);
        }
    }

    @Override
    void drawPicture(Canvas canvas) {
        double time = canvas.time();
        int seed = canvas.seed();
        float perPixel = 1.5f / Plane.unit(canvas);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float u = Plane.right(canvas, pixel) * perPixel;
            float v = Plane.below(canvas, pixel) * perPixel;
            // Both fields lie aslant, which hides the grid of the noise.
            double up = v + time * 0.31;
            double down = v - time * 0.22;
            float rising = Noise.field(seed, 0.8 * u + 0.5 * up, 0.7 * up - 0.6 * u);
            float sinking = Noise.field(seed + 1L, 0.9 * u - 0.3 * down, 0.8 * down + 0.4 * u);
            paint(canvas, pixel, rising + sinking);
        }
    }

    private static void paint(Canvas canvas, int pixel, float fields) {
        float depth = fields - Waves.mix(1.22f, 0.8f, canvas.intensity());
        float wax = Waves.ease(depth * 7 + 0.5f);
        canvas.set(pixel, canvas.colorAlong(wax * (0.5f + depth)), 0.3f + 0.7f * wax);
    }
}
