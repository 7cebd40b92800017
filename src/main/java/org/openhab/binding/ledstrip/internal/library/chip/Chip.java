package org.openhab.binding.ledstrip.internal.library.chip;

import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * A kind of LED chip, as its datasheet describes it.
 *
 * @param source the sheets and revisions that the figures come from
 * @param volts the supply that its strips usually take
 * @param gamma the curve that we apply unless told otherwise; 1 for a chip that applies its own
 * @param keepAlive the longest pause between frames, for a chip that starts a demo of its own in silence
 */
@NonNullByDefault
public record Chip(
        String id,
        String label,
        String description,
        String source,
        ColorOrder colorOrder,
        Signalling signal,
        double volts,
        Currents currents,
        Whites whites,
        double gamma,
        Optional<Duration> keepAlive) {
    public static final double USUAL_GAMMA = 2.2;
    public static final double LEAST_GAMMA = 0.5;
    public static final double MOST_GAMMA = 5;

    private static final Pattern FREQUENCY = Pattern.compile("(.*?) ?([mk]?hz)?");

    public boolean isClocked() {
        return signal instanceof Signalling.Clocked;
    }

    /** Whether each LED takes five bits of brightness beside its colors. */
    public boolean hasBrightness() {
        return signal instanceof Signalling.Clocked clocked && clocked.framing() == Signalling.Framing.APA102;
    }

    /** The windows of a chip that is not clocked. */
    public Signalling.OneWire windows() {
        if (signal instanceof Signalling.OneWire windows) {
            return windows;
        }
        throw new IllegalStateException(id + " has a clock line, and no windows");
    }

    /** The order that a user asked for, or this chip's own if they left it empty. Whites stay put unless placed. */
    public ColorOrder orderFor(String typed) {
        if (Spelling.tidy(typed).isEmpty()) {
            return colorOrder;
        }
        ColorOrder order = ColorOrder.parse(typed);
        if (!(order.hasColors() && colorOrder.hasColors())) {
            return requireSameOutputs(order);
        }
        if (order.whites() == 0) {
            return colorOrder.withColors(order);
        }
        if (colorOrder.whites() == 0) {
            throw new InvalidInputException(Message.of("chip.colororder-chip-no", order, id));
        }
        if (order.whites() != colorOrder.whites()) {
            throw new InvalidInputException(Message.of(
                    "chip.colororder-chip-write",
                    order,
                    id,
                    colorOrder.whites() == 1 ? Message.of("chip.one-white-led") : Message.of("chip.two-white-leds"),
                    colorOrder));
        }
        return requireSameOutputs(
                order.bytesPerChip() < colorOrder.bytesPerChip() ? new ColorOrder(order + "X") : order);
    }

    private ColorOrder requireSameOutputs(ColorOrder order) {
        if (!order.hasOutputsOf(colorOrder)) {
            throw new InvalidInputException(Message.of("chip.colororder-chip-outputs", order, id, colorOrder));
        }
        return order;
    }

    /** The SPI clock that a user asked for, in Hz; 0 if they left it empty. A bare number is MHz, or Hz if it is large. */
    public int spiClockFor(String typed) {
        Matcher parts = FREQUENCY.matcher(Spelling.tidy(typed).toLowerCase(Locale.ROOT));
        if (Spelling.tidy(typed).isEmpty()) {
            return 0;
        }
        double number = Numbers.decimal("spiClock", parts.matches() ? parts.group(1) : typed);
        String unit = Objects.requireNonNullElse(parts.group(2), number < 1000 ? "mhz" : "hz");
        double hertz = number * ("mhz".equals(unit) ? 1e6 : "khz".equals(unit) ? 1e3 : 1);
        checkSpiClock(hertz);
        return (int) Math.round(hertz);
    }

    /** @throws InvalidInputException unless this chip takes the clock, or it is 0 for the default */
    public void checkSpiClock(double hertz) {
        if (hertz == 0) {
            return;
        }
        Message given = Message.of(
                "chip.spiclock",
                Math.abs(hertz) < Signalling.Clocked.LEAST_HERTZ
                        ? Numbers.format(hertz) + " Hz"
                        : Hertz.inMegahertz(hertz));
        if (!(signal instanceof Signalling.Clocked clocked)) {
            throw new InvalidInputException(Message.of("chip.chip-no-clock", given, id));
        }
        if (hertz < Signalling.Clocked.LEAST_HERTZ || hertz > clocked.maxHertz()) {
            throw new InvalidInputException(Message.of(
                    "chip.chip-takes-leave",
                    given,
                    id,
                    Hertz.inMegahertz(Signalling.Clocked.LEAST_HERTZ),
                    Hertz.inMegahertz(clocked.maxHertz()),
                    Hertz.inMegahertz(clocked.defaultHertz())));
        }
    }
}
