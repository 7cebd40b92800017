package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Timing;
import org.openhab.binding.ledstrip.internal.library.chip.Hertz;
import org.openhab.binding.ledstrip.internal.library.chip.Window;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding.Topic;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Waveform;

/** What a measurement means for a strip. */
@NonNullByDefault
public final class MeasuredChecks {
    /** A clock that is further off than this is a finding even where the pulses still fit. */
    private static final double FAR_OFF = 0.05;

    private static final double TOO_MUCH_DOUBT = 0.08;
    private static final String REPORT = "If it stays so, send what 'doctor --measure --json' prints with a report.";

    private MeasuredChecks() {}

    /** @param protocol empty if no strip was named */
    public static Finding judge(Machine machine, Measurement bus, Optional<Protocol> protocol) {
        if (bus.doubt() > TOO_MUCH_DOUBT) {
            return Finding.note(
                    Topic.MEASURED,
                    "The transfers on " + bus.device() + " took such uneven times that they tell nothing.",
                    "Measure again when the machine has less to do.");
        }
        String fact = describe(bus);
        if (protocol.filter(named -> named.chip().isClocked()).isPresent()) {
            return Finding.ok(Topic.MEASURED, fact + " A chip with a clock line minds none of this.");
        }
        Optional<Timing.Pulse> worst = protocol.map(Waveform.class::cast).map(waveform -> worstPulse(waveform, bus));
        fact += worst.map(MeasuredChecks::describe).orElse("");
        if (!bus.isSteady()) {
            return Finding.warning(Topic.MEASURED, fact, steadying(machine));
        }
        boolean isOutside = worst.filter(pulse -> pulse.marginNanos() < 0).isPresent();
        if (!bus.isOnTime() && (isOutside || Math.abs(bus.hertz() / bus.expectedHertz() - 1) > FAR_OFF)) {
            return Finding.warning(
                    Topic.MEASURED,
                    fact,
                    "Check that the board is named rightly above, reboot if config.txt has changed, and see that the board is neither hot nor short of power. "
                            + REPORT);
        }
        if (bus.gapNanos() == 0) {
            return Finding.ok(Topic.MEASURED, fact);
        }
        // Where the parent clock is a guess, a divider that rounds otherwise looks like a gap.
        boolean isHarmless = worst.isPresent() && !isOutside && !bus.hasIdleClock() && machine.knowsParentClock();
        return isHarmless
                ? Finding.note(Topic.MEASURED, fact, "")
                : Finding.warning(Topic.MEASURED, fact, "Use a bus with DMA, or a chip with a clock line. " + REPORT);
    }

    /** A warning that only guessed at the clock becomes a note once every bus has been measured and found sound. */
    public static List<Finding> settle(Machine machine, List<Finding> findings, List<Measurement> measurements) {
        boolean isProved = !machine.knowsParentClock()
                && !measurements.isEmpty()
                && measurements.stream().allMatch(bus -> bus.isPlainlySound() && bus.wasIdle());
        return findings.stream()
                .map(finding -> isProved
                                && finding.severity() == Finding.Severity.WARNING
                                && (finding.topic() == Topic.BOARD || finding.topic() == Topic.CLOCK)
                        ? finding.asNote()
                        : finding)
                .toList();
    }

    private static Timing.Pulse worstPulse(Waveform waveform, Measurement bus) {
        // The divider is exact, so a clock that is within the measurement's doubt is the expected one.
        Timing.Pulse loaded = waveform.worstPulse(bus.isOnTime() ? waveform.realHertz() : bus.hertz(), bus.gapNanos());
        Timing.Pulse resting = bus.isSteady() ? loaded : waveform.worstPulse(bus.restingHertz(), bus.gapNanos());
        return resting.marginNanos() < loaded.marginNanos() ? resting : loaded;
    }

    private static String describe(Measurement bus) {
        long percent = Math.round(100 * (bus.hertz() / bus.expectedHertz() - 1));
        String clock = bus.device() + " runs at " + megahertz(bus.hertz())
                + (bus.isOnTime()
                        ? ", as expected"
                        : ", " + Math.abs(percent) + " % " + (percent < 0 ? "slower" : "faster") + " than the expected "
                                + megahertz(bus.expectedHertz()));
        String gaps = bus.gapNanos() == 0
                ? "no gaps between bytes"
                : "a gap of " + Math.round(bus.gapNanos()) + " ns after each byte";
        String twin = bus.hasIdleClock() ? " (one idle clock; a clock that is 11 % slow would take as long)" : "";
        String rest = bus.wasIdle()
                ? "The clock holds still."
                : "The clock held still, but the machine was too busy to rest.";
        return clock + ", with " + gaps + twin + ". "
                + (bus.isSteady() ? rest : "At rest the clock drops to " + megahertz(bus.restingHertz()) + ".");
    }

    private static String describe(Timing.Pulse worst) {
        return worst.marginNanos() >= 0
                ? " Each pulse is at least " + Math.round(worst.marginNanos()) + " ns inside its window."
                : " Then " + worst.name() + " is " + Math.round(worst.nanos()) + " ns, outside its window of "
                        + new Window(worst.minNanos(), worst.maxNanos()) + " ns.";
    }

    private static String steadying(Machine machine) {
        return machine.board()
                        .filter(board -> board != Board.PI5)
                        .flatMap(board -> machine.coreClock()
                                .map(clock -> machine.addToConfigTxt(clock.steadyingLines(board))
                                        .toString()))
                        .orElse(
                                "Hold the clock that SPI is divided from still; on a Raspberry Pi, with core_freq_fixed=1 in config.txt.")
                + " " + REPORT;
    }

    private static String megahertz(double hertz) {
        return Hertz.inMegahertz(Math.rint(hertz / 1e4) * 1e4);
    }
}
