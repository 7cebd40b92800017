package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** Flames whose heat is the volume of the moment when they left the ground. */
@NonNullByDefault
final class SoundFire extends MusicEffect {

    SoundFire() {
        super(
                "sound-fire",
                "Sound Fire",
                BuiltInPalettes.FIRE,
                "Flames leap up with every loud sound; intensity feeds them.");
    }

    @Override
    public Spread spread() {
        return Spread.UPWARD;
    }

    @Override
    void play(Canvas canvas, Sound sound) {

        float rise = lasting(canvas, 0.45f);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float up = canvas.x(pixel);
            Sound then = sound.earlier(up * rise);
            float fuel = gained(canvas, 0.3f * then.presence() + 0.7f * then.swell());
            float heat = fuel * (0.6f + 0.9f * Noise.field(canvas.seed(), 6 * up - 4 * canvas.time(), canvas.time()))
                    - 0.8f * up;
            canvas.set(pixel, canvas.colorAlong(heat), Waves.ease(3.5f * heat));
        }
    }
}
