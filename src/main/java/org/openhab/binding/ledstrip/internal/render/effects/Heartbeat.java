package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Two pulses a beat, which reach the ends late and weakened. */
@NonNullByDefault
final class Heartbeat extends TwofoldEffect {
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
    void drawLine(Canvas canvas) {
        double beats = canvas.time() / BEAT_SECONDS;
        float perPixel = 2f / canvas.size();
        float middle = (canvas.size() - 1) / 2f;
        float rest = Waves.mix(0.35f, 0.02f, canvas.intensity());
        float loss = Waves.mix(0.8f, 0, canvas.intensity());
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float out = Math.abs(pixel - middle) * perPixel;
            // Each beat is a wave with a sharp front, over a throb of the whole.
            float wave = pulse(beats - out * 0.42f) * (1 - loss * out);
            float level = Math.max(wave, 0.45f * pulse(beats) * (1 - 0.7f * out));
            canvas.set(pixel, canvas.colorAround(beats / 24 + out * 0.3f), Waves.mix(rest, 1, level));
        }
    }

    private static float pulse(double beats) {
        float now = Waves.fraction(beats);
        return Waves.flare(now * 4.2f, 0.15f) + 0.7f * Waves.flare((now - 0.24f) * 2.8f, 0.12f);
    }

    @Override
    void drawPicture(Canvas canvas) {
        double beats = canvas.time() / BEAT_SECONDS;
        float beat = pulse(beats);
        float strength = Waves.mix(0.3f, 1, canvas.intensity());
        float radius =
                Math.max(1.5f, 0.42f * Math.min(canvas.width(), canvas.height())) * (1 - 0.35f * strength * (1 - beat));
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float beside = Math.abs(Plane.right(canvas, pixel)) / radius;
            // A circle whose sides are lifted is a heart; its outline is at 1.
            float out = Waves.length(
                    beside * 0.9f,
                    1.15f * Plane.below(canvas, pixel) / radius
                            + 0.75f * (float) Math.sqrt(Math.min(beside, 1.2f))
                            - 0.4f);
            float heart = Waves.clamp((1 - out) * radius + 0.5f);
            float far = Waves.length(Plane.right(canvas, pixel), Plane.below(canvas, pixel)) / Plane.unit(canvas);
            float echo = 0.4f * strength * pulse(beats - far * 0.2f) / (1 + 0.4f * far);
            canvas.set(
                    pixel,
                    canvas.colorAround(beats / 24 + far * 0.2f),
                    Waves.mix(echo, Waves.mix(0.55f, 1, beat), heart));
        }
    }
}
