package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** One colour for all pixels, between a steady glide and a series of steps. */
@NonNullByDefault
final class ColorLoop extends BuiltInEffect {
    private static final double STEP_SECONDS = 2.5;
    private static final int STEPS = 6;

    ColorLoop() {
        super(
                "color-loop",
                "Color Loop",
                Group.CALM,
                BuiltInPalettes.RAINBOW,
                "The whole light passes through the colors as one; intensity makes it rest on each and change faster.");
    }

    @Override
    public void draw(Canvas canvas) {
        double steps = canvas.time() / STEP_SECONDS;
        float glide = Waves.fraction(steps);
        float stepped = Waves.ease((glide - 0.5f) * Waves.mix(1, 6, canvas.intensity()) + 0.5f);
        int rgb = canvas.colorAround((Math.floor(steps) + Waves.mix(glide, stepped, canvas.intensity())) / STEPS);
        Brush.bar(canvas, 0, canvas.size(), rgb, 1);
    }
}
