package org.openhab.binding.ledstrip.internal.model.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The part of its strip that a segment has: LEDs along the wire, or a rectangle of a panel. */
@NonNullByDefault
public sealed interface Region permits LedRange, Area {
    /** At most this many LEDs. */
    int length();

    /** @throws InvalidInputException if it does not fit a strip of this length and layout */
    void requireWithin(int leds, Layout layout);
}
