package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Heat that falls with height, torn by two layers of rising noise. */
@NonNullByDefault
final class Fire extends BuiltInEffect {
    private static final double TONGUE_PIXELS = 14;

    Fire() {
        super(
                "fire",
                "Fire",
                Group.NATURE,
                BuiltInPalettes.FIRE,
                "Flames leap from the start of the strip and cool as they rise; intensity makes them taller.");
    }

    @Override
    public Spread spread() {
        return Spread.UPWARD;
    }

    @Override
    public void draw(Canvas canvas) {
        double time = canvas.time();
        int seed = canvas.seed();
        float perHeight = 1 / (Math.max(4, canvas.size()) * Waves.mix(0.45f, 1.3f, canvas.intensity()));
        double perTongue = 1 / (TONGUE_PIXELS * Scale.of(canvas));
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float height = pixel * perHeight;
            double place = pixel * perTongue;
            float tongues = Noise.field(seed, place - time * 2.6, time * 1.9);
            float licks = Noise.field(seed + 1L, place * 2.7 - time * 9.1, time * 3.7);
            float heat = 0.85f - 0.85f * height + (0.68f * tongues + 0.32f * licks - 0.55f) * (0.55f + 0.6f * height);
            canvas.set(pixel, canvas.colorAlong(heat), Waves.ease(heat * 2.8f) * (0.7f + 0.3f * Waves.clamp(heat)));
        }
    }
}
