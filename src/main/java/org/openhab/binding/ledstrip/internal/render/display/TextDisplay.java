package org.openhab.binding.ledstrip.internal.render.display;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.library.pictures.Raster;
import org.openhab.binding.ledstrip.internal.model.Values;

/** A text on a panel: as large as fits and in the middle, or else scrolling. */
@NonNullByDefault
public final class TextDisplay implements Display {
    /** A light with fewer cannot show letters. */
    public static final int FEWEST_ROWS = 5;

    private static final double COLUMNS_A_SECOND = 15;

    /** Scrolling text is enlarged only so far that this many of its columns, about seven letters, show. */
    private static final int COLUMNS_IN_VIEW = 32;

    private static final int NARROWEST_GRAPH = 8;

    private final Template template;
    private final Artwork artwork;
    private final int[] inks;
    private final Font font;
    private final Raster panel;
    private Line line;
    private @Nullable Values filledWith;
    private long filledInTick;
    private double movesAt;

    /** When the lap that is under way began, so that a text which changes its length does not jump. */
    private double lapStart = Double.NaN;

    /** @param before one that this takes over from without starting again; null for none */
    public TextDisplay(String text, Palette palette, Artwork artwork, int width, int height, @Nullable Display before) {
        this.template = new Template(text);
        this.artwork = artwork;
        this.inks = Inks.of(palette);
        this.font = height >= Font.NORMAL.rows() - 1 ? Font.NORMAL : Font.SMALL;
        this.panel = new Raster(width, height);
        this.line = new Line(font, height, artwork.pictures(), NARROWEST_GRAPH);
        if (before instanceof TextDisplay earlier) {
            lapStart = earlier.lapStart;
        }
    }

    /** How long until the text's end has come into view and been read; 0 if all of it stands there. */
    public double secondsToRead(Values values) {
        drawAt(0, values);
        return fits() ? 0 : (line.width() + (double) leadIn() / scrollScale()) / COLUMNS_A_SECOND;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Values are replaced, never changed.
    public Raster drawAt(double seconds, Values values) {
        long now = artwork.clock().epochMillis().getAsLong();
        long tick = Math.floorDiv(now, template.tickMillis());
        if (values != filledWith || tick != filledInTick) {
            filledWith = values;
            filledInTick = tick;
            fill(values, now, NARROWEST_GRAPH);
            if (line.graphs() > 0) {
                fill(values, now, graphColumns());
            }
        } else if (seconds < movesAt) {
            return panel;
        }
        panel.clear();
        movesAt = fits() ? stand(seconds) : scroll(seconds);
        return panel;
    }

    private void fill(Values values, long epochMillis, int graphColumns) {
        line = new Line(font, panel.height(), artwork.pictures(), graphColumns);
        template.fill(line, values, artwork.clock(), epochMillis);
    }

    /** Graphs share the room that the rest leaves. In a text that scrolls, each is as wide as the panel. */
    private int graphColumns() {
        return fits()
                ? NARROWEST_GRAPH + (panel.width() / standScale() - line.width()) / line.graphs()
                : panel.width() / scrollScale();
    }

    private int standScale() {
        return Math.max(1, Math.min(panel.height() / font.rows(), panel.width() / Math.max(1, line.width())));
    }

    private boolean fits() {
        return line.width() <= panel.width();
    }

    private double stand(double seconds) {
        lapStart = Double.NaN;
        int scale = standScale();
        return line.paint(panel, (panel.width() - line.width() * scale) / 2, scale, inks, seconds);
    }

    private double scroll(double seconds) {
        int scale = scrollScale();
        double stepsASecond = COLUMNS_A_SECOND * scale;
        // Its start comes round again half a panel after its end.
        int lap = line.width() * scale + (panel.width() + 1) / 2;
        if (Double.isNaN(lapStart)) {
            lapStart = seconds;
        }
        long steps = Math.max(0, (long) ((seconds - lapStart) * stepsASecond));
        long lapsDone = Math.max(0, steps - leadIn()) / lap;
        lapStart += lapsDone * lap / stepsASecond;
        steps -= lapsDone * lap;
        int left = leadIn() - (int) steps;
        double iconMovesAt = line.paint(panel, left, scale, inks, seconds);
        line.paint(panel, left + lap, scale, inks, seconds);
        return Math.min(iconMovesAt, lapStart + (steps + 1) / stepsASecond);
    }

    private int scrollScale() {
        return Math.max(1, Math.min(panel.height() / font.rows(), panel.width() / COLUMNS_IN_VIEW));
    }

    /** It starts in the middle, so that it shows at once and its first word can still be read. */
    private int leadIn() {
        return panel.width() / 2;
    }

    @Override
    public double movesAt() {
        return movesAt;
    }

    @Override
    public long millisToNextTick() {
        long tick = template.tickMillis();
        return tick == Long.MAX_VALUE
                ? tick
                : Math.max(
                        0,
                        (filledInTick + 1) * tick
                                - artwork.clock().epochMillis().getAsLong());
    }
}
