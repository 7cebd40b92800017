package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** A colour that takes two beats to cross the light, in two pushes. */
@NonNullByDefault
final class BeatWipe extends BeatEffect {

    BeatWipe() {
        super(
                "beat-wipe",
                "Beat Wipe",
                BuiltInPalettes.SUNSET,
                "Each beat pushes a new color half of the way across; intensity makes it softer and lets it pulse.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void onBeat(Canvas canvas, Sound sound, long count, float phase, float level) {

        long wipe = count / 2;
        float edge = Waves.mix(0.02f, 0.9f, canvas.intensity());
        float push = 1 - Waves.square(Waves.square(1 - phase));
        float front = (count % 2 + push) / 2 * (1 + edge);
        int over = colorOf(canvas, wipe);
        int under = colorOf(canvas, wipe - 1);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float along = Plane.isLine(canvas) || wipe % 2 == 0 ? canvas.x(pixel) : canvas.down(pixel);
            boolean back = (Plane.isLine(canvas) ? wipe : wipe / 2) % 2 == 1;
            canvas.set(
                    pixel,
                    Palette.blend(under, over, Waves.ease((front - (back ? 1 - along : along)) / edge)),
                    level * (1 - 0.4f * canvas.intensity() * phase));
        }
    }
}
