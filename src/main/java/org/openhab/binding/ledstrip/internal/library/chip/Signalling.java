package org.openhab.binding.ledstrip.internal.library.chip;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** How a chip takes its bits. */
@NonNullByDefault
public sealed interface Signalling {
    /**
     * One line, on which a bit is a high and then a low: T0H and T0L for a 0, T1H and T1L for a 1.
     *
     * @param period a bit's high and low together
     * @param resetMicros a low longer than this ends the frame and shows it
     */
    record OneWire(Window t0h, Window t0l, Window t1h, Window t1l, Window period, double resetMicros)
            implements Signalling {}

    /** A data line and a clock line. Any clock up to {@code maxHertz} serves, and it need not be steady. */
    record Clocked(Framing framing, int defaultHertz, int maxHertz) implements Signalling {
        public static final int LEAST_HERTZ = 100_000;
    }

    /** What stands around the colors on a clocked wire. */
    enum Framing {
        /** A start frame, five bits of brightness for each LED, and an end frame. */
        APA102,
        /** Nothing; a pause ends the frame. */
        WS2801
    }
}
