package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** A pendulum wave: each swings once more in a round than its neighbour. */
@NonNullByDefault
final class Pendulums extends BuiltInEffect {
    private static final double ROUND_SECONDS = 60;
    private static final int FEWEST_SWINGS = 12;

    Pendulums() {
        super(
                "pendulums",
                "Pendulums",
                Group.MOTION,
                BuiltInPalettes.RAINBOW,
                "Lights swing at slightly different rates, drift apart and fall into step again; intensity adds more of them.");
    }

    @Override
    public void draw(Canvas canvas) {
        int pendulums = Math.round(Waves.mix(2, 10, canvas.intensity()) * Scale.crowd(canvas));
        float scale = Scale.of(canvas);
        // They start in mid-swing, as they would seem stuck at the turn.
        double rounds = canvas.time() / (ROUND_SECONDS * Scale.slowdown(canvas)) + 0.15 / FEWEST_SWINGS;
        // All of them overlap on a very short strip, and would add up to white.
        float level = Waves.clamp(1.5f * canvas.size() / pendulums);
        for (int index = 0; index < pendulums; index++) {
            float place = Brush.place(canvas, Waves.swing(rounds * (FEWEST_SWINGS + index)));
            Brush.spot(canvas, place, 2 * scale, canvas.colorAlong(index / (pendulums - 1f)), level);
        }
    }
}
