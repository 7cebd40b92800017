package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Chance without state: the same key always gives the same answer. */
@NonNullByDefault
public final class Noise {
    private static final long COLUMN = 0x9E3779B97F4A7C15L;
    private static final long ROW = 0xC2B2AE3D27D4EB4FL;
    private static final long STIR = 0xD6E8FEB86659FD93L;

    private Noise() {}

    /** The key of the thing numbered {@code index} that belongs to {@code parent}. */
    public static long key(long parent, long index) {
        long stirred = stir((parent + 1) * ROW + index * COLUMN);
        return stirred ^ (stirred >>> 29);
    }

    /** From 0 to 1: the trait numbered {@code index} of the thing with this key. */
    public static float chance(long key, long index) {
        return share(key * ROW + index * COLUMN);
    }

    /** Wanders from 0 to 1, with a new goal at every whole {@code x}. */
    static float wander(long key, double x) {
        double cell = Math.floor(x);
        return Waves.mix(chance(key, (long) cell), chance(key, (long) cell + 1), soften(x - cell));
    }

    /** Hills and hollows from 0 to 1, about one apart in both directions. */
    static float field(long key, double x, double y) {
        double column = Math.floor(x);
        double row = Math.floor(y);
        long corner = key * STIR + ((long) column) * COLUMN + ((long) row) * ROW;
        float across = soften(x - column);
        float below = Waves.mix(share(corner), share(corner + COLUMN), across);
        float above = Waves.mix(share(corner + ROW), share(corner + ROW + COLUMN), across);
        return Waves.mix(below, above, soften(y - row));
    }

    /** The same in three directions. */
    public static float cloud(long key, double x, double y, double z) {
        double layer = Math.floor(z);
        float near = field(key(key, (long) layer), x, y);
        return z == layer ? near : Waves.mix(near, field(key(key, (long) layer + 1), x, y), soften(z - layer));
    }

    private static float soften(double within) {
        return (float) (within * within * (3 - 2 * within));
    }

    private static float share(long bits) {
        return (int) (stir(bits) >>> 40) * 0x1p-24f;
    }

    private static long stir(long bits) {
        return (bits ^ (bits >>> 32)) * STIR;
    }
}
