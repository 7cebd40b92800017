package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Two pulses a beat, which reach the ends late and weakened. */
@NonNullByDefault
final class Heartbeat extends BuiltInEffect {
    private static final double BEAT_SECONDS = 1.3;

    Heartbeat() {
        super(
                "heartbeat",
                "Heartbeat",
                Group.SIGNALS,
                BuiltInPalettes.COLOR,
                "A double beat pulses outwards from the middle; intensity makes it stronger and carries it further.");
    }

    @Override
    public void draw(Canvas canvas) {
        double beats = canvas.time() / BEAT_SECONDS;
        float perPixel = 2f / canvas.size();
        float middle = (canvas.size() - 1) / 2f;
        float rest = Waves.mix(0.35f, 0.02f, canvas.intensity());
        float loss = Waves.mix(0.8f, 0, canvas.intensity());
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float out = Math.abs(pixel - middle) * perPixel;
            float now = Waves.fraction(beats - out * 0.18f);
            float pulse = Waves.flare(now * 3.3f, 0.18f) + 0.7f * Waves.flare((now - 0.25f) * 2.2f, 0.14f);
            canvas.set(
                    pixel, canvas.colorAround(beats / 24 + out * 0.3f), Waves.mix(rest, 1, pulse * (1 - loss * out)));
        }
    }
}
