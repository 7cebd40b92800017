package org.openhab.binding.ledstrip.internal.model.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** The points of a free shape from the top down, and the cells that they fall into when seen from the front. */
@NonNullByDefault
final class Points {
    private static final int AXES = 3;

    /** Points that are evenly spaced keep their own columns and rows, if that makes no more cells a point than this. */
    private static final int MOST_CELLS_A_POINT = 4;

    /** How far a point may lie from its cell's middle and still count as evenly spaced, in cells. */
    private static final double SLACK = 0.05;

    /** A cube whose sides differ by rounding must not fall over. */
    private static final double TALLER = 1.1;

    private final double[] extent = new double[AXES];
    private final float[][] shares = new float[AXES][];
    private final boolean standsOnZ;
    private final int[] source;
    private final int width;
    private final int height;
    private final boolean fillAGrid;
    private final int[] pixelInCell;

    /** @param upright whether z points up; null if that depends on whether the shape is tallest along z */
    Points(double[][] places, @Nullable Boolean upright) {
        int count = places.length;
        for (int axis = 0; axis < AXES; axis++) {
            shares[axis] = scaled(places, axis);
        }
        standsOnZ = upright != null ? upright : extent[2] > TALLER * Math.max(extent[0], extent[1]);
        double tall = extent[standsOnZ ? 2 : 1];
        int columns = evenSteps(shares[0]);
        int rows = evenSteps(shares[standsOnZ ? 2 : 1]);
        boolean even = columns > 0 && rows > 0 && (long) columns * rows <= (long) MOST_CELLS_A_POINT * count;
        width = even ? columns : cells(count, extent[0], tall);
        height = even ? rows : cells(count, tall, extent[0]);
        source = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(point -> even ? row(point) : down(point))
                        .thenComparingDouble(point -> along(0, point))
                        .thenComparingDouble(point -> along(standsOnZ ? 1 : 2, point)))
                .mapToInt(Integer::intValue)
                .toArray();
        for (float[] axis : shares) {
            float[] unsorted = axis.clone();
            for (int pixel = 0; pixel < count; pixel++) {
                axis[pixel] = unsorted[source[pixel]];
            }
        }
        pixelInCell = new int[width * height];
        Arrays.fill(pixelInCell, Layout.NONE);
        for (int pixel = count - 1; pixel >= 0; pixel--) {
            pixelInCell[row(pixel) * width + column(pixel)] = pixel;
        }
        fillAGrid = even
                && extent[2] == 0
                && (extent[0] > 0 || extent[1] > 0 || count == 1)
                && count == pixelInCell.length
                && IntStream.of(pixelInCell).allMatch(pixel -> pixel != Layout.NONE);
    }

    private float[] scaled(double[][] places, int axis) {
        double[] values = Arrays.stream(places)
                .mapToDouble(place -> axis < place.length ? place[axis] : 0)
                .toArray();
        double least = Arrays.stream(values).min().orElse(0);
        extent[axis] = Arrays.stream(values).max().orElse(0) - least;
        float[] scaled = new float[values.length];
        for (int point = 0; point < values.length; point++) {
            scaled[point] = extent[axis] == 0 ? 0.5f : (float) ((values[point] - least) / extent[axis]);
        }
        return scaled;
    }

    /** How many evenly spaced places the shares lie on, or 0 if they do not. */
    private static int evenSteps(float[] shares) {
        float[] sorted = shares.clone();
        Arrays.sort(sorted);
        double least = IntStream.range(1, sorted.length)
                .mapToDouble(point -> sorted[point] - sorted[point - 1])
                .filter(gap -> gap > 1e-6)
                .min()
                .orElse(0);
        if (least == 0) {
            return 1;
        }
        // Each gap is counted by itself, since the rounding in a file would add up over many.
        long steps = IntStream.range(1, sorted.length)
                .mapToLong(point -> Math.round((sorted[point] - sorted[point - 1]) / least))
                .sum();
        boolean even = IntStream.range(0, sorted.length)
                .mapToDouble(point -> (double) sorted[point] * steps)
                .allMatch(place -> Math.abs(place - Math.rint(place)) <= SLACK);
        return even ? (int) steps + 1 : 0;
    }

    /** How many square cells lie along one side, when there are about as many cells as points. */
    private static int cells(int count, double side, double otherSide) {
        return side == 0 ? 1 : (int) Math.max(1, Math.min(count, Math.rint(Math.sqrt(count * side / otherSide))));
    }

    /** Which of the given points a pixel is. */
    int source(int pixel) {
        return source[pixel];
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    boolean fillAGrid() {
        return fillAGrid;
    }

    float along(int axis, int pixel) {
        return shares[axis][pixel];
    }

    /** @param sign -1 to turn every axis round */
    Points some(int[] pixels, int sign) {
        return new Points(
                IntStream.of(pixels)
                        .mapToObj(pixel -> IntStream.range(0, AXES)
                                .mapToDouble(axis -> sign * along(axis, pixel) * extent[axis])
                                .toArray())
                        .toArray(double[][]::new),
                standsOnZ);
    }

    float down(int pixel) {
        return standsOnZ ? 1 - shares[2][pixel] : shares[1][pixel];
    }

    int column(int pixel) {
        return Math.round(shares[0][pixel] * (width - 1));
    }

    int row(int pixel) {
        return Math.round(down(pixel) * (height - 1));
    }

    int pixelIn(int cell) {
        return pixelInCell[cell];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Points points
                && standsOnZ == points.standsOnZ
                && Arrays.equals(extent, points.extent)
                && Arrays.deepEquals(shares, points.shares);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(shares);
    }
}
