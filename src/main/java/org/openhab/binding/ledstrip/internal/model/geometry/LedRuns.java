package org.openhab.binding.ledstrip.internal.model.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Some LEDs of a strip, as runs, which take little room in hundreds of presets. */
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

    public static LedRuns of(Footprint footprint) {
        BitSet leds = setOf(footprint);
        List<Run> runs = new ArrayList<>();
        for (int start = leds.nextSetBit(0); start >= 0; start = leds.nextSetBit(leds.nextClearBit(start))) {
            runs.add(new Run(start, leds.nextClearBit(start)));
        }
        return new LedRuns(runs);
    }

    public static BitSet setOf(Footprint footprint) {
        BitSet leds = new BitSet();
        IntStream.range(0, footprint.ledCount()).map(footprint::led).forEach(leds::set);
        return leds;
    }

    /** How many of these LEDs are among the others. */
    public int sharedWith(BitSet others) {
        int shared = 0;
        for (Run run : runs) {
            shared += others.get(run.start(), run.stop()).cardinality();
        }
        return shared;
    }
}
