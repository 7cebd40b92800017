package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Three waves of unrelated lengths; where they pile up, the palette reaches its end. */
@NonNullByDefault
final class Ocean extends TwofoldEffect {
    private static final double SWELL_PIXELS = 34;
    private static final int SWELLS = 3;

    Ocean() {
        super(
                "ocean",
                "Ocean",
                Group.NATURE,
                BuiltInPalettes.OCEAN,
                "Swells roll through deep water and break into foam; intensity roughens the sea.");
    }

    @Override
    void drawLine(Canvas canvas) {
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

    @Override
    void drawPicture(Canvas canvas) {
        double time = canvas.time() + 100 * Noise.chance(canvas.seed(), 0);
        float perPixel = 0.5f / Plane.unit(canvas);
        float roughness = Waves.mix(0.45f, 1.25f, canvas.intensity());
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float place = Plane.right(canvas, pixel) * perPixel;
            float height = 0;
            float level = 0.25f;
            // Seen from the beach: each swell hides the one behind it.
            for (int row = 0; row < SWELLS; row++) {
                double turns = place * (1.15 - 0.25 * row) - time * (0.17 + 0.045 * row) + 0.37 * row;
                float swell =
                        Waves.square(0.5f + 0.5f * Waves.sine(turns + 0.1f * Waves.sine(turns * 0.37 + time * 0.071)));
                float surface =
                        0.26f + 0.3f * row - roughness * (0.24f * swell + 0.02f * Waves.sine(turns * 3.3 + time * 0.9));
                float depth = canvas.down(pixel) - surface;
                float cover = Waves.clamp(depth * canvas.height() + 0.5f);
                float foam = Waves.square(Waves.clamp(1 - depth * 2.6f)) * (0.5f + 0.6f * roughness * swell);
                height = Waves.mix(height, 0.08f + 0.07f * row + foam, cover);
                level = Waves.mix(level, Waves.clamp(0.5f + 0.8f * foam), cover);
            }
            canvas.set(pixel, canvas.colorAlong(height), level);
        }
    }
}
