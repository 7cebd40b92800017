package org.openhab.binding.ledstrip.internal.library.maps;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;

/**
 * A strip in a chain's panel whose controller takes plain rows, and knows the wiring itself.
 *
 * @param first the chain's number for its first LED
 * @param own the strip's layout, by which its frames are put into rows on their way out
 */
@NonNullByDefault
public record MatrixPart(int first, Layout own) {
    /** The panel in which each of these keeps its cells, and gets them in rows from the top left. */
    public static Layout within(Layout panel, List<MatrixPart> parts) {
        if (parts.isEmpty()) {
            return panel;
        }
        int[] ledOfCell = IntStream.range(0, panel.size()).map(panel::led).toArray();
        for (MatrixPart part : parts) {
            int[] cells = IntStream.range(part.first, part.first + part.own.size())
                    .map(panel::pixelOf)
                    .sorted()
                    .toArray();
            for (int pixel = 0; pixel < cells.length; pixel++) {
                ledOfCell[cells[pixel]] = part.first + part.own.led(pixel);
            }
        }
        return Layout.grid(panel.width(), ledOfCell);
    }
}
