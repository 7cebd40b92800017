package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Drifting noise, folded into eight mirrored wedges. */
@NonNullByDefault
final class Kaleidoscope extends FieldEffect {

    Kaleidoscope() {
        super(
                "kaleidoscope",
                "Kaleidoscope",
                Group.PATTERNS,
                BuiltInPalettes.TROPICAL,
                "Shards of color tumble between mirrors; intensity makes them smaller.");
    }

    @Override
    void paint(Canvas canvas, int pixel, float u, float v, double time) {
        float fineness = Waves.mix(1.2f, 3.4f, canvas.intensity());
        float far = Math.max(Math.abs(u), Math.abs(v)) * fineness;
        float near = Math.min(Math.abs(u), Math.abs(v)) * fineness;
        float hue = Noise.field(canvas.seed(), far * 0.7 - time * 0.31, near * 0.7 + time * 0.13);
        float shard = Noise.field(canvas.seed() + 1L, far + near - time * 0.55, far - near + time * 0.4);
        canvas.set(
                pixel,
                canvas.colorAround(hue * 1.1 + time * 0.04),
                0.14f + 0.86f * Waves.ease(0.55f + Waves.sine(shard * 1.3f)));
    }
}
