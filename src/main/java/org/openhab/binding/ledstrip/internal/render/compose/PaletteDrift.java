package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInPalettes;

/** The palette {@code random}: sets of related hues, each of which turns into the next. A function of time. */
@NonNullByDefault
final class PaletteDrift {
    private static final double SECONDS_A_SET = 6;
    private static final int COLORS = 4;

    private final int seed;
    private final int[] colors = new int[COLORS];
    private double shownSeconds = Double.NaN;

    PaletteDrift(int seed) {
        this.seed = seed;
    }

    void moveTo(double seconds) {
        if (seconds == shownSeconds) {
            return;
        }
        shownSeconds = seconds;
        long set = (long) (seconds / SECONDS_A_SET);
        double share = seconds / SECONDS_A_SET - set;
        double eased = share * share * (3 - 2 * share);
        for (int color = 0; color < COLORS; color++) {
            // Round the wheel by the shorter way, so that it never passes grey.
            double from = hue(set, color);
            double turns = from + Math.IEEEremainder(hue(set + 1, color) - from, 1) * eased;
            colors[color] = BuiltInPalettes.RAINBOW.palette().colorAround(turns - Math.floor(turns));
        }
    }

    /** In turns. A set's first hue lies well away from the last set's, and its others follow in even steps. */
    private double hue(long set, int color) {
        return set * 0.38 + chance(-1) + 0.2 * chance(2 * set) + color * (0.06 + 0.14 * chance(2 * set + 1));
    }

    private double chance(long draw) {
        long mixed = (seed * 0x9E3779B97F4A7C15L + draw) * 0xD1342543DE82EF95L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xD1342543DE82EF95L;
        return (mixed >>> 11) * 0x1p-53;
    }

    int colorAlong(float position) {
        return at(Math.max(0, Math.min(1, position)) * (COLORS - 1));
    }

    int colorAround(double position) {
        return at((float) (position - Math.floor(position)) * COLORS);
    }

    private int at(float place) {
        int index = (int) place;
        return Palette.blend(colors[index % COLORS], colors[(index + 1) % COLORS], place - index);
    }
}
