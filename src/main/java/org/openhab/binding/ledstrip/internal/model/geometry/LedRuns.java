package org.openhab.binding.ledstrip.internal.model.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** A set of LEDs by their number along the wire, as runs, which take little room in hundreds of presets. */
@NonNullByDefault
public record LedRuns(List<Run> runs) {
    public static final LedRuns NONE = new LedRuns(List.of());

    /** The LEDs from {@code start} up to, but without, {@code stop}. */
    public record Run(int start, int stop) {}

    public LedRuns {
        runs = List.copyOf(runs);
    }

    public static LedRuns of(int start, int stop) {
        return new LedRuns(List.of(new Run(start, stop)));
    }

    static LedRuns of(BitSet leds) {
        List<Run> runs = new ArrayList<>();
        for (int start = leds.nextSetBit(0); start >= 0; start = leds.nextSetBit(leds.nextClearBit(start))) {
            runs.add(new Run(start, leds.nextClearBit(start)));
        }
        return new LedRuns(runs);
    }

    public IntStream leds() {
        return runs.stream().flatMapToInt(run -> IntStream.range(run.start(), run.stop()));
    }
}
