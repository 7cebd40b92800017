package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.render.pixel.LinearFrame;

/** One part of a strip's picture. */
@NonNullByDefault
interface Layer {
    /** What {@link #draw} returns for a picture that stands still. */
    long AT_REST = Long.MAX_VALUE;

    /** Paints over what is below, and returns when it next needs to: the frame's own time while it moves. */
    long draw(FrameContext at, LinearFrame onto);

    /** Whether it paints every LED, so that nothing below needs drawing. */
    default boolean hidesAll(FrameContext at) {
        return false;
    }
}
