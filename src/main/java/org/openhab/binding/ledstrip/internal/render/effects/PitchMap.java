package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** A dot at the strongest note, and the trail of those before. */
@NonNullByDefault
final class PitchMap extends MusicEffect {
    private static final int LOOKS = 40;

    PitchMap() {
        super(
                "pitch-map",
                "Pitch Map",
                BuiltInPalettes.TROPICAL,
                "A dot follows the melody, low notes at the start, and leaves a trail; intensity lengthens the trail.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void play(Canvas canvas, Sound sound) {

        float seconds = lasting(canvas, Waves.mix(0.4f, 2, canvas.intensity()));
        boolean line = Plane.isLine(canvas);
        for (int look = 0; look < LOOKS; look++) {
            float age = (float) look / LOOKS;
            Sound then = sound.earlier(age * seconds);
            float place = Waves.clamp(1.25f * then.pitch() - 0.05f);
            float level = (look == 0 ? 1 : 0.45f * (1 - age)) * Waves.clamp(3 * then.volume());
            // A panel has room for the time too, like a sheet of music.
            Plane.dot(
                    canvas,
                    line ? place : 0.9f * (1 - age),
                    1 - place,
                    (line ? 2 : 1.3f) * Plane.grain(canvas),
                    canvas.colorAlong(place),
                    line ? level * (1 - age) : 1.5f * level);
        }
    }
}
