package org.openhab.binding.ledstrip.benchmark;

import java.time.Duration;
import java.util.Map;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.FakeSpidev;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/** What a steady frame allocates on its way through the engine, Pi4J and JNA to the fake spidev. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 3, time = 1)
public class AllocationBenchmark {
    private static final Duration WARM_UP = Duration.ofSeconds(5);
    private static final Duration WATCH = Duration.ofSeconds(8);

    private final SteppedTime time = new SteppedTime();
    private final House house = new House(time);
    private StripController strip;

    /** Exact, where JMH's own profiler would add what JMH allocates. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Tally {
        public long bytes;
        public long frames;
    }

    @Setup
    public void start() {
        strip = start(house);
    }

    private static StripController start(House house) {
        return House.animate(house.start("steady", House.SEGMENTS, Map.of("maxCurrent", 3000)), "plasma");
    }

    @Benchmark
    public void frame(Tally tally) {
        long before = Threads.ownAllocatedBytes();
        time.step();
        tally.bytes += Threads.ownAllocatedBytes() - before;
        tally.frames++;
    }

    @TearDown
    public void stop() {
        House.requireOnline(strip);
        house.close();
    }

    /**
     * The JVM's count of a thread's allocated bytes, with {@code plasma}, a fade and a current limit, down to the
     * {@code ioctl}. It is read twice: around each frame under JMH, and over 8 s of a strip's two threads at the wire's
     * pace. The threads that all strips share report {@code current} and {@code power} once a second, and allocate for
     * that. JMH warms up for 10 s, because the JVM allocates up to a few kB on the calling thread while C2 compiles the
     * first 62,000 frames or so. With C1 alone, that does not happen.
     */
    static Row measure() throws RunnerException, InterruptedException {
        FakeSpidev spidev = FakeSpidev.inherited().record(FakeSpidev.Recording.NOTHING);
        RunResult byJmh = new Runner(Jmh.options(AllocationBenchmark.class).build()).runSingle();
        double jmhBytes = byJmh.getSecondaryResults().get("bytes").getScore();
        double jmhFrames = byJmh.getSecondaryResults().get("frames").getScore();
        spidev.blockForWireTime();
        try (House house = new House(new ThreadScheduler())) {
            StripController strip = start(house);
            House.awaitOnline(strip);
            Thread.sleep(WARM_UP.toMillis());
            long frames = -House.frames(strip);
            long stripBytes = -stripBytes();
            long housekeepingBytes = -sharedBytes();
            Thread.sleep(WATCH.toMillis());
            stripBytes += stripBytes();
            housekeepingBytes += sharedBytes();
            frames += House.frames(strip);
            House.requireOnline(strip);
            return new Row(
                    "Allocation in a steady frame, the SPI call included",
                    "0 bytes",
                    Row.text(
                            "JMH: %.0f bytes in %.0f frames; the strip's threads: %d bytes in %d frames; housekeeping, apart: %d bytes a second",
                            jmhBytes, jmhFrames, stripBytes, frames, housekeepingBytes / WATCH.toSeconds()),
                    jmhBytes == 0 && stripBytes == 0);
        }
    }

    private static long stripBytes() {
        return Threads.allocatedBytes("ledstrip-steady") + Threads.allocatedBytes("ledstrip-out-steady");
    }

    /** With the threads that tell subscribers, of which there may be none. */
    private static long sharedBytes() {
        return Threads.allocatedBytes("ledstrip-(housekeeping|errand)");
    }
}
