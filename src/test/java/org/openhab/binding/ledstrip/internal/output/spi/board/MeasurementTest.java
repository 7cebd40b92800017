package org.openhab.binding.ledstrip.internal.output.spi.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.testing.BoardLayout;
import org.openhab.binding.ledstrip.testing.Seeded;

/** The verdict on times that are worked out here, so that every case can be tried at once. */
class MeasurementTest {
    @TempDir
    Path root;

    /** @param drop the share of the clock that is left at rest */
    private record Bus(double clock, double drop, int idleClocks, double gapNanos, double meanNoiseNanos) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sk6813  | 1     | 1   | 0 | 0   | OK      | 6.25 MHz, as expected, with no gaps between bytes. The clock holds still. Each pulse is at least 80 ns
            ws2812b | 0.985 | 1   | 0 | 0   | OK      | as expected
            sk6813  | 0.97  | 1   | 0 | 0   | OK      | 3 % slower
            ws2812b | 0.96  | 1   | 0 | 0   | WARNING | outside its window
            sk6813  | 0.88  | 1   | 0 | 0   | WARNING | 5.5 MHz, 12 % slower than the expected 6.25 MHz, with no gaps
            sk6813  | 1     | 0.4 | 0 | 0   | WARNING | At rest the clock drops to 2.5 MHz. Then T1H is 2000 ns, outside its window of 650-1000 ns.
            sk6813  | 1     | 0.9 | 0 | 0   | WARNING | At rest the clock drops to 5.6
            sk6813  | 1     | 1   | 0 | 300 | NOTE    | as expected, with a gap of 300 ns after each byte
            ws2812b | 1     | 1   | 0 | 300 | WARNING | outside its window
            ucs1903 | 1     | 1   | 0 | 200 | WARNING | Then T0H is 6
            sk6813  | 0.8   | 1   | 0 | 300 | WARNING | 20 % slower than the expected 6.25 MHz, with a gap of 300 ns
            sk6813  | 1     | 1   | 1 | 0   | WARNING | a gap of 160 ns after each byte (one idle clock
            apa102  | 0.7   | 0.4 | 0 | 300 | OK      | minds none of this
            """)
    void aBusIsJudgedByWhatItDoesToThePulses(
            String chip,
            double clock,
            double drop,
            int idleClocks,
            double gap,
            Finding.Severity severity,
            String words) {
        Finding finding = judge(machine(), chip, new Bus(clock, drop, idleClocks, gap, 0), new Random(1));

        assertThat(finding.id()).isEqualTo("measured");
        assertThat(finding.fact()).contains(words);
        assertThat(finding.severity()).isEqualTo(severity);
    }

    @Test
    void noNoiseMakesASoundBusAWarningAndModestNoiseHidesNoSlowOne() {
        Machine machine = machine();
        Protocol narrowest = protocol(machine, "ws2812b");
        Seeded.forAll(300, random -> {
            Measurement sound = measure(narrowest, new Bus(1, 1, 0, 0, random.nextInt(4_000_000)), random, true);
            Measurement slow = measure(narrowest, new Bus(0.88, 1, 0, 0, random.nextInt(2_000_000)), random, true);

            assertThat(MeasuredChecks.judge(machine, sound, Optional.of(narrowest))
                            .cure())
                    .doesNotContain("report");
            assertThat(MeasuredChecks.judge(machine, slow, Optional.of(narrowest))
                            .severity())
                    .isEqualTo(Finding.Severity.WARNING);
        });
    }

    @Test
    void timesThatTellNothingAreSaidTo() {
        assertThat(judge(machine(), "sk6813", new Bus(1, 1, 0, 0, 300_000_000), new Random(1))
                        .fact())
                .contains("tell nothing");
    }

    @Test
    void aSoundBusOnAnIdleMachineEndsTheGuessAboutAContainersClock() {
        BoardLayout.readyPi4(root).inDocker();
        Machine machine = new Machine(root, Optional.empty());
        Function<Measurement, Boolean> needsCure =
                bus -> new Diagnosis(MeasuredChecks.settle(machine, TimingChecks.boardAndClock(machine), List.of(bus)))
                        .needsCure();
        Protocol protocol = protocol(machine, "sk6813");

        assertThat(needsCure.apply(measure(protocol, new Bus(1, 1, 0, 0, 0), new Random(1), true)))
                .isFalse();
        assertThat(needsCure.apply(measure(protocol, new Bus(1, 1, 0, 0, 0), new Random(1), false)))
                .isTrue();
        assertThat(needsCure.apply(measure(protocol, new Bus(1, 0.4, 0, 0, 0), new Random(1), true)))
                .isTrue();
    }

    @Test
    void theKernelSaysHowLongTheProcessorsHaveWorked() {
        new BoardLayout(root).write("proc/stat", "cpu  100 20 3 99999 7 0 1 0 0 0\ncpu0 1 1 1 1\n");

        assertThat(machine().busyTime()).hasMillis(1230);
    }

    private Machine machine() {
        BoardLayout.readyPi4(root);
        return new Machine(root, Optional.empty());
    }

    private static Protocol protocol(Machine machine, String chip) {
        return Protocol.best(ChipCatalog.builtIn().get(chip), machine.spiClock(), 1, 0);
    }

    private static Finding judge(Machine machine, String chip, Bus bus, Random random) {
        Protocol protocol = protocol(machine, chip);
        return MeasuredChecks.judge(machine, measure(protocol, bus, random, true), Optional.of(protocol));
    }

    /** As many transfers as a noisy bus gets, within the default buffer. */
    private static Measurement measure(Protocol protocol, Bus bus, Random random, boolean wasIdle) {
        List<Samples> all = new ArrayList<>();
        for (Samples.Probe probe : Samples.Probe.values()) {
            boolean atRest = probe == Samples.Probe.RESTING_SLOW;
            double hertz = protocol.realHertz() / (probe == Samples.Probe.LOADED ? 1 : 4);
            double byteNanos =
                    (8 + bus.idleClocks) * 1e9 / (hertz * bus.clock * (atRest ? bus.drop : 1)) + bus.gapNanos;
            for (int bytes : new int[] {128, 2112, 4096}) {
                List<Long> nanos = Stream.generate(() ->
                                Math.round(90_000 + bytes * byteNanos + bus.meanNoiseNanos * random.nextExponential()))
                        .limit(atRest ? 24 : 40)
                        .toList();
                all.add(new Samples(probe, (int) hertz, hertz, bytes, nanos));
            }
        }
        return Measurement.of("/dev/spidev0.0", all, wasIdle);
    }
}
