package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What a bus really does, worked out from the times of its transfers. Each transfer costs a fixed time and a time for
 * each byte, so the difference between two lengths gives a byte's time alone.
 *
 * @param hertz the SPI clock under load
 * @param restingHertz the same at rest; equal to {@code hertz} unless it surely drops
 * @param gapNanos the pause after each byte; 0 unless there surely is one
 * @param doubt how far the clocks may be off, as a share
 * @param wasIdle whether the machine had nothing else to do, so that it could rest
 */
@NonNullByDefault
public record Measurement(
        String device,
        double expectedHertz,
        double hertz,
        double restingHertz,
        double gapNanos,
        double doubt,
        boolean wasIdle,
        List<Samples> samples) {
    /** Timing from outside the kernel shows no finer difference than this. */
    private static final double RESOLUTION = 0.02;
    /** Medians are far noisier than least times, but show a clock that drops only some of the time. */
    private static final double SURE_BY_MEDIANS = 1.3;

    /** Now and then the best times lie close together by chance, so a doubt alone is no bound. */
    private static final int DOUBTS_TO_BE_SURE = 4;

    private static final double NINE_CLOCKS = 9.0 / Byte.SIZE;
    private static final double NINE_CLOCKS_WITHIN = 0.0025;

    /** A byte's time under one probe. The stretches and the doubt are shares of {@code meantNanos}. */
    private record Slope(double meantNanos, double stretch, double medianStretch, double doubt) {
        static Slope of(List<Samples> all, Samples.Probe probe) {
            List<Samples> lengths = all.stream()
                    .filter(samples -> samples.probe() == probe)
                    .sorted(Comparator.comparingInt(Samples::bytes))
                    .toList();
            Samples first = lengths.get(0);
            Samples last = lengths.get(lengths.size() - 1);
            double meant = Byte.SIZE * 1e9 / first.expectedHertz();
            double span = meant * (last.bytes() - first.bytes());
            double stretch = (last.least() - first.least()) / span;
            // The lengths between must lie on the line through these two.
            double offLine = lengths.stream()
                    .mapToDouble(samples -> Math.abs(
                            samples.least() - first.least() - stretch * meant * (samples.bytes() - first.bytes())))
                    .max()
                    .orElse(0);
            return new Slope(
                    meant,
                    stretch,
                    (last.median() - first.median()) / span,
                    Math.max(offLine, first.doubt() + last.doubt()) / span);
        }

        double nanos() {
            return meantNanos * stretch;
        }
    }

    public Measurement {
        samples = List.copyOf(samples);
    }

    /** @param samples at least two lengths for each probe */
    public static Measurement of(String device, List<Samples> samples, boolean wasIdle) {
        Slope fast = Slope.of(samples, Samples.Probe.LOADED);
        Slope slow = Slope.of(samples, Samples.Probe.LOADED_SLOW);
        Slope resting = Slope.of(samples, Samples.Probe.RESTING_SLOW);
        double stretch = fast.doubt <= Math.max(slow.doubt, RESOLUTION / 4) ? fast.stretch : slow.stretch;
        double doubt = Math.min(fast.doubt, slow.doubt);
        double gapNanos = 0;
        if (fast.stretch - slow.stretch > RESOLUTION + DOUBTS_TO_BE_SURE * (fast.doubt + slow.doubt)) {
            stretch = (slow.nanos() - fast.nanos()) / (slow.meantNanos - fast.meantNanos);
            gapNanos = fast.nanos() - stretch * fast.meantNanos;
            doubt = fast.doubt + slow.doubt;
        } else if (Math.abs(slow.stretch - NINE_CLOCKS) < NINE_CLOCKS_WITHIN) {
            stretch = 1;
            gapNanos = fast.meantNanos / Byte.SIZE;
        }
        double drop = 1;
        if (resting.medianStretch > slow.stretch * SURE_BY_MEDIANS) {
            drop = (resting.stretch > slow.stretch * SURE_BY_MEDIANS ? resting.stretch : resting.medianStretch)
                    / slow.stretch;
        } else if (resting.stretch - slow.stretch > 2 * RESOLUTION + DOUBTS_TO_BE_SURE * (resting.doubt + slow.doubt)) {
            drop = resting.stretch / slow.stretch;
        }
        double expectedHertz = Byte.SIZE * 1e9 / fast.meantNanos;
        // A device that returns at once takes no time for a byte, or by chance less.
        double hertz = expectedHertz / Math.max(stretch, 1e-3);
        return new Measurement(
                device, expectedHertz, hertz, hertz / drop, gapNanos, Math.min(1, doubt), wasIdle, samples);
    }

    public boolean isSteady() {
        return restingHertz >= hertz;
    }

    /** Whether the clock is the expected one, as far as this can tell. */
    boolean isOnTime() {
        return Math.abs(hertz / expectedHertz - 1) <= RESOLUTION + 2 * doubt;
    }

    /** Whether the gap is one clock, which no timing can tell from a clock that is a ninth too slow. */
    boolean hasIdleClock() {
        return Math.abs(gapNanos * expectedHertz / 1e9 - 1) < 1e-6;
    }

    /** Whether nothing is amiss and the figures are sharp, so that more transfers would tell no more. */
    public boolean isPlainlySound() {
        return isOnTime() && isSteady() && gapNanos == 0 && isSharp();
    }

    public boolean isSharp() {
        return doubt <= RESOLUTION;
    }
}
