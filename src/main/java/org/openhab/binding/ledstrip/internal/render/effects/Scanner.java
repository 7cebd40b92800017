package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Each pixel glows by how long ago the eye passed it, in either direction. */
@NonNullByDefault
final class Scanner extends BuiltInEffect {
    private static final double ROUND_TRIP_SECONDS = 3.2;

    Scanner() {
        super(
                "scanner",
                "Scanner",
                Group.MOTION,
                BuiltInPalettes.COLOR,
                "An eye sweeps from end to end and back; intensity lengthens its afterglow.");
    }

    @Override
    public void draw(Canvas canvas) {
        double trips = canvas.time() / (ROUND_TRIP_SECONDS * Scale.slowdown(canvas));
        float now = Waves.fraction(trips);
        float perPixel = 0.5f / canvas.size();
        float perNose = 1 / (0.5f / Math.max(6, canvas.size()) * Math.max(1, 2 * Scale.of(canvas)));
        float perGlow = 1 / Waves.mix(0.06f, 0.4f, canvas.intensity());
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float passed = (pixel + 0.5f) * perPixel;
            float out = glow(now - passed, perNose, perGlow);
            float back = glow(now + passed - 1, perNose, perGlow);
            canvas.set(pixel, canvas.colorAround(trips / 7 + passed), out > back ? out : back);
        }
    }

    private static float glow(float tripsAgo, float perNose, float perGlow) {
        float ago = Waves.fraction(tripsAgo + 1 / perNose) - 1 / perNose;
        return ago < 0 ? 1 + ago * perNose : Waves.square(Waves.clamp(1 - ago * perGlow));
    }
}
