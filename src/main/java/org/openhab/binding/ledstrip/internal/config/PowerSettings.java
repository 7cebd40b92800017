package org.openhab.binding.ledstrip.internal.config;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.output.Device;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/**
 * A strip's power supply.
 *
 * @param maxMilliamps 0 for no limit
 * @param limitIsDefault whether nobody has said what the supply gives, so that the limit is a cautious guess
 * @param supplyHold how long {@code supply} stays on after the last LED goes dark
 * @param supplyDelay how long the supply takes to come up; zero if it is always there
 */
@NonNullByDefault
public record PowerSettings(
        double maxMilliamps, boolean limitIsDefault, double volts, Duration supplyHold, Duration supplyDelay) {
    /** What the lit LEDs may draw by default. A phone charger gives that much. */
    public static final int DEFAULT_MILLIAMPS = 850;

    private static final int MOST_MILLIAMPS = 10_000_000;

    static PowerSettings parse(Parameters parameters, Device device, Chip chip, int leds) {
        int maxMilliamps = parameters.whole("maxCurrent", 0, 0, MOST_MILLIAMPS);
        double idleMilliamps = chip.currents().idleMilliamps() * leds;
        if (maxMilliamps > 0 && maxMilliamps <= idleMilliamps) {
            throw new InvalidInputException(Message.of(
                    "power-settings.maxcurrent-ma-leds",
                    maxMilliamps,
                    leds,
                    chip.id(),
                    Numbers.format(Numbers.round(idleMilliamps, 1))));
        }
        boolean limitIsDefault = !parameters.has("maxCurrent") && device.needsCurrentLimit();
        return new PowerSettings(
                limitIsDefault ? idleMilliamps + DEFAULT_MILLIAMPS : maxMilliamps,
                limitIsDefault,
                parameters.decimal("voltage", chip.volts(), 1, 60),
                parameters.seconds("supplyHold", 5),
                parameters.millis("supplyDelay", 0));
    }
}
