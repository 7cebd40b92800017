package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** A pen that swings at one rate across and at nearly one and a half times that rate down. */
@NonNullByDefault
final class Lissajous extends BuiltInEffect {

    Lissajous() {
        super(
                "lissajous",
                "Lissajous",
                Group.MOTION,
                BuiltInPalettes.RAINBOW,
                "A pen of light draws looping figures that slowly turn; intensity lengthens its trail.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    public void draw(Canvas canvas) {
        double time = canvas.time() + 100 * Noise.chance(canvas.seed(), 0);
        float grain = Plane.grain(canvas);
        boolean line = Plane.isLine(canvas);
        float trail = Waves.mix(0.2f, 1, canvas.intensity());
        // A strip would pile the whole trail on itself, so it gets a string of beads.
        int dots = line
                ? (int) ((3 + (int) (9 * trail)) * Scale.crowd(canvas))
                : Math.min(600, (int) (trail * 6 * (canvas.width() + canvas.height()) / grain));
        for (int dot = 0; dot < dots; dot++) {
            float age = (float) dot / dots;
            double turn = time * (line ? 0.07 / Scale.slowdown(canvas) : 0.16) - age * trail * (line ? 0.6 : 1.4);
            float reach = line ? 0.34f + 0.16f * Waves.fineSine(turn * 3.07) : 0.46f;
            int rgb = Brush.whiten(canvas.colorAround(age * 0.8 + time * 0.05), Waves.peak(age, 0.04f) * 0.7f);
            Plane.dot(
                    canvas,
                    0.5f + reach * Waves.fineSine(turn * 2),
                    0.5f + 0.46f * Waves.fineSine(turn * 3 + time * 0.031),
                    grain * (line ? 1.5f : 1),
                    rgb,
                    (line ? 1 : 0.65f) * (1 - age * age));
        }
    }
}
