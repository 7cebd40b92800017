package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** One level for all pixels, with a longer rest at the bottom than at the top. */
@NonNullByDefault
final class Breathe extends BuiltInEffect {
    private static final double BREATH_SECONDS = 5;

    Breathe() {
        super(
                "breathe",
                "Breathe",
                Group.CALM,
                BuiltInPalettes.COLOR,
                "The whole light swells and sinks like slow breath; intensity makes it sink deeper.");
    }

    @Override
    public void draw(Canvas canvas) {
        double breaths = canvas.time() / BREATH_SECONDS;
        float air = Waves.swing(breaths + 0.3);
        float level = Waves.mix(0.02f + 0.63f * Waves.square(1 - canvas.intensity()), 1, air * (0.5f + 0.5f * air));
        double perPixel = 0.3 / canvas.size();
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            canvas.set(pixel, canvas.colorAround(breaths / 6 + pixel * perPixel), level);
        }
    }
}
