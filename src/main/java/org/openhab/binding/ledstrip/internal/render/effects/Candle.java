package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** A quick flutter, deepened now and then by a gust; a low flame is also redder. */
@NonNullByDefault
final class Candle extends BuiltInEffect {
    private static final double FLAME_PIXELS = 36;

    Candle() {
        super(
                "candle",
                "Candle",
                Group.CALM,
                BuiltInPalettes.CANDLE,
                "Flames flutter and duck in a draught; intensity is the strength of the draught.");
    }

    @Override
    public void draw(Canvas canvas) {
        double time = canvas.time();
        int seed = canvas.seed();
        float gust = 0.35f + 0.65f * Waves.square(Noise.wander(seed, time * 0.9));
        float depth = gust * Waves.mix(0.35f, 1.3f, canvas.intensity());
        float shiver = 0.3f * Noise.wander(seed + 1L, time * 13);
        double perPixel = 1 / (FLAME_PIXELS * Scale.of(canvas));
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float dip = depth * (shiver + 0.7f * Noise.field(seed, pixel * perPixel, time * 5.3));
            canvas.set(pixel, canvas.colorAlong(0.95f - 1.4f * dip), 1 - 0.72f * dip);
        }
    }
}
