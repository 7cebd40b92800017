package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Three waves of unrelated lengths; where they pile up, the palette reaches its end. */
@NonNullByDefault
final class Ocean extends BuiltInEffect {
    private static final double SWELL_PIXELS = 34;

    Ocean() {
        super(
                "ocean",
                "Ocean",
                Group.NATURE,
                BuiltInPalettes.OCEAN,
                "Swells roll through deep water and break into foam; intensity roughens the sea.");
    }

    @Override
    public void draw(Canvas canvas) {
        double time = canvas.time() + 100 * Noise.chance(canvas.seed(), 0);
        double perPixel = 1 / (SWELL_PIXELS * Scale.of(canvas));
        float roughness = Waves.mix(0.45f, 1.25f, canvas.intensity());
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            double place = pixel * perPixel;
            float tide = Waves.sine(place * 0.37 + time * 0.071);
            float swell = Waves.square(0.5f + 0.5f * Waves.sine(place - time * 0.27 + 0.18f * tide));
            float chop = Waves.sine(place * 3.3 + time * 0.43 + 0.3f * swell);
            float height = 0.2f + roughness * (swell * (0.62f + 0.15f * chop) + 0.12f * tide + 0.05f * chop);
            canvas.set(pixel, canvas.colorAlong(height), Waves.clamp(0.45f + 0.7f * height));
        }
    }
}
