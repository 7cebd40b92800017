package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Spread;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;

/** The lines on which an effect that was made for a strip draws a panel or a shape, and where each pixel is on them. */
@NonNullByDefault
final class Lanes {
    /** A shape's points lie anywhere, so its lines are finer than its cells. */
    private static final int PLACES_A_CELL = 2;

    private final Layout layout;
    private final Spread spread;
    private final int length;

    Lanes(Layout layout, Spread spread) {
        this.layout = layout;
        this.spread = spread;
        int fineness = layout.kind() == Layout.Kind.FREE ? PLACES_A_CELL : 1;
        this.length = switch (spread) {
            case ACROSS -> Math.max(layout.width(), layout.height()) * fineness;
            case UPWARD, DOWNWARD -> layout.height() * fineness;
            case ROWS -> layout.width() * fineness;
            case SCATTERED, SHAPE -> layout.size();
        };
    }

    int count() {
        return switch (spread) {
            case UPWARD, DOWNWARD -> layout.width();
            case ROWS -> layout.height();
            case ACROSS, SCATTERED, SHAPE -> 1;
        };
    }

    int length() {
        return length;
    }

    int laneOf(int pixel) {
        return switch (spread) {
            case UPWARD, DOWNWARD -> layout.column(pixel);
            case ROWS -> layout.row(pixel);
            case ACROSS, SCATTERED, SHAPE -> 0;
        };
    }

    int placeOf(int pixel) {
        return switch (spread) {
            case ACROSS -> at(layout.width() >= layout.height() ? layout.x(pixel) : 1 - layout.down(pixel));
            case UPWARD -> at(1 - layout.down(pixel));
            case DOWNWARD -> at(layout.down(pixel));
            case ROWS -> at(layout.x(pixel));
            case SCATTERED, SHAPE -> pixel;
        };
    }

    private int at(float share) {
        return Math.round(share * (length - 1));
    }
}
