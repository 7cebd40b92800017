package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Zones in which the palette runs in turn forwards and backwards. */
@NonNullByDefault
final class Flow extends BuiltInEffect {

    Flow() {
        super(
                "flow",
                "Flow",
                Group.COLORS,
                BuiltInPalettes.SHERBET,
                "Colors stream in zones that run against each other; intensity adds zones.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    public void draw(Canvas canvas) {
        boolean line = Plane.isLine(canvas);
        int zones = line
                ? 1 + Scale.count(canvas, 1, 7)
                : Math.min(canvas.height(), Math.round(Waves.mix(2, 6, canvas.intensity())));
        double lengths = line ? zones * 0.6 : canvas.width() / Plane.unit(canvas) * 0.4;
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float place =
                    zones * (line ? (pixel + 0.5f) / canvas.size() : (canvas.row(pixel) + 0.5f) / canvas.height());
            int zone = (int) place;
            double along = canvas.x(pixel) * lengths + (zone % 2 == 0 ? -0.3 : 0.3) * canvas.time() + zone * 0.37;
            float seam = 0.55f + 0.45f * Waves.ease(4 - 8 * Math.abs(place - zone - 0.5f));
            canvas.set(pixel, canvas.colorAround(along), seam * (0.75f + 0.25f * Waves.sine(along * 2)));
        }
    }
}
