package org.openhab.binding.ledstrip.internal.library.maps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;

/** What a file of {@code maps/} holds. */
@NonNullByDefault
public interface LedMap {
    /** The highest LED number that it names. */
    int highestLed();

    /**
     * @param leds more than {@link #highestLed}
     * @param width the light's own parameter, for a file that has none; 0 if it is not set
     */
    Layout layOut(int leds, int width);

    /** Pixelblaze's list: a point for each LED. */
    record OfPoints(Layout layout) implements LedMap {
        @Override
        public int highestLed() {
            return layout.size() - 1;
        }

        @Override
        public Layout layOut(int leds, int width) {
            return layout;
        }
    }

    /**
     * WLED's ledmap: an LED for each cell, in rows from the top left.
     *
     * @param named the LEDs, as one line
     * @param columns 0 if the file does not say; likewise {@code rows}
     */
    record OfCells(Layout named, int columns, int rows) implements LedMap {
        @Override
        public int highestLed() {
            return IntStream.range(0, named.size()).map(named::led).max().orElse(0);
        }

        @Override
        public Layout layOut(int leds, int width) {
            int across = columns > 0
                    ? columns
                    : width > 0 ? width : rows > 0 ? roundedUp(rows) : Math.max(leds, named.size());
            int[] ledOfCell = new int[across * (rows > 0 && (columns > 0 || width == 0) ? rows : roundedUp(across))];
            // As in WLED, the cells past a short map keep their own number.
            Arrays.setAll(
                    ledOfCell,
                    cell -> cell < named.size()
                            ? named.led(cell)
                            : cell < leds && named.pixelOf(cell) == Layout.NONE ? cell : Layout.NONE);
            return Layout.grid(across, ledOfCell);
        }

        private int roundedUp(int side) {
            return (named.size() + side - 1) / side;
        }
    }
}
