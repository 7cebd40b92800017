package org.openhab.binding.ledstrip.internal.render.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.FileChoice;
import org.openhab.binding.ledstrip.internal.library.pictures.Picture;
import org.openhab.binding.ledstrip.internal.library.pictures.PictureFolder;
import org.openhab.binding.ledstrip.internal.library.pictures.Raster;

/** A text that is filled in and set in one font: columns of glyphs, and the icons and graphs between them. */
@NonNullByDefault
final class Line implements Template.Pieces {
    /** Many long values in one text could otherwise make millions. */
    private static final int MOST_COLUMNS = 16_384;

    private final Font font;
    private final int iconRows;
    private final Map<String, Picture> pictures;
    private final List<Icon> icons = new ArrayList<>();
    private final List<Plot> plots = new ArrayList<>();
    private final int graphColumns;
    private byte[] columns = new byte[64];
    private int next;
    private int width;

    private record Icon(Picture picture, int left, int width) {}

    private record Plot(Graph graph, int left) {}

    /** @param rows how many the panel has, since an icon cannot lose one as most letters can */
    Line(Font font, int rows, Map<String, Picture> pictures, int graphColumns) {
        this.graphColumns = graphColumns;
        this.font = font;
        this.iconRows = Math.min(rows, font.rows());
        this.pictures = pictures;
    }

    @Override
    public void text(String text) {
        if (next < MOST_COLUMNS) {
            for (byte[] glyph : font.glyphsOf(text)) {
                int left =
                        advance(glyph.length, IntStream.range(0, glyph.length).anyMatch(column -> glyph[column] != 0));
                System.arraycopy(glyph, 0, columns, left, glyph.length);
            }
        }
    }

    @Override
    public void icon(String id) {
        Picture picture = FileChoice.find(id, PictureFolder.ENDINGS, pictures.keySet())
                .map(pictures::get)
                .orElse(null);
        if (picture == null) {
            text("\uFFFD");
        } else if (next < MOST_COLUMNS) {
            int wide = picture.columnsAt(iconRows);
            icons.add(new Icon(picture, advance(wide, true), wide));
        }
    }

    @Override
    public void graph(Graph graph) {
        if (next < MOST_COLUMNS) {
            plots.add(new Plot(graph, advance(graphColumns, true)));
        }
    }

    int graphs() {
        return plots.size();
    }

    /** Makes room for a glyph and returns where it starts. Spaces at the ends take none, so the rest is centred. */
    private int advance(int wide, boolean visible) {
        int left = next;
        if (left + wide > columns.length) {
            columns = Arrays.copyOf(columns, 2 * (left + wide));
        }
        width = visible ? left + wide : width;
        next = width == 0 ? 0 : left + wide + 1;
        return left;
    }

    int width() {
        return width;
    }

    /**
     * Paints it in the middle rows, and returns when an icon that shows next moves.
     *
     * @param inks the colours from its left end to its right
     */
    double paint(Raster onto, int left, int scale, int[] inks, double seconds) {
        // With a row too few, the normal font gives up its accents and the small one its tails.
        int spare = onto.height() - font.rows() * scale;
        int top = font == Font.SMALL ? spare / 2 : Math.floorDiv(spare, 2);
        for (int column = Math.max(0, -left / scale);
                column < width && left + column * scale < onto.width();
                column++) {
            int ink = Raster.OPAQUE | inks[column * (inks.length - 1) / Math.max(1, width - 1)];
            for (int row = 0; row < font.rows(); row++) {
                if ((columns[column] >> row & 1) != 0) {
                    onto.fill(left + column * scale, top + row * scale, scale, scale, ink);
                }
            }
        }
        for (int index = 0; index < plots.size(); index++) {
            Plot plot = plots.get(index);
            plot.graph.paint(onto, left + plot.left * scale, graphColumns * scale, inks);
        }
        double movesAt = Double.POSITIVE_INFINITY;
        for (int index = 0; index < icons.size(); index++) {
            Icon icon = icons.get(index);
            onto.paint(
                    icon.picture.frameAt(seconds),
                    left + icon.left * scale,
                    Math.max(0, top),
                    icon.width * scale,
                    iconRows * scale);
            movesAt = Math.min(movesAt, icon.picture.changesAfter(seconds));
        }
        return movesAt;
    }
}
