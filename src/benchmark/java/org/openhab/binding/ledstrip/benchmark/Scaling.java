package org.openhab.binding.ledstrip.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.light.strip.StripLight;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** How a frame's time, a command's time and a strip's memory grow with its LEDs and with its segments. */
final class Scaling {
    private static final Size BASE = new Size(House.LEDS, House.SEGMENTS);
    private static final Size MORE_LEDS = new Size(10 * House.LEDS, House.SEGMENTS);
    private static final Size MORE_SEGMENTS = new Size(House.LEDS, 10 * House.SEGMENTS);
    private static final List<Size> SIZES = List.of(BASE, MORE_LEDS, MORE_SEGMENTS);

    private static final int WARM_UP_ROUNDS = 15;
    private static final int ROUNDS = 25;
    private static final long TURN_NANOS = Duration.ofMillis(40).toNanos();
    private static final int COPIES = 20;

    private record Size(int leds, int segments) {
        StripController start(SteppedTime time, int transitionMillis) {
            return new House(time, EncodingStrip::open)
                    .start(
                            "sized",
                            segments,
                            Map.of("leds", leds, "maxCurrent", 3 * leds, "transition", transitionMillis));
        }
    }

    private Scaling() {}

    /**
     * 10240 LEDs in 8 segments, and 1024 LEDs in 80, each divided by 1024 LEDs in 8. The three sizes take turns in one
     * JVM, and the median of 25 turns counts.
     *
     * <p>A frame is the CPU time of {@code plasma} with a fade and a current limit, up to the system call. A command is
     * that of a new colour for the strip or one segment, with its reports and the aiming of its LEDs. Memory is the
     * heap that such a strip and its engine keep after a full collection, plus the SPI buffer.
     */
    static Row measure() {
        Map<String, Map<Size, Double>> costs = new LinkedHashMap<>();
        costs.put("frame", micros(SIZES, Scaling::frame));
        costs.put("command", micros(SIZES, size -> command(size, StripState.STRIP)));
        costs.put("segment command", micros(SIZES, size -> command(size, "part0")));
        costs.put("memory", SIZES.stream().collect(Collectors.toMap(size -> size, Scaling::retainedKilobytes)));
        Row.detail("Times in microseconds, memory in kB.");
        costs.forEach((what, cost) -> SIZES.forEach(size ->
                Row.detail("%s, %d LEDs in %d segments: %.1f", what, size.leds(), size.segments(), cost.get(size))));
        return new Row(
                "10 times the LEDs; 10 times the segments",
                "at most 11 times the time and memory",
                "LEDs: " + growth(costs, MORE_LEDS) + "; segments: " + growth(costs, MORE_SEGMENTS),
                costs.values().stream().allMatch(cost -> Collections.max(cost.values()) <= 11 * cost.get(BASE)));
    }

    /**
     * As a segment command under {@code scaling}, for a segment of one LED on a strip that runs {@code plasma}. With
     * the frame thread's share of it, which is to aim the LEDs.
     */
    static Row ofOneLedSegment() {
        Size small = new Size(160, 1);
        Size large = new Size(Limits.LEDS, 1);
        Map<Size, Double> micros = micros(List.of(small, large), size -> {
            SteppedTime time = new SteppedTime();
            StripController strip = size.start(time, 400);
            strip.putSegment("dot", SegmentSettings.parse(Map.of("range", "100")));
            strip.light(StripState.STRIP).send(ChannelSpec.EFFECT, "plasma");
            return recolouring(strip.light("dot"), time);
        });
        double ratio = micros.get(large) / micros.get(small);
        return new Row(
                "A command to a one-LED segment, on 16384 animated LEDs beside 160",
                "at most twice the time",
                Row.text("%.2f times (%.1f against %.1f microseconds)", ratio, micros.get(large), micros.get(small)),
                ratio <= 2);
    }

    private static String growth(Map<String, Map<Size, Double>> costs, Size size) {
        return costs.entrySet().stream()
                .map(cost -> Row.text(
                        "%s %.1f",
                        cost.getKey(),
                        cost.getValue().get(size) / cost.getValue().get(BASE)))
                .collect(Collectors.joining(", "));
    }

    private static Runnable frame(Size size) {
        SteppedTime time = new SteppedTime();
        StripController strip = House.animate(size.start(time, 0), "plasma");
        time.step();
        House.requireOnline(strip);
        return time::step;
    }

    /** A new colour each time, which starts a fade on a strip that is lit. */
    private static Runnable command(Size size, String light) {
        SteppedTime time = new SteppedTime();
        StripController strip = size.start(time, 400);
        strip.light(StripState.STRIP).send(ChannelSpec.COLOR, "ON");
        return recolouring(strip.light(light), time);
    }

    private static Runnable recolouring(StripLight light, SteppedTime time) {
        time.step();
        time.step();
        long frames = House.frames(light.strip());
        AtomicInteger hue = new AtomicInteger();
        Runnable command = () -> {
            light.send(ChannelSpec.COLOR, hue.updateAndGet(last -> (last + 37) % 360) + ",100,80");
            time.wakeWithoutTimePassing();
        };
        command.run();
        if (House.frames(light.strip()) != frames) {
            throw new IllegalStateException("A frame followed the command, so its time says nothing.");
        }
        return command;
    }

    /** The sizes take turns, so that all of them meet the same compiled code and the same neighbours. */
    private static Map<Size, Double> micros(List<Size> sizes, Function<Size, Runnable> work) {
        Map<Size, Runnable> works = sizes.stream().collect(Collectors.toMap(size -> size, work));
        Map<Size, Sample> samples = new HashMap<>();
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (Size size : sizes) {
                double micros = cpuMicros(works.get(size));
                if (round >= 0) {
                    samples.computeIfAbsent(size, unused -> new Sample()).add(micros);
                }
            }
        }
        return sizes.stream()
                .collect(
                        Collectors.toMap(size -> size, size -> samples.get(size).median()));
    }

    private static double cpuMicros(Runnable work) {
        long end = System.nanoTime() + TURN_NANOS;
        long start = Threads.ownCpuNanos();
        int runs = 0;
        do {
            work.run();
            runs++;
        } while (System.nanoTime() < end);
        return (Threads.ownCpuNanos() - start) / 1e3 / runs;
    }

    private static double retainedKilobytes(Size size) {
        long before = heapBytes();
        List<Runnable> strips = Stream.generate(() -> frame(size)).limit(COPIES).toList();
        long after = heapBytes();
        Reference.reachabilityFence(strips);
        return ((double) (after - before) / COPIES
                        + EncodingStrip.waveform(size.leds()).frameBytes())
                / 1e3;
    }

    private static long heapBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
