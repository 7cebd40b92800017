package org.openhab.binding.ledstrip.internal.output.spi.wire;

import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Timing;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.library.chip.Window;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * The one-wire protocol: a reset, the LEDs' bits as pulses, and a reset.
 */
@NonNullByDefault
public record Waveform(Chip chip, int leds, int requestHertz, double realHertz, Symbols symbols) implements Protocol {
    /** Strips are often sold under an older chip's name, and later WS2812B and WS2813 parts need 280 us. */
    private static final double LEAST_RESET_MICROS = 300;

    private static final double RESET_MARGIN_MICROS = 20;

    public Waveform {
        if (leds < 1 || leds > Limits.LEDS) {
            throw new InvalidInputException(Message.of("waveform.leds-must-from", leds, Limits.LEDS));
        }
    }

    @Override
    public Writer writer(ColorOrder order) {
        return new Encoder(this, order);
    }

    @Override
    public Reader reader(ColorOrder order) {
        return new PulseDecoder(this, order);
    }

    /** How long {@code spiBits} take. */
    public double nanos(long spiBits) {
        return spiBits * 1e9 / realHertz;
    }

    /** The zero bytes at each end of a frame. Those before it are for a line that rests high. */
    public int resetBytes() {
        double micros = Math.max(LEAST_RESET_MICROS, chip.windows().resetMicros() + RESET_MARGIN_MICROS);
        return (int) Math.ceil(micros * realHertz / 1e6 / Byte.SIZE);
    }

    public double resetNanos() {
        return nanos((long) resetBytes() * Byte.SIZE);
    }

    @Override
    public int frameBytes() {
        return chip.colorOrder().wireBytes(leds) * symbols.bits() + 2 * resetBytes();
    }

    @Override
    public int mostLeds(int bufferBytes) {
        ColorOrder order = chip.colorOrder();
        return Math.max(0, (bufferBytes - 2 * resetBytes()) / (order.bytesPerChip() * symbols.bits()))
                * order.ledsPerChip();
    }

    /** The least distance from any pulse to the edge of its window; negative if one is outside. */
    public double marginNanos() {
        return Math.min(
                chip.windows().period().margin(nanos(symbols.bits())),
                Math.min(
                        margin(
                                symbols.zeroHighBits(),
                                chip.windows().t0h(),
                                chip.windows().t0l()),
                        margin(
                                symbols.oneHighBits(),
                                chip.windows().t1h(),
                                chip.windows().t1l())));
    }

    private double margin(int highBits, Window high, Window low) {
        return Math.min(high.margin(nanos(highBits)), low.margin(nanos(symbols.bits() - highBits)));
    }

    /**
     * The pulse that is nearest to its window's edge, or furthest beyond it, on a bus as it really is.
     *
     * @param gapNanos the pause after each byte, in which the line keeps its level
     */
    public Timing.Pulse worstPulse(double hertz, double gapNanos) {
        List<Timing.Pulse> pulses = new ArrayList<>();
        for (Timing.Pulse meant : toTiming().pulses()) {
            double nanos = meant.nanos() * realHertz / hertz;
            boolean spansAGap = !symbols.isByteAligned() || !isHigh(meant);
            pulses.add(new Timing.Pulse(meant.name(), nanos, meant.minNanos(), meant.maxNanos()));
            pulses.add(new Timing.Pulse(
                    meant.name(), nanos + (spansAGap ? gapNanos : 0), meant.minNanos(), meant.maxNanos()));
        }
        // A chip reads the highs, so a wrong one says more than a wrong low.
        return Collections.min(
                pulses,
                Comparator.comparing((Timing.Pulse pulse) -> pulse.marginNanos() >= 0 || !isHigh(pulse))
                        .thenComparingDouble(Timing.Pulse::marginNanos));
    }

    private static boolean isHigh(Timing.Pulse pulse) {
        return pulse.name().endsWith("H");
    }

    @Override
    public Optional<Timing> timing() {
        return Optional.of(toTiming());
    }

    public Timing toTiming() {
        return new Timing(
                realHertz,
                symbols.zeroPattern(),
                symbols.onePattern(),
                List.of(
                        pulse("T0H", symbols.zeroHighBits(), chip.windows().t0h()),
                        pulse(
                                "T0L",
                                symbols.bits() - symbols.zeroHighBits(),
                                chip.windows().t0l()),
                        pulse("T1H", symbols.oneHighBits(), chip.windows().t1h()),
                        pulse(
                                "T1L",
                                symbols.bits() - symbols.oneHighBits(),
                                chip.windows().t1l()),
                        pulse("period", symbols.bits(), chip.windows().period())));
    }

    private Timing.Pulse pulse(String name, int spiBits, Window window) {
        return new Timing.Pulse(name, nanos(spiBits), window.minNanos(), window.maxNanos());
    }
}
