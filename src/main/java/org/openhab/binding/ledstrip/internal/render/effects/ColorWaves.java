package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Waves of one colour each, with a steep bright front and a long back. */
@NonNullByDefault
final class ColorWaves extends BuiltInEffect {

    ColorWaves() {
        super(
                "color-waves",
                "Color Waves",
                Group.COLORS,
                BuiltInPalettes.SUNSET,
                "Waves of one color after another roll in, overtake and pile up; intensity shortens them.");
    }

    @Override
    public void draw(Canvas canvas) {
        double time = canvas.time() + 100 * Noise.chance(canvas.seed(), 0);
        double perPixel = Waves.mix(0.5f, 1.9f, canvas.intensity()) / (26 * Scale.of(canvas));
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            double place = pixel * perPixel;
            double waves = time * 0.42 - place + 0.3f * Waves.sine(place * 0.31 + time * 0.09);
            float behind = Waves.fraction(waves);
            float front = Waves.ease(behind * 6);
            double wave = Math.floor(waves) - 1 + front;
            canvas.set(pixel, canvas.colorAround(wave * 0.23), 0.3f + 0.7f * front * (1 - behind * behind));
        }
    }
}
