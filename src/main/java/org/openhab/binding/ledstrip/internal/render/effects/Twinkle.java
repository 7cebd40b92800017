package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Slow stars on black. Each keeps to its own few pixels, as two in one place would change colour. */
@NonNullByDefault
final class Twinkle extends BuiltInEffect {
    private static final double LIFE_SECONDS = 2.4;

    Twinkle() {
        super(
                "twinkle",
                "Twinkle",
                Group.CALM,
                BuiltInPalettes.COLOR,
                "Single LEDs fade in and out like stars; intensity adds stars.");
    }

    @Override
    public Spread spread() {
        return Spread.SCATTERED;
    }

    @Override
    public void draw(Canvas canvas) {
        int size = canvas.size();
        int stars = Math.max(1, (int) (size * Waves.mix(0.08f, 1, Waves.square(canvas.intensity()))));
        double averageLives = canvas.time() / LIFE_SECONDS;
        for (int star = 0; star < stars; star++) {
            long place = Noise.key(canvas.seed(), star);
            double lives = averageLives * (0.7 + 0.6 * Noise.chance(place, 0)) + Noise.chance(place, 1);
            long key = Noise.key(place, (long) lives);
            int first = star * size / stars;
            int pixel = first + (int) (Noise.chance(key, 0) * ((star + 1) * size / stars - first));
            float glow = Waves.ease(1 - Math.abs(2 * Waves.fraction(lives) - 1));
            canvas.set(
                    pixel, canvas.colorAround(Noise.chance(key, 1)), glow * Waves.mix(0.55f, 1, Noise.chance(key, 2)));
        }
    }
}
