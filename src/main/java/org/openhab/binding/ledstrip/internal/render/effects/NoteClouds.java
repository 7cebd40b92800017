package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** Each place takes up the note a little later than its neighbour. The same note of any octave has one colour. */
@NonNullByDefault
final class NoteClouds extends MusicEffect {

    NoteClouds() {
        super(
                "note-clouds",
                "Note Clouds",
                BuiltInPalettes.AURORA,
                "Soft clouds take the color of each note, the same in every octave; intensity turns it up.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void play(Canvas canvas, Sound sound) {

        float unit = 1.1f * Plane.unit(canvas);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float cloud = Noise.cloud(
                    canvas.seed(), canvas.column(pixel) / unit, canvas.row(pixel) / unit, canvas.time() / 5);
            Sound then = sound.earlier(0.6 * cloud);
            float level = gained(canvas, 0.45f * then.presence() + 0.6f * then.mid());
            // Two moments are blended, so that a new note has a soft edge.
            int newer = canvas.colorAround(7 * then.pitch());
            int rgb = Palette.blend(
                    newer,
                    canvas.colorAround(7 * sound.earlier(0.6 * cloud + 0.05).pitch()),
                    0.5f);
            canvas.set(pixel, rgb, level * (1.15f - 0.6f * cloud));
        }
    }
}
