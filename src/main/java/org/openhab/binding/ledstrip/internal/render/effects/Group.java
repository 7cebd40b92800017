package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The groups of the built-in effects, in the order in which the UI lists them. */
@NonNullByDefault
enum Group {
    CALM,
    COLORS,
    NATURE,
    FESTIVE,
    MOTION,
    PATTERNS,
    PLAY,
    MUSIC,
    SIGNALS
}
