package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** Blobs that drift only while it is loud, and grow with the volume. */
@NonNullByDefault
final class SoundPlasma extends MusicEffect {

    SoundPlasma() {
        super(
                "sound-plasma",
                "Sound Plasma",
                BuiltInPalettes.TOXIC,
                "Blobs drift and grow with the music, and hold still in its pauses; intensity makes them larger.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void play(Canvas canvas, Sound sound) {

        float unit = 0.6f * Plane.unit(canvas);
        double drift = 1.2 * sound.travel() + canvas.time() / 10;
        float shore = 0.62f - 0.3f * gained(canvas, sound.swell()) - 0.1f * canvas.intensity();
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float hill = Noise.cloud(
                    canvas.seed(), canvas.column(pixel) / unit + drift / 2, canvas.row(pixel) / unit, drift);
            canvas.set(
                    pixel,
                    canvas.colorAround(hill + drift / 12),
                    sound.presence() * Math.max(0.15f, Waves.ease(5 * (hill - shore))));
        }
    }
}
