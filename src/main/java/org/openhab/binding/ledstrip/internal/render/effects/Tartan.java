package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Two sets of ribbons, added where they cross. */
@NonNullByDefault
final class Tartan extends FieldEffect {

    Tartan() {
        super(
                "tartan",
                "Tartan",
                Group.PATTERNS,
                BuiltInPalettes.CHRISTMAS,
                "Broad and thin ribbons slide across each other like woven cloth; intensity weaves it finer.");
    }

    @Override
    void paint(Canvas canvas, int pixel, float u, float v, double time) {
        float fineness = Waves.mix(0.45f, 1.25f, canvas.intensity()) * (1 + 0.2f * Waves.sine(time * 0.04));
        canvas.set(pixel, canvas.colorAround(time * 0.01), 0.14f);
        ribbon(canvas, pixel, u * fineness + time * 0.16);
        // On a strip, the ribbons that run along it come from the other end instead.
        ribbon(canvas, pixel, (Plane.isLine(canvas) ? u * 0.7f : v) * fineness - time * 0.12);
    }

    private static void ribbon(Canvas canvas, int pixel, double place) {
        float within = Waves.fraction(place);
        double hue = Math.floor(place) * 0.5 + 0.08;
        canvas.add(pixel, canvas.colorAround(hue), 0.62f * Waves.ease((0.25f - Math.abs(within - 0.27f)) * 14));
        canvas.add(pixel, canvas.colorAround(hue + 0.25), 0.5f * Waves.peak(within - 0.76f, 0.12f));
    }
}
