package org.openhab.binding.ledstrip.internal.library.maps;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The way that a wire takes through a grid: through a panel's LEDs, or through several panels. */
@NonNullByDefault
public record Wiring(Runs runs, Corner origin) {
    /** In a zigzag, every second run comes back. */
    public enum Runs {
        ROWS_ZIGZAG,
        ROWS,
        COLUMNS_ZIGZAG,
        COLUMNS
    }

    /** Where the wire starts, seen from the front. */
    public enum Corner {
        TOP_LEFT,
        TOP_RIGHT,
        BOTTOM_LEFT,
        BOTTOM_RIGHT
    }

    /** How many cells the wire has passed when it reaches this one. */
    int placeOf(int column, int row, int width, int height) {
        int length = inRows() ? width : height;
        int run = runOf(column, row, width, height);
        int along = inRows() ? across(column, width) : down(row, height);
        boolean comesBack = run % 2 == 1 && (runs == Runs.ROWS_ZIGZAG || runs == Runs.COLUMNS_ZIGZAG);
        return run * length + (comesBack ? length - 1 - along : along);
    }

    /** Which of the wire's rows or columns a cell is in. */
    int runOf(int column, int row, int width, int height) {
        return inRows() ? down(row, height) : across(column, width);
    }

    private boolean inRows() {
        return runs == Runs.ROWS || runs == Runs.ROWS_ZIGZAG;
    }

    private int across(int column, int width) {
        return origin == Corner.TOP_RIGHT || origin == Corner.BOTTOM_RIGHT ? width - 1 - column : column;
    }

    private int down(int row, int height) {
        return origin == Corner.BOTTOM_LEFT || origin == Corner.BOTTOM_RIGHT ? height - 1 - row : row;
    }
}
