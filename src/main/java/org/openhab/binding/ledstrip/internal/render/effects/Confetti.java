package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Short blocks that appear fast and fade slowly. */
@NonNullByDefault
final class Confetti extends RecurringEffect {

    Confetti() {
        super(
                "confetti",
                "Confetti",
                Group.FESTIVE,
                BuiltInPalettes.PARTY,
                "Scraps of color pop up, flutter aside and fade; intensity throws more.");
    }

    @Override
    public Spread spread() {
        return Spread.ROWS;
    }

    @Override
    int count(Canvas canvas) {
        return Scale.count(canvas, 3, 18);
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return 1.8;
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        float scale = Scale.of(canvas);
        float halfWidth = scale * Waves.mix(1.2f, 2.6f, Noise.chance(key, 0));
        float center = Noise.chance(key, 1) * canvas.size() + (Noise.chance(key, 2) - 0.5f) * 5 * scale * life;
        float level = Waves.ease(life * 25) * (1 - life * life);
        Brush.bar(canvas, center - halfWidth, center + halfWidth, canvas.colorAround(Noise.chance(key, 3)), level);
    }
}
