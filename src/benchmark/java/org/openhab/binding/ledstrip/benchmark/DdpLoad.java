package org.openhab.binding.ledstrip.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.openhab.binding.ledstrip.internal.input.stream.StreamInput;
import org.openhab.binding.ledstrip.internal.input.stream.StreamInputs;
import org.openhab.binding.ledstrip.internal.input.stream.StreamSettings;
import org.openhab.binding.ledstrip.internal.input.stream.StreamSink;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;

/** Many DDP strips at once, each sending to a receiver of its own on loopback. */
final class DdpLoad {
    private static final int STRIPS = 32;
    private static final int FRAME_RATE = 60;
    private static final Duration WARM_UP = Duration.ofSeconds(8);
    private static final Duration WATCH = Duration.ofSeconds(10);

    private final AtomicLongArray received = new AtomicLongArray(STRIPS);
    private final StreamInputs receivers = new StreamInputs(MemoryBudget.ofHeap());

    private DdpLoad() {}

    /**
     * Each strip runs {@code plasma} under a fade, and sends to a DDP receiver of its own in the same JVM. The rate is
     * that of whole frames received over 10 s; within 1 % counts. Sending is the CPU time of the strips' threads and
     * the housekeeping thread, the kernel's work for their packets included.
     */
    static Row measure() throws IOException, InterruptedException {
        DdpLoad load = new DdpLoad();
        try (House house = new House(new ThreadScheduler())) {
            for (int index = 0; index < STRIPS; index++) {
                Map<String, ?> parameters = Map.of("device", load.listen(index), "frameRate", FRAME_RATE);
                House.awaitOnline(House.animate(house.start("ddp" + index, House.SEGMENTS, parameters), "plasma"));
            }
            Thread.sleep(WARM_UP.toMillis());
            return load.watch();
        } finally {
            load.receivers.close();
        }
    }

    /** Returns the device that reaches the new receiver. */
    private String listen(int index) throws IOException {
        int port = Loopback.freePort();
        StreamSettings settings =
                new StreamSettings(List.of(StreamInput.of(StreamCodec.DDP, port)), Loopback.HOST, List.of());
        CompletableFuture<List<String>> opened = new CompletableFuture<>();
        receivers.listen(settings, House.LEDS, new StreamSink() {
            @Override
            public void frame(byte[] pixels, int bytesPerLed, long holdNanos) {
                received.incrementAndGet(index);
            }

            @Override
            public void ended() {}

            @Override
            public void warnings(List<String> warnings) {
                opened.complete(warnings);
            }
        });
        if (!opened.join().isEmpty()) {
            throw new IOException(opened.join().toString());
        }
        return "ddp://" + Loopback.HOST + ":" + port;
    }

    private Row watch() throws InterruptedException {
        long sendingNanos = -sendingCpuNanos();
        long processNanos = -Threads.processCpuNanos();
        long nanos = -System.nanoTime();
        IntStream.range(0, STRIPS).forEach(index -> received.set(index, 0));
        Thread.sleep(WATCH.toMillis());
        long leastFrames =
                IntStream.range(0, STRIPS).mapToLong(received::get).min().orElseThrow();
        nanos += System.nanoTime();
        processNanos += Threads.processCpuNanos();
        sendingNanos += sendingCpuNanos();
        double slowest = leastFrames * 1e9 / nanos;
        return new Row(
                "32 DDP strips of 1024 LEDs on loopback",
                "60 frames a second each",
                Row.text(
                        "the slowest %.1f; sending takes %.1f %% of one core, the JVM with its 32 receivers %.1f %%",
                        slowest, 100.0 * sendingNanos / nanos, 100.0 * processNanos / nanos),
                slowest >= 0.99 * FRAME_RATE);
    }

    private static long sendingCpuNanos() {
        return Threads.cpuNanos("ledstrip-") - Threads.cpuNanos("ledstrip-ddp-");
    }
}
