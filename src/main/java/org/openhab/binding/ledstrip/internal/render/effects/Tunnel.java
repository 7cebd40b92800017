package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Square frames, evenly spaced in the logarithm of their size, as perspective has it. */
@NonNullByDefault
final class Tunnel extends FieldEffect {

    Tunnel() {
        super(
                "tunnel",
                "Tunnel",
                Group.PATTERNS,
                BuiltInPalettes.GALAXY,
                "Square frames rush out of the distance, turning as they come; intensity packs them closer.");
    }

    @Override
    void paint(Canvas canvas, int pixel, float u, float v, double time) {
        double roll = 0.13 * Waves.sine(time * 0.06);
        float right = u - 0.25f * Waves.sine(time * 0.11);
        float below = v - 0.15f * Waves.sine(time * 0.083);
        float size = Math.max(
                Math.abs(right * Waves.cosine(roll) - below * Waves.sine(roll)),
                Math.abs(right * Waves.sine(roll) + below * Waves.cosine(roll)));
        double frames = time * 0.9 - Math.log(size + 0.3) * Waves.mix(1, 3, canvas.intensity());
        float frame = Waves.flare(Waves.fraction(frames), 0.25f);
        canvas.set(
                pixel,
                canvas.colorAround(frames * 0.17),
                0.15f + 0.85f * Waves.ease(frame * 1.4f) * Waves.ease(0.25f + size * 1.5f));
    }
}
