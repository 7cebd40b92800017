package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** Balls that are in the air for one, two or four beats. */
@NonNullByDefault
final class BeatBounce extends BeatEffect {

    BeatBounce() {
        super(
                "beat-bounce",
                "Beat Bounce",
                BuiltInPalettes.RETRO,
                "Balls jump for one, two and four beats, and always land on one; intensity makes them larger.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void onBeat(Canvas canvas, Sound sound, long count, float phase, float level) {

        int balls = Plane.isLine(canvas) ? 3 : Math.max(3, canvas.width() / 4);
        float radius = Plane.grain(canvas) * Waves.mix(1.2f, 3, canvas.intensity());
        for (int ball = 0; ball < balls; ball++) {
            int beats = 1 << (ball % 3);
            float flight = ((count + ball / 3) % beats + phase) / beats;
            float height = 4 * flight * (1 - flight) * (0.12f + 0.22f * beats);
            float landed = Waves.clamp(1 - 4 * flight * beats);
            int rgb = Brush.whiten(canvas.colorAround((double) ball / balls + canvas.time() / 60), 0.7f * landed);
            Plane.uprightDot(canvas, (ball + 0.5f) / balls, 1 - height, radius * (1 + landed), rgb, 1.2f * level);
        }
    }
}
