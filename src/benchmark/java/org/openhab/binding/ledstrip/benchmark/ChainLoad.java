package org.openhab.binding.ledstrip.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.BoardLayout;
import org.openhab.binding.ledstrip.testing.FakeSpidev;

/** What a chain costs at its limit, and how closely its buses keep together. */
final class ChainLoad {
    private static final int STRIPS = 128;
    private static final int FRAME_RATE = 60;
    private static final Duration WARM_UP = Duration.ofSeconds(10);
    private static final Duration WATCH = Duration.ofSeconds(10);
    private static final List<String> BUSES = List.of(House.SPI, "/dev/spidev1.0", "/dev/spidev2.0", "/dev/spidev3.0");

    private ChainLoad() {}

    private static void animate(House house, List<StripController> strips) throws InterruptedException {
        strips.forEach(House::awaitOnline);
        Chain chain = house.chain(strips);
        chain.send(ChannelSpec.COLOR, "30,80,80");
        chain.send(ChannelSpec.EFFECT, "plasma");
        Thread.sleep(WARM_UP.toMillis());
    }

    /**
     * 128 strips of 1024 LEDs run one {@code plasma} as a chain, and each sends DDP to a socket of its own on loopback
     * that nobody reads. Over 10 s, the figure is the CPU time of the whole JVM, the kernel's work for the packets
     * included. The rate is that of frames sent; within 1 % counts. The receivers are sockets that nobody reads, so the
     * kernel does the sending and then drops the packets.
     */
    static Row ofNetworkStrips() throws IOException, InterruptedException {
        List<Loopback> receivers = new ArrayList<>();
        try (House house = new House(new ThreadScheduler())) {
            List<StripController> strips = new ArrayList<>();
            for (int index = 0; index < STRIPS; index++) {
                receivers.add(new Loopback());
                String device =
                        "ddp://" + Loopback.HOST + ":" + receivers.get(index).port();
                strips.add(house.start("part" + index, 0, Map.of("device", device, "frameRate", FRAME_RATE)));
            }
            animate(house, strips);
            return watch(strips);
        } finally {
            receivers.forEach(Loopback::close);
        }
    }

    private static Row watch(List<StripController> strips) throws InterruptedException {
        long[] frames = strips.stream().mapToLong(House::frames).toArray();
        long bytes = -frameBytes();
        long nanos = -System.nanoTime();
        long cpuNanos = -Threads.processCpuNanos();
        Thread.sleep(WATCH.toMillis());
        cpuNanos += Threads.processCpuNanos();
        nanos += System.nanoTime();
        bytes += frameBytes();
        long least = IntStream.range(0, STRIPS)
                .mapToLong(index -> House.frames(strips.get(index)) - frames[index])
                .min()
                .orElseThrow();
        strips.forEach(House::requireOnline);
        double slowest = Math.min(FRAME_RATE, least * 1e9 / nanos);
        double cores = (double) cpuNanos / nanos;
        return new Row(
                "A chain of 131072 LEDs on 128 DDP strips",
                "60 frames a second in less than one core, with no allocation",
                Row.text(
                        "the slowest %.1f; the JVM takes %.0f %% of one core; the strips' threads allocate %d bytes",
                        slowest, 100 * cores, bytes),
                slowest >= 0.99 * FRAME_RATE && cores < 1 && bytes == 0);
    }

    private static long frameBytes() {
        return Threads.allocatedBytes("ledstrip-part") + Threads.allocatedBytes("ledstrip-out-part");
    }

    @SuppressWarnings("try") // The board only needs closing.
    /**
     * Four strips on SPI0 to SPI3 of a simulated Pi 5 run one {@code plasma} as a chain for 20 s. For each frame, the
     * figure is the time from the first bus's start of its transfer to the last one's, as the fake spidev records them.
     */
    static Row ofFourBuses() throws Exception {
        BoardLayout board =
                BoardLayout.pi5(Path.of("target", "benchmark", "pi5")).bufferBytes(65536);
        FakeSpidev spidev = FakeSpidev.inherited().blockForWireTime().record(FakeSpidev.Recording.TIMES);
        for (String bus : BUSES) {
            board.write(bus.substring(1), "");
            spidev.add(bus);
        }
        try (AutoCloseable installed = board.install();
                House house = new House(new ThreadScheduler())) {
            animate(
                    house,
                    BUSES.stream()
                            .map(bus -> house.start("bus" + BUSES.indexOf(bus), 0, Map.of("device", bus)))
                            .toList());
            spidev.forgetTransfers();
            Thread.sleep(2 * WATCH.toMillis());
            List<long[]> starts = BUSES.stream()
                    .map(bus -> spidev.transfers(bus).stream()
                            .mapToLong(FakeSpidev.Transfer::startNanos)
                            .toArray())
                    .toList();
            long[] first = starts.get(0);
            // The first and the last frame may have been recorded for only some of the buses.
            double[] spreads = Arrays.stream(first, 1, first.length - 1)
                    .mapToDouble(start -> spreadMillis(start, starts))
                    .sorted()
                    .toArray();
            double usual = spreads[(int) Math.ceil(spreads.length * 0.99) - 1];
            return new Row(
                    "Four buses of 1024 LEDs in a chain",
                    "99 % of frames start within 2 ms of each other",
                    Row.text(
                            "99 %% of %d within %.2f ms, median %.2f ms",
                            spreads.length, usual, spreads[spreads.length / 2]),
                    usual <= 2);
        }
    }

    /** From the first to the last of each bus's nearest start. */
    private static double spreadMillis(long start, List<long[]> starts) {
        LongSummaryStatistics nearest = starts.stream()
                .mapToLong(bus -> Arrays.stream(bus)
                        .boxed()
                        .min(Comparator.comparingLong(other -> Math.abs(other - start)))
                        .orElseThrow())
                .summaryStatistics();
        return (nearest.getMax() - nearest.getMin()) / 1e6;
    }
}
