package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** Glints for the treble over a glow for the rest. */
@NonNullByDefault
final class SoundSparks extends MusicEffect {

    SoundSparks() {
        super(
                "sound-sparks",
                "Sound Sparks",
                BuiltInPalettes.TWILIGHT,
                "Cymbals and voices glitter over a glow that swells with the music; intensity adds glints.");
    }

    @Override
    public Spread spread() {
        return Spread.SCATTERED;
    }

    @Override
    void play(Canvas canvas, Sound sound) {

        float life = lasting(canvas, 0.35f);
        float glow = 0.12f * sound.presence() + 0.3f * sound.swell();
        float share = Waves.mix(0.1f, 0.7f, canvas.intensity());
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            long key = Noise.key(canvas.seed(), pixel);
            double turns = canvas.time() / 0.35 + Noise.chance(key, -1);
            float age = Waves.fraction(turns);
            float chance = Noise.chance(key, (long) turns);
            boolean glints =
                    chance < share && chance < share * sound.earlier(age * life).treble();
            canvas.set(pixel, canvas.colorAlong(0.15f * Noise.chance(key, -2)), glow);
            canvas.add(pixel, canvas.colorAlong(0.7f + chance), glints ? 1 - age : 0);
        }
    }
}
