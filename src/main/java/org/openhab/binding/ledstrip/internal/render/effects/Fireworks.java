package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** A rocket that slows to its peak, then a flash and sparks that spread, sink and flicker. */
@NonNullByDefault
final class Fireworks extends RecurringEffect {
    private static final float BURST = 0.3f;
    private static final int SPARKS = 12;

    Fireworks() {
        super(
                "fireworks",
                "Fireworks",
                Group.FESTIVE,
                BuiltInPalettes.PARTY,
                "Rockets climb from the start and burst into crackling sparks; intensity launches more.");
    }

    @Override
    public Spread spread() {
        return Spread.UPWARD;
    }

    @Override
    int count(Canvas canvas) {
        return Scale.count(canvas, 1, 4);
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return 3.6;
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        float scale = Scale.of(canvas);
        float peak = Brush.place(canvas, Waves.mix(0.22f, 0.9f, Noise.chance(key, 0)));
        int rgb = canvas.colorAround(Noise.chance(key, 1));
        if (life < BURST) {
            float climb = life / BURST;
            float head = peak * (1 - Waves.square(1 - climb));
            float level = 0.6f * Waves.ease(climb * 10) * Waves.ease((1 - climb) * 6);
            Brush.streak(canvas, head, head - 5 * scale * (1 - climb), scale, Brush.whiten(rgb, 0.6f), level);
        } else {
            drawBurst(canvas, key, peak, rgb, (life - BURST) / (1 - BURST));
        }
    }

    private static void drawBurst(Canvas canvas, long key, float peak, int rgb, float age) {
        float scale = Scale.of(canvas);
        float left = 1 - age;
        float spread = scale * Waves.mix(14, 24, Noise.chance(key, 2)) * (1 - left * left * left);
        float center = peak - 7 * scale * age * age;
        float glow = Waves.ease(age * 40) * Waves.ease(left * 1.4f);
        for (int spark = 0; spark < SPARKS; spark++) {
            float speed = 2 * (spark + Noise.chance(key + 1, spark)) / SPARKS - 1;
            float crackle = 1 - Waves.clamp(age * 1.6f) * Noise.wander(key + 2 + spark, age * 30.0);
            Brush.spot(canvas, center + speed * spread, 1.1f * scale, rgb, glow * crackle);
        }
        Brush.spot(canvas, peak, 7 * scale, Brush.whiten(rgb, 0.7f), Waves.flare(age * 6, 0.15f));
    }
}
