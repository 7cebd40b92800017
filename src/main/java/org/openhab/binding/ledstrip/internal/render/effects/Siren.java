package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Each half has its turn of flashes, in one end of the palette. */
@NonNullByDefault
final class Siren extends BuiltInEffect {
    private static final double TURN_SECONDS = 0.9;

    Siren() {
        super(
                "siren",
                "Siren",
                Group.SIGNALS,
                BuiltInPalettes.POLICE,
                "The two halves flash in turn, as on an emergency vehicle; intensity adds flashes.");
    }

    @Override
    public void draw(Canvas canvas) {
        double turns = canvas.time() / TURN_SECONDS;
        boolean first = (long) turns % 2 == 0;
        int flashes = Math.round(Waves.mix(1, 3, canvas.intensity()));
        float burst = Waves.clamp(Waves.fraction(turns) * 1.2f) * flashes;
        float level = Waves.ease(Waves.swing(burst) * 2.5f - 0.6f);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float side = Waves.ease(0.5f + (canvas.x(pixel) - 0.5f) * (first ? -12 : 12));
            canvas.set(pixel, canvas.colorAlong(first ? 0 : 1), level * side);
        }
    }
}
