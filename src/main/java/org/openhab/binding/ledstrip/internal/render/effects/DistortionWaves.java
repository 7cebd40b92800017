package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Two sets of rings that cross on a sheet that is being bent. */
@NonNullByDefault
final class DistortionWaves extends FieldEffect {

    DistortionWaves() {
        super(
                "distortion-waves",
                "Distortion Waves",
                Group.PATTERNS,
                BuiltInPalettes.PARTY,
                "Rings from two wandering sources cross, as if seen through moving water; intensity packs them closer.");
    }

    @Override
    void paint(Canvas canvas, int pixel, float u, float v, double time) {
        float bentU = u + 0.3f * Waves.sine(v * 0.45 + time * 0.17);
        float bentV = v + 0.3f * Waves.sine(u * 0.4 - time * 0.13);
        float rings = Waves.mix(0.4f, 1.5f, canvas.intensity());
        float first = Waves.sine(rings
                        * Waves.length(bentU - Waves.sine(time * 0.043), bentV - 0.7f * Waves.sine(time * 0.061))
                - time * 0.5);
        float second = Waves.sine(rings
                        * Waves.length(
                                bentU + Waves.sine(time * 0.037 + 0.2), bentV + 0.7f * Waves.cosine(time * 0.053))
                + time * 0.37);
        canvas.set(
                pixel,
                canvas.colorAround(0.17f * (first - second) + time * 0.03),
                0.14f + 0.86f * Waves.ease(0.55f + 0.3f * (first + second)));
    }
}
