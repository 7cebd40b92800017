package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** The bands as brightness along a strip, and as rays round the middle of a panel. */
@NonNullByDefault
final class SpectrumBands extends MusicEffect {

    SpectrumBands() {
        super(
                "spectrum",
                "Spectrum",
                BuiltInPalettes.RAINBOW,
                "Each band lights its own place, the bass first, or its own ray on a panel; intensity turns it up.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void play(Canvas canvas, Sound sound) {

        float edge = 1.5f * pixelWidth(canvas);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            if (Plane.isLine(canvas)) {
                float x = canvas.x(pixel);
                canvas.set(pixel, canvas.colorAlong(x), 0.9f * gained(canvas, sound.band(x)));
            } else {
                double turn = Waves.angle(canvas.x(pixel) - 0.5f, canvas.down(pixel) - 0.5f) + canvas.time() / 20;
                float band = Math.abs(2 * Waves.fraction(turn) - 1);
                float reach = 0.2f * sound.presence() + gained(canvas, sound.band(band));
                canvas.set(
                        pixel,
                        canvas.colorAlong(band),
                        0.85f * Waves.clamp((reach - away(canvas, pixel, 0.5f, 0.5f)) / edge));
            }
        }
    }
}
