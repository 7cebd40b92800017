package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Each LED has its own moment to come and to go in every round. */
@NonNullByDefault
final class Dissolve extends BuiltInEffect {
    private static final double SWEEP_SECONDS = 3;

    Dissolve() {
        super(
                "dissolve",
                "Dissolve",
                Group.CALM,
                BuiltInPalettes.COLOR,
                "LEDs come on one by one until all are lit, then go out one by one; intensity softens each one's change.");
    }

    @Override
    public Spread spread() {
        return Spread.SCATTERED;
    }

    @Override
    public void draw(Canvas canvas) {
        double sweeps = canvas.time() / SWEEP_SECONDS + 0.6;
        long sweep = (long) sweeps;
        long key = Noise.key(canvas.seed(), sweep);
        float softness = Waves.mix(0.02f, 0.7f, Waves.square(canvas.intensity()));
        int rgb = canvas.colorAround((sweep >> 1) * 0.27);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float changed =
                    Waves.ease((Waves.fraction(sweeps) * 1.1f - Noise.chance(key, pixel) * (1 - softness)) / softness);
            canvas.set(pixel, rgb, sweep % 2 == 0 ? changed : 1 - changed);
        }
    }
}
