package org.openhab.binding.ledstrip.internal.render.display;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.pictures.Picture;
import org.openhab.binding.ledstrip.internal.library.pictures.Raster;
import org.openhab.binding.ledstrip.internal.model.Values;

/** A picture in the middle of a panel, as large as fits in its own proportions. */
@NonNullByDefault
public final class PictureDisplay implements Display {
    private final Picture picture;
    private final Raster panel;
    private final int columns;
    private final int rows;
    private double movesAt = Double.NEGATIVE_INFINITY;

    public PictureDisplay(Picture picture, int width, int height) {
        this.picture = picture;
        this.panel = new Raster(width, height);
        // A line has no proportions to keep, and would show a single pixel.
        this.columns = height == 1 ? width : Math.min(width, picture.columnsAt(height));
        this.rows = picture.columnsAt(height) <= width ? height : Math.min(height, picture.rowsAt(width));
    }

    @Override
    public Raster drawAt(double seconds, Values values) {
        if (seconds >= movesAt) {
            panel.paint(
                    picture.frameAt(seconds),
                    (panel.width() - columns) / 2,
                    (panel.height() - rows) / 2,
                    columns,
                    rows);
            movesAt = picture.changesAfter(seconds);
        }
        return panel;
    }

    @Override
    public double movesAt() {
        return movesAt;
    }
}
