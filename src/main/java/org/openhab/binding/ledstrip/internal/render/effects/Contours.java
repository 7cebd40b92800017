package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** The lines of equal height on a landscape of noise. */
@NonNullByDefault
final class Contours extends FieldEffect {

    Contours() {
        super(
                "contours",
                "Contours",
                Group.PATTERNS,
                BuiltInPalettes.TEMPERATURE,
                "The contour lines of a map creep over hills that rise and sink; intensity adds lines.");
    }

    @Override
    void paint(Canvas canvas, int pixel, float u, float v, double time) {
        float height = Noise.cloud(canvas.seed(), u * 0.75 + time * 0.05, v * 0.75, time * 0.12);
        float lines = Waves.mix(2, 7, canvas.intensity());
        float line = Waves.peak(Waves.fraction(height * lines + time * 0.35) - 0.5f, 0.38f);
        canvas.set(pixel, canvas.colorAlong(height * 1.5f - 0.25f), 0.18f + 0.82f * line);
    }
}
