package org.openhab.binding.ledstrip.internal.model;

import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** How an effect lies on its light. From {@link #ROWS} on, each pixel that it has on a strip becomes one such line. */
@NonNullByDefault
public enum EffectShape {
    /** As the effect itself prefers. */
    AUTO,
    /** The second half repeats the first backwards. */
    MIRROR,
    /** From the bottom up. */
    ROWS,
    /** From the left. */
    COLUMNS,
    /** From the middle outwards. */
    RINGS,
    /** Quarter circles, from the top left. */
    ARCS,
    /** From the top left. */
    CORNERS,
    /** Round the middle, clockwise from the right. */
    RAYS;

    public static EffectShape parse(String typed) {
        return Spelling.choose("effect-shape", typed, EffectShape.class);
    }

    /** What it comes to there: a strip has no rows or rings. */
    public EffectShape on(Layout layout) {
        return this == MIRROR || layout.kind() != Layout.Kind.LINE ? this : AUTO;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
