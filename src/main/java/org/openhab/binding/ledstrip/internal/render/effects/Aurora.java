package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Broad slow curtains, combed by fine rays that drift the other way. */
@NonNullByDefault
final class Aurora extends TwofoldEffect {
    private static final double CURTAIN_PIXELS = 18;
    private static final float NIGHT = 0.16f;

    Aurora() {
        super(
                "aurora",
                "Aurora",
                Group.NATURE,
                BuiltInPalettes.AURORA,
                "Curtains of light drift and shimmer against the night; intensity fills more of the sky.");
    }

    @Override
    void drawLine(Canvas canvas) {
        double time = canvas.time();
        int seed = canvas.seed();
        double perPixel = 1 / (CURTAIN_PIXELS * Scale.of(canvas));
        float threshold = Waves.mix(0.36f, 0, canvas.intensity());
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            double place = pixel * perPixel;
            float curtain = Noise.field(seed, place + time * 0.17, time * 0.23);
            float rays = Noise.field(seed + 1L, place * 5 - time * 0.7 + curtain * 3, time * 0.9);
            float glow = Waves.ease((curtain - threshold) * 1.9f);
            float tint = 0.5f + 0.5f * Waves.sine(place * 0.23 - time * 0.047);
            int rgb = canvas.colorAlong(0.55f * tint * tint + 0.55f * (1 - glow));
            canvas.set(pixel, rgb, NIGHT + (1 - NIGHT) * glow * (0.5f + 0.5f * rays));
        }
    }

    @Override
    void drawPicture(Canvas canvas) {
        double time = canvas.time();
        int seed = canvas.seed();
        float perPixel = 0.7f / Plane.unit(canvas);
        float tallest = Waves.mix(0.45f, 1.3f, canvas.intensity());
        float softness = Math.max(0.1f, 1.5f / canvas.height());
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float down = canvas.down(pixel);
            double place = Plane.right(canvas, pixel) * perPixel + 0.2f * down;
            float hem = 0.45f
                    + 0.38f * Noise.field(seed, place + time * 0.17, time * 0.23)
                    + 0.07f * Waves.sine(place * 0.9 - time * 0.11);
            float rays = Noise.field(seed + 1L, place * 6 - time * 0.7, time * 0.9);
            float rise = (hem - down) / (tallest * (0.5f + 0.7f * rays));
            float glow = Waves.ease(1 + (hem - down) / softness) * Waves.ease(1 - rise) * (0.65f + 0.35f * rays);
            float tint = Waves.mix(0.8f, 0.05f + 1.3f * Math.max(0, rise), Waves.clamp(glow * 5));
            canvas.set(pixel, canvas.colorAlong(tint), NIGHT + (1 - NIGHT) * glow);
        }
    }
}
