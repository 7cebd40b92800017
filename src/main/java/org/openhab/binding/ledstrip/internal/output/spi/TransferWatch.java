package org.openhab.binding.ledstrip.internal.output.spi;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Warnings;

/**
 * Notices when even the fastest of a strip's recent transfers is too slow for its chip. A busy processor can
 * delay them all, so some are timed without the wait for it. One thread at a time may report to it, and any may read the warnings.
 */
@NonNullByDefault
final class TransferWatch {
    private static final int RECENT = 16;
    /** What the call itself may take on a slow board, beside the time on the wire. */
    private static final double CALL_NANOS = 400_000;
    /** Less than this cannot be told from outside the kernel, however narrow the windows are. */
    private static final double LEAST_STRETCH = 1.08;
    /** A clock that comes and goes must not make the status flicker. */
    private static final long LEAST_WARNING_NANOS = 2_000_000_000L;

    private final Protocol protocol;
    private final List<String> standing;
    private final long limitNanos;
    private volatile List<String> warnings;
    private int slowInARow;
    private long fastestNanos;
    private boolean isWarning;
    private long warnedAt;

    /** @param standing the warnings that hold whatever the transfers do */
    TransferWatch(Protocol protocol, List<String> standing) {
        this.protocol = protocol;
        this.standing = standing;
        warnings = standing;
        double stretch = protocol.timing().stream()
                .flatMap(timing -> timing.pulses().stream())
                .mapToDouble(pulse -> pulse.maxNanos() / pulse.nanos())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        limitNanos = (long) (protocol.frameNanos() * Math.max(LEAST_STRETCH, stretch) + CALL_NANOS);
    }

    /** Whether the next transfer must be timed without its thread's wait for a processor, which takes some work. */
    boolean suspectsBus() {
        return isWarning ? slowInARow % RECENT == 0 : slowInARow >= RECENT / 2;
    }

    /** Allocates only when the warnings change. */
    void transferred(long startNanos, long endNanos) {
        long nanos = endNanos - startNanos;
        if (nanos <= limitNanos) {
            slowInARow = 0;
            if (isWarning && endNanos - warnedAt >= LEAST_WARNING_NANOS) {
                isWarning = false;
                warnings = standing;
            }
        } else if (isWarning) {
            slowInARow++;
        } else {
            fastestNanos = slowInARow == 0 ? nanos : Math.min(fastestNanos, nanos);
            if (++slowInARow == RECENT) {
                isWarning = true;
                warnedAt = endNanos;
                warnings = Warnings.with(standing, warning());
            }
        }
    }

    /** The same list until it changes. */
    List<String> warnings() {
        return warnings;
    }

    private Message warning() {
        return Message.of(
                "transfer-watch.spi-bus-too",
                protocol.chip().id(),
                RECENT,
                millis((double) fastestNanos),
                millis(protocol.frameNanos()));
    }

    private static Message millis(double nanos) {
        return Message.of("transfer-watch.ms", Numbers.format(Numbers.round(nanos / 1e6, 1)));
    }
}
