package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** A round has three parts: the spark's way along the cord, the bang, and a new cord. */
@NonNullByDefault
final class Fuse extends BuiltInEffect {
    private static final float BURNING = 0.8f;

    Fuse() {
        super(
                "fuse",
                "Fuse",
                Group.PLAY,
                BuiltInPalettes.FIRE,
                "A spitting spark eats along a cord and ends in a bang; intensity throws more sparks.");
    }

    @Override
    public void draw(Canvas canvas) {
        double time = canvas.time();
        float scale = Scale.of(canvas);
        float round = Waves.fraction(time / (8 * Scale.slowdown(canvas)) + 0.03);
        float spark = canvas.size() * round / BURNING;
        float after = Waves.clamp((round - BURNING) / (1 - BURNING));
        float bang = Waves.ease(after * 14) * Waves.ease((1 - after) * 1.3f);
        float alight = Waves.ease(round * 50) * (1 - Waves.ease(after * 12));
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float burnt = (spark - pixel) / scale;
            float grain = Noise.wander(canvas.seed() + (long) pixel, time * 4);
            float cord = Math.max(1 - Waves.ease(burnt), Waves.ease(after * 3 - 2));
            float ember = Waves.ease(burnt)
                    * Waves.square(Waves.clamp(1 - burnt / Waves.mix(8, 30, canvas.intensity())))
                    * grain;
            float blast = bang * Waves.ease(after * 10 - (1 - canvas.x(pixel))) * (0.7f + 0.3f * grain);
            canvas.set(pixel, canvas.colorAlong(0.55f), 0.24f * cord);
            canvas.add(pixel, canvas.colorAlong(0.4f * ember), ember * alight);
            canvas.add(pixel, canvas.colorAlong(blast), blast * 1.3f);
        }
        Brush.spot(
                canvas,
                spark,
                2 * scale,
                canvas.colorAlong(1),
                alight * (0.75f + 0.25f * Noise.wander(canvas.seed(), time * 14)));
        for (int chip = Scale.count(canvas, 1, 7); chip > 0; chip--) {
            double flights = time * 2.3 + chip * 0.618;
            float reach = 22 * scale * (Noise.chance(Noise.key(canvas.seed(), chip), (long) flights) - 0.5f);
            Brush.spot(
                    canvas,
                    spark + reach * Waves.fraction(flights),
                    1,
                    canvas.colorAlong(0.8f),
                    alight * Waves.flare(Waves.fraction(flights), 0.2f));
        }
    }
}
