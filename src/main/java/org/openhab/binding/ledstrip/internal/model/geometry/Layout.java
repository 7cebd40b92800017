package org.openhab.binding.ledstrip.internal.model.geometry;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where a light's pixels are, and which LED shows each. Pixels count in rows from the top left. A pixel of a grid may
 * have no LED, and an LED may show no pixel. Immutable, and no question allocates.
 */
@NonNullByDefault
public final class Layout {
    /** No pixel, or no LED. */
    public static final int NONE = -1;

    private static final int[] IN_ORDER = {};

    private final int width;
    private final int height;
    private final int size;
    private final int[] ledOfPixel;
    private final int[] pixelOfLed;
    private final @Nullable Points points;
    private final int hash;

    /** How the pixels are arranged. */
    public enum Kind {
        LINE,
        GRID,
        FREE
    }

    private Layout(int width, int height, int[] leds, @Nullable Points points) {
        this.width = width;
        this.height = height;
        this.size = points == null ? width * height : leds.length;
        this.points = points;
        boolean inOrder = IntStream.range(0, leds.length).allMatch(pixel -> leds[pixel] == pixel);
        this.ledOfPixel = inOrder ? IN_ORDER : leds.clone();
        this.pixelOfLed = new int[IntStream.of(ledOfPixel).max().orElse(NONE) + 1];
        Arrays.fill(pixelOfLed, NONE);
        // An LED that is named twice shows the later pixel, as in WLED.
        for (int pixel = ledOfPixel.length - 1; pixel >= 0; pixel--) {
            int led = ledOfPixel[pixel];
            if (led >= 0 && pixelOfLed[led] == NONE) {
                pixelOfLed[led] = pixel;
            } else {
                ledOfPixel[pixel] = NONE;
            }
        }
        this.hash = Objects.hash(width, height, Arrays.hashCode(ledOfPixel), points);
    }

    /** A plain strip. */
    public static Layout line(int pixels) {
        return grid(pixels, 1);
    }

    /** A grid whose LEDs run in rows from the top left. */
    public static Layout grid(int width, int height) {
        return new Layout(width, height, IN_ORDER, null);
    }

    /** @param leds the LED of each cell, in whole rows from the top left; negative for none */
    public static Layout grid(int width, int[] leds) {
        if (width < 1 || leds.length == 0 || leds.length % width != 0) {
            throw new IllegalArgumentException(leds.length + " cells are not whole rows of " + width + ".");
        }
        return new Layout(width, leds.length / width, leds, null);
    }

    /**
     * A shape from each LED's x, y and perhaps z, in any unit, with y growing downwards. Points that fill an evenly
     * spaced grid are that grid.
     */
    public static Layout of(double[][] pointOfLed) {
        return of(
                new Points(pointOfLed, null),
                IntStream.range(0, pointOfLed.length).toArray());
    }

    /** The same for a shape that stands along y however deep it is, with the LED at each of its points. */
    public static Layout standing(double[][] points, int[] leds) {
        return of(new Points(points, false), leds);
    }

    /** @param leds the LED at each of the points */
    private static Layout of(Points sorted, int[] leds) {
        int[] ledOfPixel = IntStream.range(0, leds.length)
                .map(pixel -> leds[sorted.source(pixel)])
                .toArray();
        return new Layout(sorted.width(), sorted.height(), ledOfPixel, sorted.fillAGrid() ? null : sorted);
    }

    /** Some of its pixels as a layout of their own, whose LEDs count from 0 in the order of those pixels. */
    Layout within(Area area) {
        int[] pixels = area.pixelsOf(this).toArray();
        int[] leds = new int[pixels.length];
        int next = 0;
        for (int index = 0; index < pixels.length; index++) {
            leds[index] = led(pixels[index]) == NONE ? NONE : next++;
        }
        return points == null ? grid(area.width(), leds) : of(points.some(pixels, 1), leds);
    }

    /** The layout to draw on so that reading its pixels from the last to the first turns the picture round. */
    public Layout turned() {
        int[] all = IntStream.range(0, size).toArray();
        return points == null ? this : of(points.some(all, -1), all);
    }

    /** A grid whose LEDs are not known yet, so that all stay dark. */
    public static Layout unknown() {
        return grid(1, new int[] {NONE});
    }

    public Kind kind() {
        return points != null ? Kind.FREE : height == 1 ? Kind.LINE : Kind.GRID;
    }

    /** Whether it is a line whose pixels are its LEDs in order. */
    public boolean isPlain() {
        return kind() == Kind.LINE && ledOfPixel.length == 0;
    }

    /** How many pixels it has. */
    public int size() {
        return size;
    }

    /** Its columns, seen from the front. */
    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The LED that shows a pixel, or {@link #NONE}. */
    public int led(int pixel) {
        return ledOfPixel.length == 0 ? pixel : ledOfPixel[pixel];
    }

    /** The pixel that an LED shows, or {@link #NONE}. */
    public int pixelOf(int led) {
        if (ledOfPixel.length == 0) {
            return led < size ? led : NONE;
        }
        return led < pixelOfLed.length ? pixelOfLed[led] : NONE;
    }

    /** The pixel in a cell, or {@link #NONE}. Of a free shape's pixels in one cell, it is the first. */
    public int pixelAt(int column, int row) {
        if (column < 0 || column >= width || row < 0 || row >= height) {
            return NONE;
        }
        return points == null ? row * width + column : points.pixelIn(row * width + column);
    }

    public int column(int pixel) {
        return points == null ? pixel % width : points.column(pixel);
    }

    public int row(int pixel) {
        return points == null ? pixel / width : points.row(pixel);
    }

    /** From 0 to 1; 0.5 where the layout has no extent that way. So are y and z. */
    public float x(int pixel) {
        return points == null ? share(pixel % width, width) : points.along(0, pixel);
    }

    public float y(int pixel) {
        return points == null ? share(pixel / width, height) : points.along(1, pixel);
    }

    public float z(int pixel) {
        return points == null ? 0.5f : points.along(2, pixel);
    }

    /** From 0 at the top to 1 at the bottom. It is y, unless a 3D map is tallest along z, which then points up. */
    public float down(int pixel) {
        return points == null ? y(pixel) : points.down(pixel);
    }

    private static float share(int place, int count) {
        return count == 1 ? 0.5f : (float) place / (count - 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Layout layout
                        && hash == layout.hash
                        && width == layout.width
                        && height == layout.height
                        && Arrays.equals(ledOfPixel, layout.ledOfPixel)
                        && Objects.equals(points, layout.points));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return kind() + " of " + width + " × " + height;
    }
}
