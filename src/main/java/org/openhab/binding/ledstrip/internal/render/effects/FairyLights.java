package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** A string of bulbs on several circuits that fade one after another. */
@NonNullByDefault
final class FairyLights extends BuiltInEffect {
    private static final double ROUND_SECONDS = 3;
    private static final int CIRCUITS = 5;

    FairyLights() {
        super(
                "fairy-lights",
                "Fairy Lights",
                Group.FESTIVE,
                BuiltInPalettes.PARTY,
                "Fixed bulbs in repeating colors glow in turn; intensity dims the resting ones further.");
    }

    @Override
    public Spread spread() {
        return Spread.SCATTERED;
    }

    @Override
    public void draw(Canvas canvas) {
        double rounds = canvas.time() / ROUND_SECONDS;
        float floor = Waves.mix(0.65f, 0, canvas.intensity());
        for (int circuit = 0; circuit < CIRCUITS; circuit++) {
            // Every other circuit follows, so that the light hops about instead of marching.
            float level = Waves.mix(floor, 1, Waves.square(Waves.swing(rounds + 0.4 + circuit * 2.0 / CIRCUITS)));
            int rgb = canvas.colorAround((double) circuit / CIRCUITS);
            for (int pixel = circuit; pixel < canvas.size(); pixel += CIRCUITS) {
                canvas.set(pixel, rgb, level);
            }
        }
    }
}
