package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;

/** The volume of the last seconds, with the newest at the start. */
@NonNullByDefault
final class SoundStream extends MusicEffect {

    SoundStream() {
        super(
                "sound-stream",
                "Sound Stream",
                BuiltInPalettes.PARTY,
                "Every sound enters at the start and flows away as a band of light; intensity turns it up.");
    }

    @Override
    void play(Canvas canvas, Sound sound) {

        float seconds = lasting(canvas, 2 * Scale.slowdown(canvas));
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            Sound then = sound.earlier(seconds * pixel / canvas.size());
            canvas.set(
                    pixel, canvas.colorAround(then.travel() / 3), gained(canvas, 1.2f * Waves.square(then.volume())));
        }
    }
}
