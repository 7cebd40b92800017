package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;

/** A bar as long as the volume, under a mark that falls from its peaks. */
@NonNullByDefault
final class VuMeter extends MusicEffect {
    private static final int LOOKS = 64;

    VuMeter() {
        super(
                "vu-meter",
                "VU Meter",
                BuiltInPalettes.TRAFFIC_LIGHT,
                "A bar jumps with the volume, and a mark falls back from each peak; intensity turns it up.");
    }

    @Override
    void play(Canvas canvas, Sound sound) {

        float height = height(canvas, sound);
        float mark = height;
        float fallSeconds = lasting(canvas, 1.3f);
        for (int look = 1; look < LOOKS; look++) {
            float fallen = (float) look / LOOKS;
            mark = Math.max(mark, height(canvas, sound.earlier(fallen * fallSeconds)) - fallen * fallen);
        }
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            canvas.set(
                    pixel,
                    canvas.colorAlong(1.15f * canvas.x(pixel)),
                    0.85f * Waves.clamp(height * canvas.size() - pixel));
        }
        Brush.spot(canvas, Brush.place(canvas, mark), Scale.of(canvas), 0xFFFFFF, 0.8f * Waves.clamp(10 * mark));
    }

    private static float height(Canvas canvas, Sound sound) {
        return gained(canvas, 0.75f * sound.swell() + 0.2f * sound.volume());
    }
}
