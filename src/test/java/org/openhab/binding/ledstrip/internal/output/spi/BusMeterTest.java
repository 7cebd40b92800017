package org.openhab.binding.ledstrip.internal.output.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.output.spi.BusMeter.ProcessorLoad;
import org.openhab.binding.ledstrip.internal.output.spi.board.Diagnosis;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding;
import org.openhab.binding.ledstrip.internal.output.spi.board.Machine;
import org.openhab.binding.ledstrip.internal.output.spi.board.MeasuredChecks;
import org.openhab.binding.ledstrip.internal.output.spi.board.Measurement;
import org.openhab.binding.ledstrip.internal.output.spi.board.SpiBus;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.testing.FakeSpidev;
import org.openhab.binding.ledstrip.testing.FakeSpidev.Wire;
import org.openhab.binding.ledstrip.testing.UnderFakeSpidev;

/** Real transfers through JNA, on fake wires with known flaws. They mostly sleep, so many are measured at once. */
@ExtendWith(UnderFakeSpidev.class)
class BusMeterTest {
    private static final int SOUND_BUSES = 50;
    private static final int NOISE_NANOS = 1_500_000;

    @Test
    void flawsAreToldApartAndFiftySoundBusesBesideABusyCoreRaiseNoAlarm() throws Exception {
        UnderFakeSpidev.board().bufferBytes(4096);
        FakeSpidev.inherited().record(FakeSpidev.Recording.NOTHING);
        List<Wire> wires = new ArrayList<>(List.of(
                Wire.slow(0.88), Wire.slow(0.88).withNoise(NOISE_NANOS), new Wire(1, 1, 0, 400, 0), Wire.slow(1.6)));
        IntStream.range(0, SOUND_BUSES).forEach(bus -> wires.add(Wire.SOUND.withNoise(bus % 2 * NOISE_NANOS)));

        List<Measurement> results = measureAtOnce(wires);

        for (Measurement slow : results.subList(0, 2)) {
            assertThat(slow.hertz()).isCloseTo(0.88 * 6_250_000, withinPercentage(3));
            assertThat(slow.gapNanos()).isZero();
            assertThat(judge(slow).severity()).isEqualTo(Finding.Severity.WARNING);
        }
        assertThat(results.get(2).hertz()).isCloseTo(6_250_000, withinPercentage(3));
        assertThat(results.get(2).gapNanos()).isCloseTo(400, within(60.0));
        assertThat(judge(results.get(3)).fact()).contains("faster", "outside its window");
        assertThat(results).allMatch(Measurement::isSteady);
        assertThat(results.subList(4, results.size()))
                .hasSize(SOUND_BUSES)
                .extracting(BusMeterTest::judge)
                .allSatisfy(finding -> assertThat(finding.severity()).isEqualTo(Finding.Severity.OK));
    }

    @Test
    void aBusIsMeasuredBetweenTheFramesOfAStripThatNeverRests() throws Exception {
        FakeSpidev.inherited().wire("spidev0.0", Wire.SOUND);
        StripRequest request = new StripRequest("desk", "spidev0.0", "ws2812b", 100);
        AtomicBoolean isOver = new AtomicBoolean();
        ExecutorService thread = Executors.newSingleThreadExecutor();
        try (DriverService driver = new DriverService(ChipCatalog::builtIn)) {
            Strip strip = driver.open(request);
            Future<?> frames = thread.submit(() -> {
                while (!isOver.get()) {
                    strip.show(new byte[300]);
                }
                return null;
            });
            Diagnosis diagnosis = driver.diagnose(request, 0, true);
            isOver.set(true);
            frames.get();

            assertThat(diagnosis.report()).anyMatch(line -> line.matches("ok +measured .*as expected.*"));
            // No transfer began while the one before it was still on the wire.
            List<FakeSpidev.Transfer> sent = FakeSpidev.inherited().transfers();
            for (int at = 1; at < sent.size(); at++) {
                FakeSpidev.Transfer before = sent.get(at - 1);
                assertThat(sent.get(at).startNanos() - before.startNanos())
                        .isGreaterThanOrEqualTo(before.length() * 8_000_000_000L / before.speedHertz() - 1);
            }
        } finally {
            thread.shutdownNow();
        }
    }

    private static List<Measurement> measureAtOnce(List<Wire> wires) throws Exception {
        Machine machine = Machine.read(Optional.empty());
        List<Callable<Measurement>> runs = new ArrayList<>();
        for (Wire wire : wires) {
            SpiBus bus = machine.bus(100 + runs.size(), 0);
            FakeSpidev.inherited().wire(bus.device(), wire);
            // The one busy core below is the load of all.
            runs.add(new BusMeter(machine, bus, 6_250_000, new ReentrantLock(), () -> () -> {})::measure);
        }
        ExecutorService threads = Executors.newCachedThreadPool();
        ProcessorLoad busyCore = ProcessorLoad.start();
        try {
            List<Measurement> results = new ArrayList<>();
            for (Future<Measurement> run : threads.invokeAll(runs)) {
                results.add(run.get());
            }
            return results;
        } finally {
            busyCore.end();
            threads.shutdown();
        }
    }

    private static Finding judge(Measurement bus) {
        Machine machine = Machine.read(Optional.empty());
        return MeasuredChecks.judge(
                machine,
                bus,
                Optional.of(Protocol.best(ChipCatalog.builtIn().get("sk6813"), machine.spiClock(), 1, 0)));
    }
}
