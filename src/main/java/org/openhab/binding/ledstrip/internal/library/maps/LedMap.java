package org.openhab.binding.ledstrip.internal.library.maps;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/** What a file of {@code maps/} holds. */
@NonNullByDefault
public interface LedMap {
    /** The highest LED number that it names. */
    int highestLed();

    /**
     * @param leds more than {@link #highestLed}
     * @param width the light's own parameter, for a file that has none; 0 if it is not set
     * @param panel how the light's wire runs through so many cells
     */
    Layout layOut(int leds, int width, IntFunction<Layout> panel);

    /** Pixelblaze's list or an xLights model: a point for each LED. */
    record OfPoints(Layout layout) implements LedMap {
        @Override
        public int highestLed() {
            return IntStream.range(0, layout.size()).map(layout::led).max().orElse(0);
        }

        @Override
        public Layout layOut(int leds, int width, IntFunction<Layout> panel) {
            return layout;
        }
    }

    /**
     * WLED's 2d-gaps.json, for a panel with holes.
     *
     * @param cells in rows from the top left: 1 for an LED, 0 for one that stays dark, and -1 where the wire has none
     */
    record OfGaps(List<Integer> cells) implements LedMap {
        /** Dark LEDs at the wire's end need not be counted, so {@link #layOut} has the last word. */
        @Override
        public int highestLed() {
            return Collections.frequency(cells, 1) - 1;
        }

        @Override
        public Layout layOut(int leds, int width, IntFunction<Layout> panel) {
            if (width == 0 || cells.size() % width != 0) {
                throw new InvalidInputException(Message.of("led-map.map-wled-d", cells.size()));
            }
            Layout full = panel.apply(cells.size());
            int[] ledOfCell = new int[cells.size()];
            int next = 0;
            for (int place = 0; place < ledOfCell.length; place++) {
                int cell = full.pixelOf(place);
                ledOfCell[cell] = cells.get(cell) > 0 ? next : Layout.NONE;
                next += cells.get(cell) < 0 ? 0 : 1;
            }
            if (IntStream.of(ledOfCell).anyMatch(led -> led >= leds)) {
                throw new InvalidInputException(Message.of("led-map.map-leds-dark", next, leds));
            }
            return Layout.grid(width, ledOfCell);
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
        public Layout layOut(int leds, int width, IntFunction<Layout> panel) {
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
