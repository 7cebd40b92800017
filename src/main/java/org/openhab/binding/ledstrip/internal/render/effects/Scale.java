package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** How a picture made for 60 LEDs fits another length. */
@NonNullByDefault
final class Scale {
    private static final double MODEL_LEDS = 60;
    static final int FEWEST_LEDS = 10;

    private Scale() {}

    /** A strip four times as long gets shapes twice as wide, and twice as many: this factor. */
    static float of(Canvas canvas) {
        return (float) Math.sqrt(Math.max(FEWEST_LEDS, canvas.size()) / MODEL_LEDS);
    }

    /** How much longer a trip from end to end takes. A short strip does not hurry, which would look frantic. */
    static float slowdown(Canvas canvas) {
        return Math.max(0.9f, of(canvas));
    }

    /** How many things to draw, when 60 LEDs get {@code fewest} at intensity 0 and {@code most} at 1. */
    static int count(Canvas canvas, float fewest, float most) {
        return Math.max(1, Math.round(Waves.mix(fewest, most, canvas.intensity()) * of(canvas)));
    }

    /** How many times as many things a long strip needs to look as full as a short one. */
    static float crowd(Canvas canvas) {
        return Math.max(1, of(canvas));
    }

    /** How many parts a strip has for what falls or piles up, which would leave most of a long one dark. */
    static int sections(Canvas canvas) {
        return (int) crowd(canvas);
    }
}
