package org.openhab.binding.ledstrip.internal.output.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.output.spi.BusMeter.ProcessorLoad;
import org.openhab.binding.ledstrip.internal.output.spi.board.DeviceChecks;
import org.openhab.binding.ledstrip.internal.output.spi.board.Diagnosis;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding;
import org.openhab.binding.ledstrip.internal.output.spi.board.FrameFit;
import org.openhab.binding.ledstrip.internal.output.spi.board.Machine;
import org.openhab.binding.ledstrip.internal.output.spi.board.MeasuredChecks;
import org.openhab.binding.ledstrip.internal.output.spi.board.Measurement;
import org.openhab.binding.ledstrip.internal.output.spi.board.SpiBus;
import org.openhab.binding.ledstrip.internal.output.spi.board.TimingChecks;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Ws2801;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Examines a set-up. It changes nothing, and sends nothing unless it is asked to measure. */
@NonNullByDefault
public final class Doctor {
    /** About what one-wire chips are sent; it is measured where no strip is named. */
    private static final int USUAL_HERTZ = 3_125_000;

    private final Machine machine;
    private final Function<String, Optional<String>> owners;
    private final SpiBuses shared;

    /**
     * A strip's chip and length.
     *
     * @param spiClockHertz for a chip with a clock line; 0 for its default
     */
    public record Load(Chip chip, int leds, int spiClockHertz) {}

    public Doctor(Machine machine) {
        this(machine, device -> Optional.empty(), new SpiBuses());
    }

    /** @param owners who has a device open; such a one is not opened, as a transfer that hangs would block us too */
    Doctor(Machine machine, Function<String, Optional<String>> owners, SpiBuses shared) {
        this.machine = machine;
        this.owners = owners;
        this.shared = shared;
    }

    /**
     * Examines every bus that is turned on.
     *
     * @param measure whether to time transfers on each bus that opens, which takes some seconds a bus
     * @throws InvalidInputException if the board's clock cannot serve the chip
     */
    public Diagnosis examineAll(Optional<Load> load, boolean measure) {
        return examine(Optional.empty(), load, measure);
    }

    /** As {@link #examineAll}, for one bus. */
    public Diagnosis examineBus(int bus, int chipSelect, Optional<Load> load, boolean measure) {
        return examine(Optional.of(machine.bus(bus, chipSelect)), load, measure);
    }

    private Diagnosis examine(Optional<SpiBus> named, Optional<Load> load, boolean measure) {
        List<Finding> findings = new ArrayList<>(load.map(strip -> TimingChecks.boardAndClock(machine, strip.chip()))
                .orElseGet(() -> TimingChecks.boardAndClock(machine)));
        List<SpiBus> open = new ArrayList<>();
        for (SpiBus bus : named.map(List::of).orElseGet(() -> busesToExamine(load))) {
            Finding fitness = fitness(bus, load);
            if (fitness.severity() == Finding.Severity.FAULT) {
                // Unless it was asked for, a bus that cannot drive the strip is there for something else.
                findings.add(named.isPresent() ? fitness : fitness.asNote());
                continue;
            }
            Finding node = owners.apply(bus.device())
                    .map(owner ->
                            Finding.ok(Finding.Topic.DEVICE, bus.device() + " is used by " + Quote.of(owner) + "."))
                    .orElseGet(() -> tryToOpen(bus));
            findings.addAll(List.of(fitness, node));
            if (node.severity() == Finding.Severity.OK) {
                open.add(bus);
            }
        }
        findings.add(load.map(strip ->
                        fit(named.orElseGet(() -> machine.bus(0, 0)), strip).finding())
                .orElseGet(() -> FrameFit.buffer(machine)));
        return measure ? withMeasurements(findings, open, load) : new Diagnosis(findings);
    }

    private List<SpiBus> busesToExamine(Optional<Load> load) {
        List<SpiBus> buses = new ArrayList<>(machine.allBuses());
        if (buses.stream().allMatch(bus -> fitness(bus, load).severity() == Finding.Severity.FAULT)) {
            buses.add(0, machine.bus(0, 0));
        }
        return buses;
    }

    private Finding fitness(SpiBus bus, Optional<Load> load) {
        return load.map(strip -> TimingChecks.bus(machine, bus, strip.chip()))
                .orElseGet(() -> TimingChecks.bus(machine, bus));
    }

    private FrameFit fit(SpiBus bus, Load strip) {
        return FrameFit.of(machine, bus, strip.chip(), strip.leds(), strip.spiClockHertz());
    }

    private Diagnosis withMeasurements(List<Finding> findings, List<SpiBus> buses, Optional<Load> load) {
        List<Measurement> measurements = new ArrayList<>();
        if (buses.isEmpty()) {
            findings.add(notMeasured("No bus opens, so none was measured."));
        }
        for (SpiBus bus : buses) {
            findings.add(measure(bus, load.map(strip -> protocolOn(bus, strip)), measurements));
        }
        return new Diagnosis(MeasuredChecks.settle(machine, findings, measurements), measurements);
    }

    /** For a frame that does not fit, what it would be sent as once the buffer is raised. */
    private Protocol protocolOn(SpiBus bus, Load strip) {
        return fit(bus, strip)
                .protocol()
                .orElseGet(() -> Protocol.best(strip.chip(), machine.spiClock(), strip.leds(), strip.spiClockHertz()));
    }

    private Finding measure(SpiBus bus, Optional<Protocol> protocol, List<Measurement> results) {
        if (protocol.filter(Ws2801.class::isInstance).isPresent()) {
            return notMeasured(
                    bus.device() + " was not measured: zeros would turn this chip dark, and it has no timing to meet.");
        }
        if (FrameFit.longestTransfer(machine) < 2 * BusMeter.SHORTEST_BYTES) {
            return notMeasured(bus.device() + " was not measured: the kernel's SPI buffer is too small for that.");
        }
        int hertz = protocol.map(Protocol::requestHertz).orElse(USUAL_HERTZ);
        try {
            Measurement result = new BusMeter(machine, bus, hertz, shared.turnOn(bus), ProcessorLoad::start).measure();
            results.add(result);
            return MeasuredChecks.judge(machine, result, protocol);
        } catch (ErrnoException refusal) {
            return SpiFaults.ofMeasuring(
                    bus.device() + " failed while it was measured (" + refusal.getMessage() + ").");
        } catch (BusMeter.HangException hang) {
            return SpiFaults.ofMeasuring("A transfer on " + bus.device() + " hangs, so it cannot be measured.");
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return notMeasured("The measurement of " + bus.device() + " was interrupted.");
        }
    }

    private static Finding notMeasured(String fact) {
        return Finding.note(Finding.Topic.MEASURED, fact, "");
    }

    private Finding tryToOpen(SpiBus bus) {
        DeviceChecks checks = new DeviceChecks(machine, bus);
        try (SpidevNode node = new SpidevNode(bus.device(), 0)) {
            node.checkKind();
            return checks.opens();
        } catch (ErrnoException refusal) {
            return refusal.errno() == ErrnoException.Errno.ENOENT
                    ? checks.missingUnlessLaidOut()
                    : new SpiFaults(machine, bus).ofOpening(refusal);
        } catch (LinkageError failure) {
            return SpiFaults.ofLinking(failure);
        }
    }
}
