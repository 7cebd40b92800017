package org.openhab.binding.ledstrip.effect;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One frame of one light, as an effect sees it. Colours are {@code 0xRRGGBB} as on a screen, and levels run from 0 to
 * 1 as the eye sees them; the light's brightness, gamma and the current limit come afterwards.
 */
@NonNullByDefault
public interface Canvas {
    /** How the pixels of a light are arranged. */
    enum Shape {
        /** One row. */
        LINE,
        /** Full rows, counted from the top left: the pixel is {@code row * width + column}. */
        GRID,
        /** Points anywhere on a plane or in space, counted from the top down. */
        FREE
    }

    /** How many pixels the light has; at least 1. */
    int size();

    /** How its pixels are arranged. It is a line unless the effect's {@link Spread} is {@link Spread#SHAPE}. */
    default Shape shape() {
        return Shape.LINE;
    }

    /** How many columns it has, seen from the front. A free shape has about as many cells as pixels. */
    default int width() {
        return size();
    }

    /** How many rows it has. Cells are square, so width and height give the light's proportions. */
    default int height() {
        return 1;
    }

    /** A pixel's column, from 0 at the left. */
    default int column(int pixel) {
        return pixel;
    }

    /** A pixel's row, from 0 at the top. */
    default int row(int pixel) {
        return 0;
    }

    /**
     * The pixel in a cell, or -1 if there is none, which {@link #set} and {@link #add} ignore. On a free shape several
     * pixels can share a cell, so to reach them all, go through the pixels and ask where each is.
     */
    default int pixelAt(int column, int row) {
        return row == 0 && column >= 0 && column < size() ? column : -1;
    }

    /** A pixel's position from 0 at the left to 1 at the right. Along an axis with no extent, all are at 0.5. */
    default float x(int pixel) {
        return size() == 1 ? 0.5f : (float) pixel / (size() - 1);
    }

    /** A pixel's position from 0 at the top to 1 at the bottom; on a 3D map, along the map's second axis. */
    default float y(int pixel) {
        return 0.5f;
    }

    /** A pixel's position from 0 to 1 along the third axis of a 3D map. */
    default float z(int pixel) {
        return 0.5f;
    }

    /** How far down a pixel is, from 0 to 1. It is {@link #y}, unless a 3D map is tallest along z and stands on that. */
    default float down(int pixel) {
        return y(pixel);
    }

    /**
     * The number that one of the light's values starts with, or NaN while it is unknown or no number. {@code ON} and
     * {@code OPEN} are 1, {@code OFF} and {@code CLOSED} 0. The name's letter case does not matter.
     */
    default double value(String name) {
        return Double.NaN;
    }

    /** The local time at this frame, in seconds since Monday 0:00. The light's speed does not act on it. */
    default double secondOfWeek() {
        return 0;
    }

    /** What the light hears at this frame. The light's speed does not act on it. */
    default Sound sound() {
        return Sound.SILENCE;
    }

    /**
     * Seconds since the effect started, running up to 8 times faster or slower by the light's speed. It grows for
     * years, so keep it a {@code double} until it is reduced to a cycle.
     */
    double time();

    /** How fast {@link #time} runs: 1 at the light's usual speed. */
    default double speed() {
        return 1;
    }

    /** The light's effect intensity, from 0 to 1; 0.5 unless the user changed it. */
    float intensity();

    /** Constant for a light and different between lights, so that two candles do not flicker in step. */
    int seed();

    /** The palette as a ramp: its first colour at 0 and below, its last at 1 and above. */
    int colorAlong(float position);

    /** The palette as a ring that closes without a seam and repeats with every whole number. */
    int colorAround(double position);

    /** Paints a pixel. One outside the canvas is ignored. */
    void set(int pixel, int rgb, float level);

    /** Adds light to a pixel. One outside the canvas is ignored. */
    void add(int pixel, int rgb, float level);
}
