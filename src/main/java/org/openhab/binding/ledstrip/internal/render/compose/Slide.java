package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/** One pixel of a text that pushes the one before it up and out. Two texts that are mixed could not be read. */
@NonNullByDefault
record Slide(Paint.Moving from, Paint.Moving to) {
    /** Null unless the two are different texts in the same place. */
    static @Nullable Slide between(Paint from, Paint to) {
        if (from instanceof Paint.Moving old
                && to instanceof Paint.Moving next
                && old.animation().recipe().motif() instanceof Motif.OfText before
                && next.animation().recipe().motif() instanceof Motif.OfText after) {
            Layout one = old.animation().recipe().layout();
            Layout other = next.animation().recipe().layout();
            boolean samePlace =
                    old.pixel() == next.pixel() && one.width() == other.width() && one.height() == other.height();
            return samePlace && !before.text().equals(after.text()) ? new Slide(old, next) : null;
        }
        return null;
    }

    /** @param share how much of the way is done, from 0 to 1 */
    void read(float share, Rgb into) {
        Layout layout = to.animation().recipe().layout();
        int rows = layout.height();
        int row = layout.row(to.pixel()) + Math.round(share * rows);
        (row < rows ? from : to).animation().readCell(layout.column(to.pixel()), row % rows, into);
    }
}
