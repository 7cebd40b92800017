package org.openhab.binding.ledstrip.internal.light.routine;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Values;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** What a motion listens to, and how each reads its item's state. */
@NonNullByDefault
public enum Sensor {
    START,
    END,
    POSITION,
    ILLUMINANCE;

    private static final Map<String, Double> METRES =
            Map.of("", 1.0, "m", 1.0, "dm", 0.1, "cm", 0.01, "mm", 0.001, "in", 0.0254, "ft", 0.3048);

    private static final Map<String, Double> LUX = Map.of("", 1.0, "lx", 1.0, "lux", 1.0, "klx", 1000.0);

    private static final Pattern UNIT = Pattern.compile("(.*?) ?(\\p{L}*)");

    public String id() {
        return Spelling.id(this);
    }

    /** 1 or 0 for an end, and metres or lux for the others; NaN if the sensor does not know. */
    public double read(String state) {
        String text = Spelling.tidy(state).toLowerCase(Locale.ROOT);
        if (text.equals("undef") || text.equals("null")) {
            return Double.NaN;
        }
        if (this == START || this == END) {
            double value = Values.Value.of(text).number();
            if (Double.isNaN(value)) {
                throw new InvalidInputException(Message.of("sensor.channel-cannot-take", id(), Quote.of(state)));
            }
            return value > 0 ? 1 : 0;
        }
        Matcher parts = UNIT.matcher(text);
        Double factor = parts.matches() ? (this == POSITION ? METRES : LUX).get(parts.group(2)) : null;
        if (factor == null) {
            throw new InvalidInputException(Message.of(
                    "sensor.channel-cannot-take-send",
                    id(),
                    Quote.of(state),
                    this == POSITION ? "2.5 m or 250 cm." : "15 lx."));
        }
        return factor * Numbers.decimal(Message.of("sensor.the", id()), parts.group(1));
    }

    /** Of several items on one channel: any that is active, the furthest, or the brightest. */
    public static double joined(double one, double other) {
        return Double.isNaN(one) ? other : Double.isNaN(other) ? one : Math.max(one, other);
    }
}
