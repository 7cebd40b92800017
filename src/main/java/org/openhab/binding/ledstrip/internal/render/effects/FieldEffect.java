package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** An effect that works out each pixel from its place, so that it suits any shape. A strip shows a cut through it. */
@NonNullByDefault
abstract class FieldEffect extends BuiltInEffect {
    /** The cut misses the middle, where all that turns would stand still. */
    private static final float CUT = 0.3f;

    FieldEffect(String id, String label, Group group, NamedPalette palette, String description) {
        super(id, label, group, palette, description);
    }

    /**
     * @param u to the right of the middle, in {@linkplain Plane#unit units}
     * @param v below the middle
     * @param time differs from light to light
     */
    abstract void paint(Canvas canvas, int pixel, float u, float v, double time);

    @Override
    public final Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    public final void draw(Canvas canvas) {
        double time = canvas.time() + 100 * Noise.chance(canvas.seed(), 0);
        float unit = Plane.unit(canvas);
        float wide = (canvas.width() - 1) / unit;
        float tall = (canvas.height() - 1) / unit;
        float cut = Plane.isLine(canvas) ? CUT : 0;
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            paint(canvas, pixel, (canvas.x(pixel) - 0.5f) * wide, (canvas.down(pixel) - 0.5f) * tall + cut, time);
        }
    }
}
