package org.openhab.core.library.types;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

/** A latitude, a longitude and perhaps an altitude. */
@NonNullByDefault
public class PointType implements State, Command {
    private final String[] parts;

    public PointType(String value) {
        parts = value.split(",", -1);
    }

    public DecimalType getLatitude() {
        return new DecimalType(Double.valueOf(parts[0]));
    }

    public DecimalType getLongitude() {
        return new DecimalType(Double.valueOf(parts[1]));
    }

    @Override
    public String toFullString() {
        return String.join(",", parts);
    }
}
