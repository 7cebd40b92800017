package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** The palette as a ramp whose middle moves while its ends stay. */
@NonNullByDefault
final class Gradient extends BuiltInEffect {
    private static final double SWAY_SECONDS = 10;

    Gradient() {
        super(
                "gradient",
                "Gradient",
                Group.CALM,
                BuiltInPalettes.SUNSET,
                "The palette lies from end to end and sways slowly; intensity widens the sway.");
    }

    @Override
    public void draw(Canvas canvas) {
        float reach = Waves.mix(0.25f, 1, canvas.intensity());
        // Below 1 the ramp never folds back on itself.
        float lean = 0.95f * reach * (2 * Waves.swing(canvas.time() / SWAY_SECONDS + 0.25) - 1);
        float perPixel = 1f / canvas.size();
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float along = (pixel + 0.5f) * perPixel;
            canvas.set(pixel, canvas.colorAlong(along + lean * along * (1 - along)), 1);
        }
    }
}
