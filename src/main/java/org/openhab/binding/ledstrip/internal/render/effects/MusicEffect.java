package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;

/** An effect that shows what the light hears. In silence it gives way to a dim, slow drift of its colours. */
@NonNullByDefault
abstract class MusicEffect extends BuiltInEffect {
    private static final float REST_LEVEL = 0.3f;

    MusicEffect(String id, String label, NamedPalette palette, String description) {
        super(id, label, Group.MUSIC, palette, description);
    }

    /** Also called in silence, so that what is under way can run out. */
    abstract void play(Canvas canvas, Sound sound);

    /** How far it has something to show, from 0 to 1. */
    float awake(Sound sound) {
        return sound.presence();
    }

    @Override
    public final void draw(Canvas canvas) {
        Sound sound = canvas.sound();
        play(canvas, sound);
        float rest = REST_LEVEL * Waves.ease(1 - awake(sound));
        for (int pixel = 0; rest > 0 && pixel < canvas.size(); pixel++) {
            double place = 0.5 * canvas.x(pixel) + 0.2 * canvas.down(pixel);
            float breath = 0.8f + 0.2f * Waves.sine(2 * place - canvas.time() / 7);
            canvas.add(pixel, canvas.colorAround(place + canvas.time() / 40), rest * breath);
        }
    }

    /** A level as the intensity lifts or lowers it. */
    static float gained(Canvas canvas, float level) {
        float gain = Waves.square(0.5f + canvas.intensity());
        float held = Waves.clamp(level);
        return held * gain / (1 + (gain - 1) * held);
    }

    /** How long something lasts at the light's speed, which the sound's memory must cover. */
    static float lasting(Canvas canvas, float seconds) {
        return (float) Math.min(Sound.MEMORY_SECONDS - 1, seconds / canvas.speed());
    }

    /** A pixel's distance from a place, where half of the light's longer side is 1. */
    static float away(Canvas canvas, int pixel, float across, float down) {
        float longer = Math.max(canvas.width(), canvas.height());
        return 2
                * Waves.length(
                        (canvas.x(pixel) - across) * (canvas.width() - 1),
                        (canvas.down(pixel) - down) * (canvas.height() - 1))
                / longer;
    }

    /** One pixel, in the measure of {@link #away}. */
    static float pixelWidth(Canvas canvas) {
        return 2f / Math.max(Scale.FEWEST_LEDS, Math.max(canvas.width(), canvas.height()));
    }
}
