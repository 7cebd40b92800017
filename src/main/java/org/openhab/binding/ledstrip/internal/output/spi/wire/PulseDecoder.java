package org.openhab.binding.ledstrip.internal.output.spi.wire;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.library.chip.Signalling;
import org.openhab.binding.ledstrip.internal.library.chip.Window;

/**
 * Reads SPI bytes as a chain of chips would. It measures each pulse against the chip's windows, and knows nothing of
 * the symbols that the encoder used. Allocates nothing.
 */
@NonNullByDefault
public final class PulseDecoder extends Latches {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private final Waveform waveform;
    private final ColorOrder order;
    private final int[] channelAt;
    private final int[] sources;
    /** By the value of the bit. */
    private final Span[] highs;

    private final Span[] lows;
    private final Span period;
    private final int resetTicks;

    /** The colour bytes since the last reset, in the order of the wire. */
    private final byte[] received;

    /** A window in SPI bits, so that judging a pulse takes no arithmetic. */
    private record Span(String name, Window window, int minTicks, int maxTicks) {}

    /** Only the waveform's chip, LED count and real clock are used. */
    public PulseDecoder(Waveform waveform, ColorOrder order) {
        super(waveform.leds() * waveform.channels());
        Signalling.OneWire chip = waveform.chip().windows();
        this.waveform = waveform;
        this.channelAt = Frames.channelsInOrder(waveform.chip(), order);
        this.highs = new Span[] {span("T0H", chip.t0h()), span("T1H", chip.t1h())};
        this.lows = new Span[] {span("T0L", chip.t0l()), span("T1L", chip.t1l())};
        this.period = span("period", chip.period());
        this.resetTicks = (int) ticks(chip.resetMicros() * 1000) + 1;
        this.order = order;
        this.sources = Frames.wireSources(order, waveform.leds());
        this.received = new byte[order.wireBytes(waveform.leds())];
    }

    private Span span(String name, Window window) {
        return new Span(name, window, (int) Math.ceil(ticks(window.minNanos())), (int) ticks(window.maxNanos()));
    }

    private double ticks(double nanos) {
        return nanos * waveform.realHertz() / 1e9;
    }

    /**
     * Reads one transfer. Each reset in it shows what came before; bits beyond the last LED fall off the chain's end.
     *
     * @throws PulseException if a pulse is outside its window, or a reset is missing at either end, where the line may
     *     rest high
     */
    @Override
    public void read(byte[] spi) throws PulseException {
        int end = spi.length * Byte.SIZE;
        int at = runEnd(spi, 0, 0);
        if (at < resetTicks) {
            throw new PulseException(
                    "The transfer starts with no reset, so the first LED may count a resting high as a bit.");
        }
        int bits = 0;
        int shifted = 0;
        while (at < end) {
            int fall = runEnd(spi, at, -1);
            int rise = runEnd(spi, fall, 0);
            int value = fall - at >= highs[1].minTicks ? 1 : 0;
            check(highs[value], fall - at, bits);
            shifted = shifted << 1 | value;
            if (bits >> 3 < received.length) {
                received[bits >> 3] = (byte) shifted;
            }
            if (rise - fall >= resetTicks) {
                latch(bits + 1);
                bits = 0;
            } else if (rise == end) {
                throw new PulseException("The transfer ends with no reset, so the LEDs may not show it.");
            } else {
                check(lows[value], rise - fall, bits);
                check(period, rise - at, bits);
                bits++;
            }
            at = rise;
        }
    }

    /** Where the run that starts at bit {@code from} ends; {@code level} is -1 for a high and 0 for a low. */
    private static int runEnd(byte[] spi, int from, long level) {
        int at = from;
        while (at >> 3 <= spi.length - Long.BYTES) {
            long differing = ((long) LONGS.get(spi, at >> 3) ^ level) << (at & 7);
            if (differing != 0) {
                return at + Long.numberOfLeadingZeros(differing);
            }
            at = (at & ~7) + Long.SIZE;
        }
        while (at >> 3 < spi.length && ((spi[at >> 3] ^ level) & (0x80 >> (at & 7))) == 0) {
            at++;
        }
        return at;
    }

    private void check(Span span, int ticks, int bit) throws PulseException {
        if (ticks < span.minTicks || ticks > span.maxTicks) {
            throw outside(span, ticks, bit);
        }
    }

    private PulseException outside(Span span, int ticks, int bit) {
        return new PulseException(
                "At LED " + bit / Byte.SIZE * order.ledsPerChip() / order.bytesPerChip() + ", " + span.name + " is "
                        + Math.round(waveform.nanos(ticks)) + " ns, but "
                        + waveform.chip().id() + " takes " + span.window + " ns.");
    }

    /** An LED that did not get all of its bits keeps its colour. */
    private void latch(int bits) {
        int bytes = Math.min(bits / Byte.SIZE, received.length);
        if (sources.length > 0) {
            for (int at = 0; at < bytes - bytes % order.bytesPerChip(); at++) {
                if (sources[at] != ColorOrder.UNUSED) {
                    latched[sources[at]] = received[at];
                }
            }
            return;
        }
        for (int led = 0; led + channelAt.length <= bytes; led += channelAt.length) {
            for (int position = 0; position < channelAt.length; position++) {
                latched[led + channelAt[position]] = received[led + position];
            }
        }
    }
}
