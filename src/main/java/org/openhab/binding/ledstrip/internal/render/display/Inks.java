package org.openhab.binding.ledstrip.internal.render.display;

import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Palette;

/** The colours that a text is written in, from its left end to its right. */
@NonNullByDefault
final class Inks {
    private static final int STEPS = 64;
    private static final int TOO_DARK = 48;
    private static final int DIMMEST = 160;

    private Inks() {}

    /** Many palettes start at black, which would hide the first letters; so dark parts are left out or lifted. */
    static int[] of(Palette palette) {
        int[] inks = IntStream.rangeClosed(0, STEPS)
                .map(step -> palette.colorAlong((float) step / STEPS))
                .filter(rgb -> strongest(rgb) >= TOO_DARK)
                .map(rgb -> strongest(rgb) < DIMMEST ? Palette.blend(0, rgb, (float) DIMMEST / strongest(rgb)) : rgb)
                .toArray();
        return inks.length > 0 ? inks : new int[] {palette.colorAlong(1)};
    }

    private static int strongest(int rgb) {
        return Math.max(rgb >> 16 & 0xFF, Math.max(rgb >> 8 & 0xFF, rgb & 0xFF));
    }
}
