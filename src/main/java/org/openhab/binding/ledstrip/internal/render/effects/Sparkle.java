package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Brief glints on a lit ground. */
@NonNullByDefault
final class Sparkle extends RecurringEffect {
    private static final float GLOW = 0.45f;

    Sparkle() {
        super(
                "sparkle",
                "Sparkle",
                Group.FESTIVE,
                BuiltInPalettes.COLOR,
                "White glints flash over a steady glow; intensity adds glints.");
    }

    @Override
    public Spread spread() {
        return Spread.SCATTERED;
    }

    @Override
    int count(Canvas canvas) {
        return 1 + (int) (canvas.size() * Waves.mix(0.01f, 0.25f, Waves.square(canvas.intensity())));
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return 0.4;
    }

    @Override
    void drawBackground(Canvas canvas) {
        double drift = canvas.time() / 40;
        double perPixel = 1.0 / canvas.size();
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            canvas.set(pixel, canvas.colorAround(drift + pixel * perPixel), GLOW);
        }
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        canvas.add((int) (Noise.chance(key, 0) * canvas.size()), 0xFFFFFF, Waves.flare(life, 0.12f));
    }
}
