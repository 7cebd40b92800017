package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** A ring for each onset. Deep sounds start on the left, and high ones on the right. */
@NonNullByDefault
final class SoundRipples extends OnsetEffect {

    SoundRipples() {
        super(
                "sound-ripples",
                "Sound Ripples",
                BuiltInPalettes.OCEAN,
                "Each drum or note sends out a ring, deep ones from the left; intensity makes them brighter.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    float lifeSeconds() {
        return 1.1f;
    }

    @Override
    void splash(Canvas canvas, long key, float life, Sound start) {

        float high = start.treble() / (start.treble() + start.bass() + 0.01f);
        float across = Waves.mix(high, Noise.chance(key, 0), 0.4f);
        float down = Noise.chance(key, 1);
        float level = gained(canvas, 0.3f + start.volume()) * (1 - life);
        float radius = life * (0.5f + 0.8f * start.volume());
        float width = Math.max(0.06f, 1.3f * pixelWidth(canvas));
        int rgb = canvas.colorAlong(0.25f + high);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            canvas.add(pixel, rgb, level * Waves.peak(away(canvas, pixel, across, down) - radius, width));
        }
    }
}
