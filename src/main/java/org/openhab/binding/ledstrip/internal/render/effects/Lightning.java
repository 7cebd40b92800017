package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** One strike in every spell, of several strokes that start abruptly. */
@NonNullByDefault
final class Lightning extends BuiltInEffect {
    private static final double STRIKE_SECONDS = 1.3;
    private static final double CLOUD_PIXELS = 10;
    private static final int MOST_STROKES = 4;

    Lightning() {
        super(
                "lightning",
                "Lightning",
                Group.NATURE,
                BuiltInPalettes.ICE,
                "Bursts of flashes light up parts of a dark cloud; intensity brings the storm closer.");
    }

    @Override
    public void draw(Canvas canvas) {
        double time = canvas.time();
        double spellSeconds = Waves.mix(6, 1.6f, canvas.intensity());
        long spell = (long) (time / spellSeconds);
        long key = Noise.key(canvas.seed(), spell);
        // The first strike comes at once, so that the effect is seen to start.
        double delay = spell == 0 ? 0.2 : Noise.chance(key, 0) * (spellSeconds - STRIKE_SECONDS);
        float flash = flash(key, (float) ((time - spell * spellSeconds - delay) / STRIKE_SECONDS));
        float center = Brush.place(canvas, Noise.chance(key, 1));
        float perReach = 1 / (canvas.size() * Waves.mix(0.25f, 0.9f, Noise.chance(key, 2)));
        double perPixel = 1 / (CLOUD_PIXELS * Scale.of(canvas));
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float cloud = Noise.field(canvas.seed(), pixel * perPixel + time * 0.2, time * 0.15);
            float lit =
                    Waves.clamp(flash * Waves.ease(1 - Math.abs(pixel - center) * perReach) * (0.9f + 0.7f * cloud));
            canvas.set(pixel, canvas.colorAlong(lit * 1.2f), Waves.mix(0.06f + 0.22f * cloud, 1, lit));
        }
    }

    /** The light of all strokes, when {@code age} runs from 0 to 1 over the strike. */
    private static float flash(long key, float age) {
        int strokes = 2 + (int) (Noise.chance(key, 3) * (MOST_STROKES - 1));
        float flash = 0;
        for (int stroke = 0; stroke < strokes; stroke++) {
            float since = age - 0.14f * (stroke + 0.6f * Noise.chance(key + 1, stroke));
            boolean last = stroke == strokes - 1;
            if (since >= 0) {
                float strength = last ? 1 : Waves.mix(0.55f, 1, Noise.chance(key + 2, stroke));
                flash += strength * Waves.square(Waves.clamp(1 - since / (last ? 0.48f : 0.13f)));
            }
        }
        return flash;
    }
}
