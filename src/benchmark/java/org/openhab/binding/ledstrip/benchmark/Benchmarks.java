package org.openhab.binding.ledstrip.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openhab.binding.ledstrip.testing.BoardLayout;
import org.openhab.binding.ledstrip.testing.FakeSpidev;

/** Runs each benchmark in a JVM of its own, under a fake spidev, and prints the table of targets. */
public final class Benchmarks {
    private static final Map<String, Measurement> BY_NAME = new LinkedHashMap<>();

    static {
        BY_NAME.put("encode", EncodeBenchmark::measure);
        BY_NAME.put("frame", FrameBenchmark::measure);
        BY_NAME.put("effects", EffectCosts::ofBuiltInEffects);
        BY_NAME.put("formula", EffectCosts::ofAFormula);
        BY_NAME.put("allocation", AllocationBenchmark::measure);
        BY_NAME.put("panel", PanelAllocation::measure);
        BY_NAME.put("rate", FrameRates::ofOneStrip);
        BY_NAME.put("latency", Latency::measure);
        BY_NAME.put("motion", Latency::ofMotion);
        BY_NAME.put("rest", WakeUps::measure);
        BY_NAME.put("buses", FrameRates::ofFourBuses);
        BY_NAME.put("scaling", Scaling::measure);
        BY_NAME.put("segment", Scaling::ofOneLedSegment);
        BY_NAME.put("tap", PageLoad::ofTap);
        BY_NAME.put("pages", PageLoad::ofOpenPages);
        BY_NAME.put("bundle", Benchmarks::bundleSize);
        BY_NAME.put("ddp", DdpLoad::measure);
        BY_NAME.put("usb", SerialLoad::measure);
        BY_NAME.put("chain", ChainLoad::ofNetworkStrips);
        BY_NAME.put("beat", ChainLoad::ofFourBuses);
        BY_NAME.put("tracking", BeatTracking::measure);
        BY_NAME.put("drum", SoundCosts::ofDrumHit);
        BY_NAME.put("analysis", SoundCosts::ofAnalysis);
        BY_NAME.put("show", ShowLoad::measure);
    }

    private static final String BUNDLE = "ledstrip.bundle";
    private static final Path FOLDER = Path.of("target", "benchmark");
    private static final Path TABLE = FOLDER.resolve("table.md");

    private interface Measurement {
        Row run() throws Exception;
    }

    private Benchmarks() {}

    /** With a benchmark's name as its argument, this is that benchmark's JVM. */
    public static void main(String[] arguments) throws Exception {
        if (arguments.length == 1) {
            Files.writeString(TABLE, BY_NAME.get(arguments[0]).run().markdown(), StandardOpenOption.APPEND);
            return;
        }
        String only = System.getProperty("benchmark.only", "");
        if (!only.isEmpty() && !BY_NAME.containsKey(only)) {
            System.err.println("benchmark.only is " + only + ", but must be one of " + BY_NAME.keySet() + ".");
            System.exit(2);
        }
        Files.createDirectories(FOLDER);
        Files.writeString(TABLE, Row.HEADING);
        for (String name : only.isEmpty() ? BY_NAME.keySet() : List.of(only)) {
            System.out.println("\n== " + name);
            runApart(name);
        }
        System.out.println("\n" + machine() + "\n\n" + Files.readString(TABLE));
    }

    private static void runApart(String name) throws IOException, InterruptedException {
        BoardLayout board = BoardLayout.readyPi4(FOLDER.resolve("pi4"));
        ProcessBuilder jvm = FakeSpidev.in(FOLDER.resolve("spidev"))
                .java(
                        "-Xms256m",
                        "-Xmx256m",
                        "-XX:+UseG1GC",
                        board.jvmOption(),
                        "-D" + BUNDLE + "=" + System.getProperty(BUNDLE),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Benchmarks.class.getName(),
                        name);
        if (jvm.inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException("The benchmark " + name + " failed; its error is above.");
        }
    }

    private static String machine() {
        return Row.text(
                "%s, %d cores, Java %s",
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("java.version"));
    }

    /** The size of the jar that goes into {@code addons/}; 1 kB is 1000 bytes. */
    private static Row bundleSize() throws IOException {
        long bytes = Files.size(Path.of(System.getProperty(BUNDLE)));
        return new Row("The bundle", "under 4 MB", Row.text("%.0f kB", bytes / 1e3), bytes < 4_000_000);
    }
}
