package org.openhab.binding.ledstrip.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.Fseq;

/** What a zstd show costs on a chain at its limit, and whether it keeps to the clock. */
final class ShowLoad {
    private static final int STRIPS = 128;
    private static final int STEP_MILLIS = 25;
    private static final int SHORT_FRAMES = 200;
    private static final int LONG_FRAMES = 2000;
    private static final Duration WARM_UP = Duration.ofSeconds(15);
    private static final Duration WATCH = Duration.ofMinutes(10);
    private static final int SAMPLES = 200;
    /** The first LED tells the frame's number, in bytes too bright for dither. */
    private static final int BASE = 100;

    private ShowLoad() {}

    static Row measure() throws IOException, InterruptedException {
        Path folder = Path.of("target", "benchmark", "conf");
        Fseq format = new Fseq(Fseq.Kind.ZSTD, STEP_MILLIS, 40);
        format.write(folder.resolve("shows/short.fseq"), SHORT_FRAMES, ShowLoad::frame);
        format.write(folder.resolve("shows/long.fseq"), LONG_FRAMES, ShowLoad::frame);
        List<Loopback> receivers = new ArrayList<>();
        while (receivers.size() < STRIPS) {
            receivers.add(new Loopback());
        }
        try (House house = new House(new ThreadScheduler(), UserFolder.at(folder))) {
            List<StripController> strips = receivers.stream()
                    .map(to -> house.start(
                            "part" + to.port(),
                            0,
                            Map.of("device", "ddp://" + Loopback.HOST + ":" + to.port(), "gamma", 1)))
                    .toList();
            strips.forEach(House::awaitOnline);
            return watch(house.chain(strips), strips);
        } finally {
            receivers.forEach(Loopback::close);
        }
    }

    /** Waves that differ from strip to strip, so that the file does not pack to nothing. */
    private static byte[] frame(int number) {
        byte[] bytes = new byte[3 * STRIPS * House.LEDS];
        for (int at = 0; at < bytes.length; at++) {
            int led = at / 3;
            bytes[at] = (byte) ((led % House.LEDS * (led / House.LEDS + 16) >> 5) + number * (at % 3 + 1));
        }
        bytes[0] = (byte) (BASE + number % BASE);
        bytes[1] = (byte) (BASE + number / BASE);
        return bytes;
    }

    private static Row watch(Chain chain, List<StripController> strips) throws InterruptedException {
        chain.send(ChannelSpec.SHOW, "short");
        Thread.sleep(WARM_UP.toMillis());
        double shortHeap = heapMegabytes();
        long before = System.nanoTime();
        chain.send(ChannelSpec.SHOW, "long");
        long start = (before + System.nanoTime()) / 2;
        Thread.sleep(WARM_UP.toMillis());
        long[] frames = strips.stream().mapToLong(House::frames).toArray();
        long cpuNanos = -Threads.processCpuNanos();
        Thread.sleep(WATCH.toMillis());
        double cores = (double) (cpuNanos + Threads.processCpuNanos()) / WATCH.toNanos();
        double slowest = IntStream.range(0, STRIPS)
                        .mapToDouble(index -> House.frames(strips.get(index)) - frames[index])
                        .min()
                        .orElseThrow()
                / WATCH.toSeconds();
        long behind = usualFramesBehind(strips.get(0), start);
        double longHeap = heapMegabytes();
        strips.forEach(House::requireOnline);
        return new Row(
                "A zstd show of 131072 LEDs on 128 DDP strips",
                "40 frames a second in less than one core, in a heap that does not grow with its length, and within a frame of the clock after ten minutes",
                Row.text(
                        "the slowest %.1f; %.0f %% of one core; %.0f MB, and %.0f MB at ten times the length; a median of %d frames behind",
                        slowest, 100 * cores, shortHeap, longHeap, behind),
                slowest >= 39.6 && cores < 1 && longHeap < 1.1 * shortHeap && Math.abs(behind) <= 1);
    }

    private static long usualFramesBehind(StripController first, long start) throws InterruptedException {
        long[] behind = new long[SAMPLES];
        for (int sample = 0; sample < SAMPLES; sample++) {
            Thread.sleep(7);
            byte[] led = first.playback().picture(first.settings());
            long due = (System.nanoTime() - start) / (STEP_MILLIS * 1_000_000L);
            int shown = (led[0] & 0xFF) - BASE + ((led[1] & 0xFF) - BASE) * BASE;
            behind[sample] = Math.floorMod(due - shown + LONG_FRAMES / 2, LONG_FRAMES) - LONG_FRAMES / 2;
        }
        Arrays.sort(behind);
        return behind[SAMPLES / 2];
    }

    private static double heapMegabytes() {
        System.gc();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
    }
}
