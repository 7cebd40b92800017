package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/**
 * A light seen from the front, for effects that are made for panels. A place is two shares from 0 to 1: across from the
 * left, and down from the top. A strip lies across, or stands upright with its start at the bottom.
 */
@NonNullByDefault
final class Plane {
    private static final double MODEL_PIXELS = 16 * 16;
    /** The points of a free shape lie further apart than its cells. */
    private static final float SMALLEST_FREE_RADIUS = 1.4f;

    private Plane() {}

    static boolean isLine(Canvas canvas) {
        return canvas.shape() == Canvas.Shape.LINE;
    }

    /** How many pixels make one unit: a square panel is 2 units wide, and a strip of 60 LEDs 4. */
    static float unit(Canvas canvas) {
        return isLine(canvas)
                ? 15 * Scale.of(canvas)
                : (float) Math.sqrt((double) canvas.width() * canvas.height()) / 2;
    }

    /** How large small things are, in pixels: 1 on 60 LEDs and on 16 × 16, and 2 on 240 LEDs and on 64 × 64. */
    static float grain(Canvas canvas) {
        return isLine(canvas) ? Scale.of(canvas) : (float) Math.sqrt(Math.sqrt(canvas.size() / MODEL_PIXELS));
    }

    /** The share of the width that so many pixels take. */
    static float across(Canvas canvas, float pixels) {
        return pixels / Math.max(Scale.FEWEST_LEDS, canvas.width() - 1);
    }

    /** The share of the height that so many pixels take. */
    static float down(Canvas canvas, float pixels) {
        return pixels / Math.max(1, canvas.height() - 1);
    }

    /** How many pixels to the right of the middle this one is. */
    static float right(Canvas canvas, int pixel) {
        return (canvas.x(pixel) - 0.5f) * (canvas.width() - 1);
    }

    /** How many pixels below the middle this one is. */
    static float below(Canvas canvas, int pixel) {
        return (canvas.down(pixel) - 0.5f) * (canvas.height() - 1);
    }

    static void fill(Canvas canvas, int rgb, float level) {
        Brush.bar(canvas, 0, canvas.size(), rgb, level);
    }

    /** Like {@link #dot}, on a strip that stands. */
    static void uprightDot(Canvas canvas, float across, float down, float radius, int rgb, float level) {
        dot(canvas, isLine(canvas) ? 1 - down : across, down, radius, rgb, level);
    }

    /** Adds a soft dot with a radius in pixels. A strip shows it however far down it is. */
    static void dot(Canvas canvas, float across, float down, float radius, int rgb, float level) {
        if (canvas.shape() == Canvas.Shape.FREE) {
            freeDot(canvas, across, down, Math.max(SMALLEST_FREE_RADIUS, radius), rgb, level);
            return;
        }
        int width = canvas.width();
        float reach = Math.max(1, radius);
        float x = across * (width - 1);
        float y = down * (canvas.height() - 1);
        int lastRow = Math.min(canvas.height() - 1, (int) (y + reach));
        int lastColumn = Math.min(width - 1, (int) (x + reach));
        for (int row = Math.max(0, (int) (y - reach + 1)); row <= lastRow; row++) {
            float rowLevel = level * Waves.peak(row - y, reach);
            for (int column = Math.max(0, (int) (x - reach + 1)); column <= lastColumn; column++) {
                canvas.add(row * width + column, rgb, rowLevel * Waves.peak(column - x, reach));
            }
        }
    }

    private static void freeDot(Canvas canvas, float across, float down, float reach, int rgb, float level) {
        int columns = canvas.width() - 1;
        int rows = canvas.height() - 1;
        for (int pixel = firstFrom(canvas, down * rows - reach - 1); pixel < canvas.size(); pixel++) {
            float below = (canvas.down(pixel) - down) * rows;
            if (below > reach + 1) {
                return;
            }
            float beside = (canvas.x(pixel) - across) * columns;
            if (Math.abs(beside) < reach) {
                canvas.add(pixel, rgb, level * Waves.peak(below, reach) * Waves.peak(beside, reach));
            }
        }
    }

    /** Pixels count from the top down, so the first of a row is found by halving. */
    private static int firstFrom(Canvas canvas, float row) {
        int low = 0;
        int high = canvas.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (canvas.row(middle) < row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
