package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Broad slow curtains, combed by fine rays that drift the other way. */
@NonNullByDefault
final class Aurora extends BuiltInEffect {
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
    public void draw(Canvas canvas) {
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
}
