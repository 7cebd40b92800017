package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** Tiles, of which a new choice lights on each beat. */
@NonNullByDefault
final class DanceFloor extends BeatEffect {

    DanceFloor() {
        super(
                "dance-floor",
                "Dance Floor",
                BuiltInPalettes.PARTY,
                "Tiles light up in a new pattern on every beat; intensity lights more of them.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void onBeat(Canvas canvas, Sound sound, long count, float phase, float level) {

        int side = Math.max(1, Math.round(Plane.isLine(canvas) ? 5 * Scale.of(canvas) : Plane.unit(canvas) / 2));
        float share = Waves.mix(0.2f, 0.8f, canvas.intensity());
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            long tile = Noise.key(Noise.key(canvas.seed(), canvas.column(pixel) / side), canvas.row(pixel) / side);
            float chance = Noise.chance(tile, count);
            canvas.set(
                    pixel,
                    canvas.colorAround(chance / share + canvas.time() / 60),
                    level * (chance < share ? 1 - 0.4f * phase : 0.12f));
        }
    }
}
