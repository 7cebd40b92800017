package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** A head and its tail on a ring, so that it leaves one end as it enters the other. */
@NonNullByDefault
final class Comet extends BuiltInEffect {
    private static final double LAP_SECONDS = 3;
    private static final int SHORTEST_RING = 12;

    Comet() {
        super(
                "comet",
                "Comet",
                Group.MOTION,
                BuiltInPalettes.COLOR,
                "A bright head circles the strip with a fading tail; intensity lengthens the tail.");
    }

    @Override
    public void draw(Canvas canvas) {
        int ring = Math.max(SHORTEST_RING, canvas.size());
        double laps = canvas.time() / (LAP_SECONDS * Scale.slowdown(canvas));
        float head = Waves.fraction(laps) * ring;
        float perTail = 1 / (ring * Waves.mix(0.2f, 0.8f, canvas.intensity()));
        float nose = Math.max(1, Scale.of(canvas));
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float behind = head - pixel < 0 ? head - pixel + ring : head - pixel;
            float faded = Waves.clamp((behind - nose) * perTail);
            if (faded < 1) {
                float level = Waves.clamp(behind / nose) * (1 - faded) * (1 - 0.3f * faded);
                canvas.set(pixel, canvas.colorAround(laps / 5 - faded * 0.5), level);
            }
        }
    }
}
