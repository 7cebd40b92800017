package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;

/** Two comets that set out a beat before they meet. */
@NonNullByDefault
final class Collide extends BeatEffect {

    Collide() {
        super(
                "collide",
                "Collide",
                BuiltInPalettes.NEON,
                "Two comets race in from the ends and burst where they meet, on the beat; intensity widens the burst.");
    }

    @Override
    void onBeat(Canvas canvas, Sound sound, long count, float phase, float level) {

        float scale = Scale.of(canvas);
        float goal = meeting(canvas, count + 1);
        float come = phase * phase;
        float behind = Math.max(0, come - 0.3f * phase);
        float last = canvas.size() - 1f;
        float comet = level * Waves.ease(4 * phase);
        Brush.streak(canvas, come * goal, behind * goal, scale, colorOf(canvas, count + 1), comet);
        Brush.streak(
                canvas,
                Waves.mix(last, goal, come),
                Waves.mix(last, goal, behind),
                scale,
                colorOf(canvas, count + 2),
                comet);
        float width = Waves.mix(6, 22, canvas.intensity()) * scale * (0.4f + phase);
        Brush.spot(
                canvas,
                meeting(canvas, count),
                width,
                Brush.whiten(colorOf(canvas, count), Waves.clamp(1 - 3 * phase)),
                1.2f * level * Waves.square(1 - phase));
    }

    private static float meeting(Canvas canvas, long beat) {
        return Brush.place(canvas, 0.25f + 0.5f * Noise.chance(canvas.seed(), beat));
    }
}
