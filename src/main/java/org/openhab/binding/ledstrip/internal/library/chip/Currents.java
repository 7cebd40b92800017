package org.openhab.binding.ledstrip.internal.library.chip;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What one LED draws from the supply.
 *
 * @param colorMilliamps for each of red, green and blue at full level, or of the whites in their place
 * @param whiteMilliamps for each white at full level; 0 on a chip without it
 * @param idleMilliamps with everything dark
 * @param inSeries whether one current runs through red, green and blue, so that only the brightest of them counts
 */
@NonNullByDefault
public record Currents(double colorMilliamps, double whiteMilliamps, double idleMilliamps, boolean inSeries) {
    public Currents {
        if (!(colorMilliamps >= 0 && whiteMilliamps >= 0 && idleMilliamps >= 0)) {
            throw new IllegalArgumentException("A current must be 0 or more");
        }
    }

    public Currents(double colorMilliamps, double whiteMilliamps, double idleMilliamps) {
        this(colorMilliamps, whiteMilliamps, idleMilliamps, false);
    }
}
