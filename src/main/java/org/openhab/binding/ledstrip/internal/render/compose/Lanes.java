package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Spread;
import org.openhab.binding.ledstrip.internal.model.EffectShape;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;

/** The lines on which an effect draws a panel, a shape or a mirrored strip, and where each pixel is on them. */
@NonNullByDefault
final class Lanes {
    /** A shape's points lie anywhere, so its lines are finer than its cells. */
    private static final int PLACES_A_CELL = 2;

    private final Layout layout;
    private final boolean backwards;
    private final Plan plan;

    /** So many canvases of one layout, and for each pixel its canvas and its pixel there. */
    private record Plan(int count, Layout each, IntUnaryOperator lane, IntUnaryOperator place) {}

    Lanes(Layout layout, Spread spread, EffectShape shape, boolean backwards) {
        this.layout = layout;
        this.backwards = backwards;
        int width = layout.width();
        int height = layout.height();
        // Flames and drops side by side must not move as one.
        boolean apart = spread == Spread.UPWARD || spread == Spread.DOWNWARD || spread == Spread.ROWS;
        this.plan = switch (shape) {
            case AUTO -> preferred(spread);
            case MIRROR -> mirrored(spread);
            case ROWS -> apart ? preferred(Spread.UPWARD) : line(height, pixel -> 1 - layout.down(pixel));
            case COLUMNS -> apart ? preferred(Spread.ROWS) : line(width, layout::x);
            case RINGS -> outwards(pixel -> Math.hypot(right(pixel), below(pixel)));
            case ARCS ->
                outwards(pixel -> Math.hypot(layout.x(pixel) * (width - 1), layout.down(pixel) * (height - 1)));
            case CORNERS ->
                outwards(pixel -> Math.max(layout.x(pixel) * (width - 1), layout.down(pixel) * (height - 1)));
            case RAYS -> rays(2 * (width + height));
        };
    }

    int count() {
        return plan.count;
    }

    Layout each() {
        return plan.each;
    }

    int laneOf(int pixel) {
        return plan.lane.applyAsInt(pixel);
    }

    int placeOf(int pixel) {
        int place = plan.place.applyAsInt(pixel);
        return backwards ? plan.each.size() - 1 - place : place;
    }

    private Plan preferred(Spread spread) {
        int width = layout.width();
        int height = layout.height();
        return switch (spread) {
            case ACROSS -> width >= height ? line(width, layout::x) : line(height, pixel -> 1 - layout.down(pixel));
            case UPWARD -> lines(width, layout::column, height, pixel -> 1 - layout.down(pixel));
            case DOWNWARD -> lines(width, layout::column, height, layout::down);
            case ROWS -> lines(height, layout::row, width, layout::x);
            case SCATTERED, SHAPE -> new Plan(1, Layout.line(layout.size()), pixel -> 0, pixel -> pixel);
        };
    }

    /** A line is folded in its middle, and a picture between left and right. */
    private Plan mirrored(Spread spread) {
        if (spread == Spread.ACROSS || layout.kind() == Layout.Kind.LINE) {
            Plan whole = preferred(Spread.ACROSS);
            int length = whole.each.size();
            return new Plan(
                    1,
                    Layout.line((length + 1) / 2),
                    whole.lane,
                    pixel -> folded(whole.place.applyAsInt(pixel), length));
        }
        int half = (layout.width() + 1) / 2;
        return new Plan(
                1,
                Layout.grid(half, layout.height()),
                pixel -> 0,
                pixel -> layout.row(pixel) * half + folded(layout.column(pixel), layout.width()));
    }

    private static int folded(int place, int length) {
        return Math.min(place, length - 1 - place);
    }

    /** One place for each cell of distance, from the nearest pixel to the farthest. */
    private Plan outwards(IntToDoubleFunction cells) {
        DoubleSummaryStatistics all =
                IntStream.range(0, layout.size()).mapToDouble(cells).summaryStatistics();
        double span = all.getMax() - all.getMin();
        return line(
                (int) Math.round(span) + 1,
                pixel -> span == 0 ? 0 : (cells.applyAsDouble(pixel) - all.getMin()) / span);
    }

    private Plan rays(int count) {
        return new Plan(1, Layout.line(count), pixel -> 0, pixel -> {
            double turns = Math.atan2(below(pixel), right(pixel)) / (2 * Math.PI);
            return Math.floorMod(Math.round(turns * count), count);
        });
    }

    /** In cells from the middle; so is {@link #below}. */
    private double right(int pixel) {
        return (layout.x(pixel) - 0.5) * (layout.width() - 1);
    }

    private double below(int pixel) {
        return (layout.down(pixel) - 0.5) * (layout.height() - 1);
    }

    private Plan line(int cells, IntToDoubleFunction share) {
        return lines(1, pixel -> 0, cells, share);
    }

    private Plan lines(int count, IntUnaryOperator lane, int cells, IntToDoubleFunction share) {
        int length = cells * (layout.kind() == Layout.Kind.FREE ? PLACES_A_CELL : 1);
        return new Plan(
                count,
                Layout.line(length),
                lane,
                pixel -> Math.round((float) share.applyAsDouble(pixel) * (length - 1)));
    }
}
