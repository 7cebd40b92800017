package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Spokes whose angle is bent by a wave that runs outwards. */
@NonNullByDefault
final class Octopus extends FieldEffect {
    private static final int ARMS = 5;

    Octopus() {
        super(
                "octopus",
                "Octopus",
                Group.PATTERNS,
                BuiltInPalettes.NEON,
                "Arms turn round the middle and curl to and fro; intensity curls them further.");
    }

    @Override
    void paint(Canvas canvas, int pixel, float u, float v, double time) {
        float radius = Waves.length(u, v);
        float curl = Waves.mix(0.15f, 1.1f, canvas.intensity()) * Waves.sine(radius * 0.36 - time * 0.24);
        float arm = Waves.square(0.5f + 0.5f * Waves.sine(ARMS * Waves.angle(u, v) + curl + time * 0.45));
        float body = Waves.ease(1.3f - radius * 4);
        canvas.set(pixel, canvas.colorAround(radius * 0.35 - time * 0.1), 0.12f + 0.88f * Math.max(arm, body));
    }
}
