package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** A quick flutter, deepened now and then by a gust; a low flame is also redder. */
@NonNullByDefault
final class Candle extends TwofoldEffect {
    private static final double FLAME_PIXELS = 14;
    private static final int SMALLEST_FLAME = 5;

    Candle() {
        super(
                "candle",
                "Candle",
                Group.CALM,
                BuiltInPalettes.CANDLE,
                "Flames flutter and duck in a draught; intensity is the strength of the draught.");
    }

    @Override
    void drawLine(Canvas canvas) {
        double time = canvas.time();
        int seed = canvas.seed();
        float draught = draught(canvas);
        float shiver = 0.25f * Noise.wander(seed + 1L, time * 13);
        double perPixel = 1 / (FLAME_PIXELS * Scale.of(canvas));
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            double place = pixel * perPixel;
            // A gust runs along the row, and the flames duck one after the other.
            float gust = 0.45f + 0.55f * Waves.ease(2 * Noise.wander(seed, time * 0.9 - place * 0.2) - 0.6f);
            float dip =
                    Waves.clamp(draught * gust * (shiver + 0.75f * Waves.ease(Noise.field(seed, place, time * 5.3))));
            canvas.set(pixel, canvas.colorAlong(1 - 1.4f * dip), 1 - 0.72f * dip);
        }
    }

    private static float draught(Canvas canvas) {
        return Waves.mix(0.35f, 1.9f, canvas.intensity());
    }

    @Override
    void drawPicture(Canvas canvas) {
        if (Math.min(canvas.width(), canvas.height()) < SMALLEST_FLAME) {
            drawLine(canvas);
            return;
        }
        double time = canvas.time();
        int flames = Math.max(1, canvas.width() / canvas.height());
        float wide = (float) canvas.width() / flames / canvas.height();
        float draught = draught(canvas);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float along = (canvas.x(pixel) * (canvas.width() - 1) + 0.5f) / canvas.width() * flames;
            long key = Noise.key(canvas.seed(), (int) along);
            float dip = draught * (0.3f * Noise.wander(key, time * 5.3) + 0.1f * Noise.wander(key + 1, time * 13));
            // From 0 at the wick to 1 at the tip. Bends start low and travel up.
            float up = (0.97f - canvas.down(pixel)) / (1.05f - 0.6f * dip);
            float lean = draught * 0.4f * up * up * (Noise.wander(key + 2, time * 2.3 - up) - 0.5f);
            float beside = (Waves.fraction(along) - 0.5f) * Math.max(0.7f, wide) - lean;
            float away = Waves.length(beside / (0.32f * Math.max(0.2f, 1.1f - 0.8f * up)), (up - 0.48f) / 0.55f);
            float flame = Waves.ease((1.15f - away) * 2.5f);
            float glow = (0.42f - 0.25f * dip) * Waves.clamp(1.15f - Waves.length(beside, up - 0.4f));
            float core = Waves.peak(Waves.length(beside * 5, (up - 0.3f) * 2.4f), 1);
            canvas.set(
                    pixel,
                    Brush.whiten(canvas.colorAlong(flame * (1.25f - up)), 0.4f * core),
                    Waves.mix(glow, 1, flame));
        }
    }
}
