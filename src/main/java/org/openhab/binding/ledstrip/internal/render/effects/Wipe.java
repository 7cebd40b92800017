package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Two edges that cross the strip in turn: one lights, one clears. */
@NonNullByDefault
final class Wipe extends BuiltInEffect {
    private static final double ROUND_SECONDS = 5;

    Wipe() {
        super(
                "wipe",
                "Wipe",
                Group.MOTION,
                BuiltInPalettes.COLOR,
                "Color fills the strip from the start, then darkness follows it; intensity softens the edge.");
    }

    @Override
    public void draw(Canvas canvas) {
        double rounds = canvas.time() / (ROUND_SECONDS * Scale.slowdown(canvas));
        float now = Waves.fraction(rounds);
        float edge = 1 + canvas.size() * 0.6f * Waves.square(canvas.intensity());
        float path = canvas.size() - 1 + edge;
        float lit = Waves.clamp(now / 0.4f) * path;
        float cleared = Waves.clamp((now - 0.55f) / 0.4f) * path;
        float perEdge = 1 / edge;
        double color = Math.floor(rounds) * 0.382;
        double perPixel = 0.2 / canvas.size();
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float level = Waves.clamp((lit - pixel) * perEdge) - Waves.clamp((cleared - pixel) * perEdge);
            canvas.set(pixel, canvas.colorAround(color + pixel * perPixel), level);
        }
    }
}
