package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** A drop in three acts: it hangs, it falls, it splashes. */
@NonNullByDefault
final class Drip extends RecurringEffect {
    private static final float LETS_GO = 0.35f;
    private static final float LANDS = 0.72f;

    Drip() {
        super(
                "drip",
                "Drip",
                Group.NATURE,
                BuiltInPalettes.ICE,
                "Drops swell at the far end, fall and splash at the start; intensity makes it drip more often.");
    }

    @Override
    public Spread spread() {
        return Spread.UPWARD;
    }

    @Override
    int count(Canvas canvas) {
        return Math.round(Waves.mix(1, 5, canvas.intensity()) * Scale.crowd(canvas));
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return 4 * Math.sqrt(Scale.slowdown(canvas));
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        float scale = Scale.of(canvas);
        int taps = Scale.sections(canvas);
        float drop = Brush.place(canvas, 1f / taps);
        float floor = drop * (int) (Noise.chance(key, 2) * taps);
        float top = floor + drop;
        int rgb = canvas.colorAlong(Noise.chance(key, 0));
        if (life < LETS_GO) {
            float swell = life / LETS_GO;
            Brush.spot(canvas, top, 2 * scale * swell, rgb, swell * (2 - swell));
        } else if (life < LANDS) {
            float fall = (life - LETS_GO) / (LANDS - LETS_GO);
            float head = top - drop * fall * fall;
            Brush.streak(canvas, head, head + 6 * scale * fall, 2 * scale, rgb, 1);
        } else {
            float age = (life - LANDS) / (1 - LANDS);
            Brush.streak(canvas, floor, floor + 6 * scale, 2 * scale, rgb, Waves.square(1 - age));
            float hop = 4 * age * (1 - age) * drop * Waves.mix(0.1f, 0.25f, Noise.chance(key, 1));
            float level = 0.8f * Waves.ease(age * 12) * (1 - age);
            Brush.spot(canvas, floor + hop, scale, rgb, level);
            Brush.spot(canvas, floor + hop * 0.55f, scale, rgb, level);
        }
    }
}
