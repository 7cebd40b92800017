package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;

/** A music effect that starts something at each onset. It looks them up in the sound's memory, so it keeps nothing. */
@NonNullByDefault
abstract class OnsetEffect extends MusicEffect {
    private static final int MOST_LOOKS = 40;
    /** A sound has its full strength this long after it starts. */
    private static final double GROWN_SECONDS = 0.03;

    private static final double JUST_BEFORE_SECONDS = 0.015;

    OnsetEffect(String id, String label, NamedPalette palette, String description) {
        super(id, label, palette, description);
    }

    abstract float lifeSeconds();

    /**
     * @param life from 0 to 1
     * @param start the sound that started it
     */
    abstract void splash(Canvas canvas, long key, float life, Sound start);

    @Override
    final void play(Canvas canvas, Sound sound) {
        float lifeSeconds = lasting(canvas, lifeSeconds());
        double back = 0;
        long drawn = -1;
        for (int look = 0; look < MOST_LOOKS; look++) {
            Sound then = sound.earlier(back);
            double age = back + then.sinceOnset();
            long number = then.onsets();
            if (age >= lifeSeconds) {
                return;
            }
            if (number != drawn) {
                splash(
                        canvas,
                        Noise.key(canvas.seed(), number),
                        (float) age / lifeSeconds,
                        sound.earlier(age - GROWN_SECONDS));
            }
            drawn = number;
            back = age + JUST_BEFORE_SECONDS;
        }
    }
}
