package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** Standing waves: the bass swings the whole string, and higher bands its shorter parts. */
@NonNullByDefault
final class PluckedString extends MusicEffect {

    PluckedString() {
        super(
                "plucked-string",
                "Plucked String",
                BuiltInPalettes.NEON,
                "A string swings in long waves to the bass and short ones to the treble; intensity plucks it harder.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void play(Canvas canvas, Sound sound) {

        float slow = (0.7f * sound.swell() + 0.3f * sound.bass()) * Waves.sine(canvas.time() * 0.7);
        float middle = 0.45f * sound.mid() * Waves.sine(canvas.time() * 1.1 + 0.3);
        float quick = 0.3f * sound.treble() * Waves.sine(canvas.time() * 1.3 + 0.6);
        float gain = Waves.mix(0.5f, 1.3f, canvas.intensity());
        float thickness = 2.6f * Plane.down(canvas, 1.2f * Plane.grain(canvas));
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float x = (canvas.column(pixel) + 0.5f) / canvas.width();
            float swing = gain * (slow * Waves.sine(x) + middle * Waves.sine(2.5 * x) + quick * Waves.sine(4 * x));
            float level = Plane.isLine(canvas)
                    ? Waves.clamp(0.15f + 1.3f * Math.abs(swing))
                    : Waves.peak(2 * canvas.down(pixel) - 1 - swing, thickness);
            canvas.set(pixel, canvas.colorAlong(0.45f + 0.7f * swing), level * sound.presence());
        }
    }
}
