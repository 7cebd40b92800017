package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Two fields that drift past each other; wax is where their sum is high. */
@NonNullByDefault
final class LavaLamp extends BuiltInEffect {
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
    public void draw(Canvas canvas) {
        double time = canvas.time();
        int seed = canvas.seed();
        double perPixel = 1 / (BLOB_PIXELS * Scale.of(canvas));
        float surface = Waves.mix(1.22f, 0.8f, canvas.intensity());
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            double place = pixel * perPixel;
            float rising = Noise.field(seed, place - time * 0.31, time * 0.09);
            float sinking = Noise.field(seed + 1L, place * 0.8 + time * 0.22, time * 0.07);
            float depth = rising + sinking - surface;
            float wax = Waves.ease(depth * 7 + 0.5f);
            canvas.set(pixel, canvas.colorAlong(wax * (0.5f + depth)), 0.3f + 0.7f * wax);
        }
    }
}
