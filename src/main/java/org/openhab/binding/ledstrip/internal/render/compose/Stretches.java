package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Which neighbours show one animation at one brightness. A frame draws such a stretch from plain arrays, where asking
 * each {@link Led} would mostly wait for memory.
 */
@NonNullByDefault
final class Stretches {
    private final int[] pixels;
    /** Whether an LED is known to go with the one before it. */
    private final boolean[] joined;

    Stretches(int leds) {
        pixels = new int[leds];
        joined = new boolean[leds + 1];
    }

    /** For an LED that has changed. */
    void cutOut(int led) {
        joined[led] = false;
        joined[led + 1] = false;
    }

    /** The LED after the stretch that starts at {@code first}. Those that have come to go with it join it for good. */
    int endOf(int first, Paint.Moving paint, Led[] leds, long now) {
        pixels[first] = paint.pixel();
        int end = first + 1;
        while (joined[end] || (end < leds.length && join(end, paint.animation(), leds, now))) {
            end++;
        }
        return end;
    }

    private boolean join(int led, Animation animation, Led[] leds, long now) {
        Paint.Moving paint = leds[led].unmixed(now);
        if (paint != null && paint.animation().equals(animation) && leds[led].dimsLike(leds[led - 1], now)) {
            pixels[led] = paint.pixel();
            joined[led] = true;
        }
        return joined[led];
    }

    /** The pixel of each LED that is in a stretch. */
    int[] pixels() {
        return pixels;
    }
}
