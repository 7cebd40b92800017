package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;

/** A music effect that needs to know when the next beat comes. It rests until there is one. */
@NonNullByDefault
abstract class BeatEffect extends MusicEffect {
    BeatEffect(String id, String label, NamedPalette palette, String description) {
        super(id, label, palette, description);
    }

    /**
     * @param phase from 0 on the beat numbered {@code count} to 1 on the next
     * @param level of all that it paints
     */
    abstract void onBeat(Canvas canvas, Sound sound, long count, float phase, float level);

    @Override
    final float awake(Sound sound) {
        return sound.tempo() > 0 ? sound.presence() : 0;
    }

    @Override
    final void play(Canvas canvas, Sound sound) {
        if (awake(sound) > 0) {
            onBeat(canvas, sound, (long) sound.beats(), sound.beat(), awake(sound));
        }
    }

    /** Each number's colour is far from its neighbours', and all drift slowly. */
    static int colorOf(Canvas canvas, long number) {
        return canvas.colorAround(number * 0.382 + canvas.time() / 60);
    }
}
