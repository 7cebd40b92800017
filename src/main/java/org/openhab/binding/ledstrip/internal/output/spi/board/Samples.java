package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * How long transfers of one length took at one clock. Whatever else the machine does can only add to a time, so the
 * least is the truest.
 *
 * @param expectedHertz the clock that the board should make of the request
 */
@NonNullByDefault
public record Samples(Probe probe, int requestHertz, double expectedHertz, int bytes, List<Long> nanos) {
    /** The conditions of a transfer. */
    public enum Probe {
        /** At the strip's clock, beside a busy processor. */
        LOADED,
        /** At a quarter of that clock. A slow clock stretches its bytes by as much; a gap does not. */
        LOADED_SLOW,
        /** At that quarter again, after a pause in which the board may have lowered its clock. */
        RESTING_SLOW
    }

    public Samples {
        nanos = nanos.stream().sorted().toList();
    }

    double least() {
        return (double) nanos.get(0);
    }

    double median() {
        return (double) nanos.get((nanos.size() - 1) / 2);
    }

    /** How far the least may be from the truth: where the best times lie close together, they have met it. */
    double doubt() {
        return (double) nanos.get(Math.min(2, nanos.size() - 1)) - least();
    }
}
