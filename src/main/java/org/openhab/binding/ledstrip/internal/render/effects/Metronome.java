package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** A pendulum that strikes an end on each beat. */
@NonNullByDefault
final class Metronome extends BeatEffect {

    Metronome() {
        super(
                "metronome",
                "Metronome",
                BuiltInPalettes.CHAMPAGNE,
                "A pendulum swings from end to end and strikes each on the beat; intensity lengthens its trail.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void onBeat(Canvas canvas, Sound sound, long count, float phase, float level) {

        float swing = count % 2 == 0 ? 2 * phase - 1 : 1 - 2 * phase;
        float trail = Waves.mix(0.1f, 0.7f, canvas.intensity()) * Waves.clamp(3 * phase);
        float struck = Waves.square(Waves.clamp(1 - 2 * phase));
        float end = count % 2;
        int rgb = canvas.colorAround(0.5 + canvas.time() / 60);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float x = canvas.x(pixel);
            // On a panel the rod stands on the middle of the bottom edge.
            float up = Plane.isLine(canvas) ? 1 : 1.05f - canvas.down(pixel);
            float ahead = ((2 * x - 1) - swing * up) * (count % 2 == 0 ? 1 : -1);
            float width = 1.5f * pixelWidth(canvas);
            canvas.set(pixel, rgb, level * Waves.peak(ahead, ahead > 0 ? width : width + trail * up));
            canvas.add(pixel, canvas.colorAlong(0.1f), level * struck * Waves.peak(x - end, 0.2f));
        }
    }
}
