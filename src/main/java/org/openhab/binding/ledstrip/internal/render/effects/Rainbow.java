package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** The palette as a moving ring. */
@NonNullByDefault
final class Rainbow extends BuiltInEffect {
    private static final double CYCLE_SECONDS = 6;

    Rainbow() {
        super(
                "rainbow",
                "Rainbow",
                Group.COLORS,
                BuiltInPalettes.RAINBOW,
                "All the colors flow along the strip; intensity packs them closer.");
    }

    @Override
    public void draw(Canvas canvas) {
        double perPixel = Waves.mix(0.25f, 2.5f, Waves.square(canvas.intensity())) / Math.max(8, canvas.size());
        double start = -canvas.time() / CYCLE_SECONDS;
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            canvas.set(pixel, canvas.colorAround(start + pixel * perPixel), 1);
        }
    }
}
