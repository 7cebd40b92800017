package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Bands by angle and distance: from the middle of a flat light, or from the top of one that has depth. */
@NonNullByDefault
final class Spiral extends FieldEffect {

    Spiral() {
        super(
                "spiral",
                "Spiral",
                Group.FESTIVE,
                BuiltInPalettes.PEPPERMINT,
                "Two bands wind out of the middle of a panel, or round a tree; intensity winds them tighter.");
    }

    @Override
    void paint(Canvas canvas, int pixel, float u, float v, double time) {
        float tightness = Waves.mix(0.5f, 1.7f, canvas.intensity());
        double turns = time * 0.4
                - (hasDepth(canvas)
                        ? roundTrunk(canvas, pixel) + v * tightness * 0.6f
                        : Waves.angle(u, v) + Waves.length(u, v) * tightness);
        float side = Waves.sine(turns);
        canvas.set(
                pixel,
                canvas.colorAlong(Waves.ease(0.5f + 1.5f * side)),
                0.3f + 0.7f * Waves.ease(Math.abs(side) * 1.6f));
    }

    private static boolean hasDepth(Canvas canvas) {
        return canvas.z(0) != 0.5f || canvas.z(canvas.size() - 1) != 0.5f;
    }

    private static float roundTrunk(Canvas canvas, int pixel) {
        int last = canvas.size() - 1;
        boolean standsOnY = canvas.down(0) == canvas.y(0) && canvas.down(last) == canvas.y(last);
        return Waves.angle(canvas.x(pixel) - 0.5f, (standsOnY ? canvas.z(pixel) : canvas.y(pixel)) - 0.5f);
    }
}
