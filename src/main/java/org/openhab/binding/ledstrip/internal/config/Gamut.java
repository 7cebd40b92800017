package org.openhab.binding.ledstrip.internal.config;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.library.chip.Whites;
import org.openhab.binding.ledstrip.internal.model.Temperature;
import org.openhab.binding.ledstrip.internal.render.pixel.Calibration;

/** What a light can show, so that a UI offers no more. The light itself takes every color, and shows the nearest. */
@NonNullByDefault
public record Gamut(boolean hasColors, int warmestKelvin, int coolestKelvin) {
    public static final Gamut ALL = new Gamut(true, Temperature.WARMEST_KELVIN, Temperature.COOLEST_KELVIN);

    static Gamut of(ColorOrder order, Calibration calibration) {
        if (order.hasColors()) {
            return ALL;
        }
        int cool = Math.min(ALL.coolestKelvin, calibration.whiteLedKelvin());
        int warm = order.whites() == 2 ? calibration.warmLedKelvin() : Whites.AMBER_KELVIN;
        return new Gamut(false, order.whites() == 1 ? cool : Math.min(cool, warm), cool);
    }

    /** What some part of a light with both can show. */
    public Gamut with(Gamut other) {
        return new Gamut(
                hasColors || other.hasColors,
                Math.min(warmestKelvin, other.warmestKelvin),
                Math.max(coolestKelvin, other.coolestKelvin));
    }

    public boolean isTunable() {
        return warmestKelvin < coolestKelvin;
    }
}
