package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Two sines half a turn apart, brighter where they are in front. */
@NonNullByDefault
final class Helix extends BuiltInEffect {

    Helix() {
        super(
                "helix",
                "Helix",
                Group.MOTION,
                BuiltInPalettes.TEAL_ORANGE,
                "Two strands with rungs between them twist along the longer side; intensity twists them tighter.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    public void draw(Canvas canvas) {
        boolean wide = canvas.width() >= canvas.height();
        boolean line = Plane.isLine(canvas);
        float twists = Math.max(canvas.width(), canvas.height())
                / Plane.unit(canvas)
                * Waves.mix(0.2f, 0.6f, canvas.intensity());
        float thickness = line ? 0.9f : Math.max(0.26f, 2.8f / Math.min(canvas.width(), canvas.height()));
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float along = wide ? canvas.x(pixel) : canvas.down(pixel);
            float beside = line
                    ? 0.8f * Waves.sine(canvas.time() * 0.09)
                    : 2 * (wide ? canvas.down(pixel) : canvas.x(pixel)) - 1;
            double turn = along * twists - canvas.time() * 0.3;
            float strand = 0.8f * Waves.sine(turn);
            float front = Waves.cosine(turn);
            float rung = Waves.ease(Waves.sine(turn * 5)) * Waves.ease((Math.abs(strand) - Math.abs(beside)) * 5);
            canvas.set(pixel, canvas.colorAlong(0.5f), 0.12f + 0.25f * rung);
            canvas.add(pixel, canvas.colorAlong(0), (0.7f + 0.3f * front) * Waves.peak(beside - strand, thickness));
            canvas.add(pixel, canvas.colorAlong(1), (0.7f - 0.3f * front) * Waves.peak(beside + strand, thickness));
        }
    }
}
