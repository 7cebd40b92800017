package org.openhab.binding.ledstrip.internal.library.pictures;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A rectangle of {@code 0xAARRGGBB} colours. Painting outside it is ignored, and nothing allocates. */
@NonNullByDefault
public final class Raster {
    public static final int CLEAR = 0;
    public static final int OPAQUE = 0xFF000000;

    private final int width;
    private final int height;
    private final int[] colors;

    public Raster(int width, int height) {
        this.width = width;
        this.height = height;
        this.colors = new int[width * height];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int get(int column, int row) {
        return colors[row * width + column];
    }

    public void set(int column, int row, int argb) {
        if (column >= 0 && column < width && row >= 0 && row < height) {
            colors[row * width + column] = argb;
        }
    }

    public void clear() {
        Arrays.fill(colors, CLEAR);
    }

    public void fill(int left, int top, int columns, int rows, int argb) {
        for (int row = top; row < Math.min(height, top + rows); row++) {
            for (int column = left; column < Math.min(width, left + columns); column++) {
                set(column, row, argb);
            }
        }
    }

    Raster scaledTo(int columns, int rows) {
        Raster scaled = new Raster(columns, rows);
        scaled.paint(this, 0, 0, columns, rows);
        return scaled;
    }

    /** Paints all of {@code source} into a rectangle. Each cell gets the mean of the light that it covers. */
    public void paint(Raster source, int left, int top, int columns, int rows) {
        for (int row = Math.max(0, -top); row < Math.min(rows, height - top); row++) {
            for (int column = Math.max(0, -left); column < Math.min(columns, width - left); column++) {
                set(left + column, top + row, source.mean(column, columns, row, rows));
            }
        }
    }

    /** Squares stand for light, so that fine detail does not turn dark. */
    private int mean(int column, int columns, int row, int rows) {
        double red = 0;
        double green = 0;
        double blue = 0;
        double cover = 0;
        for (int y = (int) ((long) row * height / rows); (long) y * rows < (row + 1L) * height; y++) {
            long tall = overlap(y, rows, row, height);
            for (int x = (int) ((long) column * width / columns); (long) x * columns < (column + 1L) * width; x++) {
                int argb = get(x, y);
                double weight = (double) tall * overlap(x, columns, column, width) * (argb >>> 24);
                red += weight * squared(argb >> 16);
                green += weight * squared(argb >> 8);
                blue += weight * squared(argb);
                cover += weight;
            }
        }
        if (cover == 0) {
            return CLEAR;
        }
        int alpha = (int) Math.round(cover / colors.length);
        return alpha << 24 | root(red / cover) << 16 | root(green / cover) << 8 | root(blue / cover);
    }

    /** How much two cells of different lengths, each counted from the same end, have in common. */
    private static long overlap(long one, int oneLength, long other, int otherLength) {
        return Math.min((one + 1) * oneLength, (other + 1) * otherLength)
                - Math.max(one * oneLength, other * otherLength);
    }

    private static int squared(int channel) {
        return (channel & 0xFF) * (channel & 0xFF);
    }

    private static int root(double light) {
        return (int) (Math.sqrt(light) + 0.5);
    }
}
