package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Palette;

/** Adds shapes at places between pixels, so that they glide instead of hopping. Places are in pixels. */
@NonNullByDefault
final class Brush {
    private Brush() {}

    /** The place that is {@code share} of the way from the first pixel to the last. */
    static float place(Canvas canvas, float share) {
        return share * (canvas.size() - 1);
    }

    /** A soft dot. */
    static void spot(Canvas canvas, float center, float radius, int rgb, float level) {
        streak(canvas, center, center, radius, rgb, level);
    }

    /** A soft dot at {@code head} that fades out towards {@code tail}. */
    static void streak(Canvas canvas, float head, float tail, float radius, int rgb, float level) {
        // Anything narrower would vanish between two pixels.
        float reach = radius < 1 ? 1 : radius;
        float below = reach + (tail < head ? head - tail : 0);
        float above = reach + (tail > head ? tail - head : 0);
        float perBelow = 1 / below;
        float perAbove = 1 / above;
        int last = Math.min(canvas.size() - 1, (int) (head + above));
        for (int pixel = Math.max(0, (int) (head - below + 1)); pixel <= last; pixel++) {
            float away = pixel < head ? (head - pixel) * perBelow : (pixel - head) * perAbove;
            canvas.add(pixel, rgb, level * Waves.ease(1 - away));
        }
    }

    /** A block with sharp ends; pixel n reaches from n to n + 1. */
    static void bar(Canvas canvas, float from, float to, int rgb, float level) {
        int last = Math.min(canvas.size() - 1, (int) to);
        for (int pixel = Math.max(0, (int) from); pixel <= last; pixel++) {
            canvas.add(pixel, rgb, level * (Waves.clamp(to - pixel) - Waves.clamp(from - pixel)));
        }
    }

    /** The colour on its way to white, as something hot or wet looks. */
    static int whiten(int rgb, float share) {
        return Palette.blend(rgb, 0xFFFFFF, share);
    }
}
