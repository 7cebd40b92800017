package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** A spectrogram. A strip has no room for the bands, and mixes the colours of bass, middle and treble. */
@NonNullByDefault
final class Waterfall extends MusicEffect {

    Waterfall() {
        super(
                "waterfall",
                "Waterfall",
                BuiltInPalettes.GALAXY,
                "The spectrum runs down a panel, or along a strip as a mix of three colors; intensity turns it up.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void play(Canvas canvas, Sound sound) {

        float seconds = lasting(canvas, Plane.isLine(canvas) ? 4 : 1.6f);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            if (Plane.isLine(canvas)) {
                Sound then = sound.earlier(seconds * (1 - canvas.x(pixel)));
                canvas.set(pixel, canvas.colorAlong(0), gained(canvas, Waves.square(then.bass())));
                canvas.add(pixel, canvas.colorAlong(0.45f), 0.7f * gained(canvas, Waves.square(then.mid())));
                canvas.add(pixel, canvas.colorAlong(0.8f), 0.7f * gained(canvas, Waves.square(then.treble())));
            } else {
                float level = gained(
                        canvas, sound.earlier(seconds * canvas.down(pixel)).band(canvas.x(pixel)));
                canvas.set(pixel, canvas.colorAlong(level * level), Waves.ease(1.4f * level));
            }
        }
    }
}
