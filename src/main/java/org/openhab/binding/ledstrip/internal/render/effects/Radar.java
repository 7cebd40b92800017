package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** A turning beam whose afterglow lasts longer on echoes. */
@NonNullByDefault
final class Radar extends FieldEffect {
    private static final double TURN_SECONDS = 3;

    Radar() {
        super(
                "radar",
                "Radar",
                Group.SIGNALS,
                BuiltInPalettes.PHOSPHOR,
                "A beam sweeps round and leaves echoes that fade until it returns; intensity adds echoes.");
    }

    @Override
    void paint(Canvas canvas, int pixel, float u, float v, double time) {
        float bearing = Plane.isLine(canvas) ? canvas.x(pixel) : Waves.angle(u, v);
        float behind = Waves.fraction(canvas.time() / TURN_SECONDS + 0.45 - bearing);
        float lit = Waves.ease(behind * 30);
        float glow = Waves.square(Waves.square(1 - behind));
        float ground = Noise.field(canvas.seed(), u * 4.5 + time * 0.1, v * 4.5 - time * 0.07);
        float echo = Waves.ease((ground - Waves.mix(0.88f, 0.62f, canvas.intensity())) * 12);
        canvas.set(pixel, canvas.colorAlong(0.6f * glow * lit), 0.16f + 0.7f * lit * glow);
        canvas.add(pixel, canvas.colorAlong(1), lit * echo * (1 - behind));
    }
}
