package org.openhab.binding.ledstrip.internal.render.display;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.pictures.Raster;
import org.openhab.binding.ledstrip.internal.model.Values;

/** A text or a picture on a panel of one size. One thread makes all calls, and a steady one allocates nothing. */
@NonNullByDefault
public interface Display {
    /**
     * What shows at a time since its start, which the light's speed has scaled. Where it is clear, the background
     * shows.
     */
    Raster drawAt(double seconds, Values values);

    /** When what was last drawn next moves, on the same scale; infinite if it stands still. */
    double movesAt();

    /** How long until a time or a date in it may read differently; {@link Long#MAX_VALUE} if it has none. */
    default long millisToNextTick() {
        return Long.MAX_VALUE;
    }
}
