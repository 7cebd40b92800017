package org.openhab.binding.ledstrip.internal.library.maps;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * Equal panels on one wire that form a larger one.
 *
 * @param order how the wire goes from panel to panel
 * @param turned whether the panels of every second run hang upside down, which keeps their cables short
 */
@NonNullByDefault
public record Tiles(int across, int down, Wiring order, boolean turned) {
    /**
     * @param width of them all
     * @param each the wiring within a panel
     * @throws InvalidInputException if the LEDs do not fill them
     */
    public Layout layOut(int leds, int width, Wiring each) {
        if (leds % width != 0) {
            throw new InvalidInputException(Message.of("tiles.width-leds-do", width, leds));
        }
        int height = leds / width;
        if (width % across != 0 || height % down != 0) {
            throw new InvalidInputException(Message.of("tiles.tiles-x-leds", across, down, width, height));
        }
        int columns = width / across;
        int rows = height / down;
        int[] ledOfCell = new int[leds];
        Arrays.setAll(ledOfCell, cell -> {
            int column = cell % width;
            int row = cell / width;
            int first = order.placeOf(column / columns, row / rows, across, down) * columns * rows;
            boolean upsideDown = turned && order.runOf(column / columns, row / rows, across, down) % 2 == 1;
            return first
                    + (upsideDown
                            ? each.placeOf(columns - 1 - column % columns, rows - 1 - row % rows, columns, rows)
                            : each.placeOf(column % columns, row % rows, columns, rows));
        });
        return Layout.grid(width, ledOfCell);
    }
}
