package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.effect.Spread;

/** Planes that cut through the light from ever new directions, in space if it has depth. */
@NonNullByDefault
final class Slices extends BuiltInEffect {
    private static final double PASS_SECONDS = 2.2;

    Slices() {
        super(
                "slices",
                "Slices",
                Group.MOTION,
                BuiltInPalettes.TROPICAL,
                "A bright plane cuts through from a new direction each time, and leaves a new color; intensity lets that fade further.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    public void draw(Canvas canvas) {
        double passes = canvas.time() / PASS_SECONDS / Math.min(2, Math.max(1, Plane.grain(canvas))) + 0.3;
        long pass = (long) passes;
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float since = Waves.fraction(passes) - arrival(canvas, pixel, pass);
            float sinceLast = Waves.fraction(passes) + 1 - arrival(canvas, pixel, pass - 1);
            float turned = Waves.ease(since * 14);
            int rgb = Palette.blend(canvas.colorAround((pass - 1) * 0.29), canvas.colorAround(pass * 0.29), turned);
            float faded = canvas.intensity() * 0.95f * Waves.mix(Waves.ease(sinceLast), Waves.ease(since), turned);
            canvas.set(pixel, Brush.whiten(rgb, 0.7f * Waves.peak(since - 0.06f, 0.06f)), 1 - faded);
        }
    }

    /** When in a pass the plane reaches a pixel. It has left the light before the pass ends. */
    private static float arrival(Canvas canvas, int pixel, long pass) {
        boolean line = Plane.isLine(canvas);
        double heading = Noise.chance(canvas.seed(), pass);
        float x = Waves.cosine(heading);
        float y = line ? 0 : Waves.sine(heading);
        float z = line ? 0 : 0.7f * Waves.sine(heading * 17);
        float along = x * (canvas.x(pixel) - 0.5f) + y * (canvas.y(pixel) - 0.5f) + z * (canvas.z(pixel) - 0.5f);
        return 0.44f + 0.86f * along / (Math.abs(x) + Math.abs(y) + Math.abs(z) + 1e-6f);
    }
}
