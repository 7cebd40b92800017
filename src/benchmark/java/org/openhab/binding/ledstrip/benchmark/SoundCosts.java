package org.openhab.binding.ledstrip.benchmark;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.config.SoundParameters;
import org.openhab.binding.ledstrip.internal.input.sound.PcmFormat;
import org.openhab.binding.ledstrip.internal.input.sound.SampleAnalysis;
import org.openhab.binding.ledstrip.internal.input.sound.SoundHistory;
import org.openhab.binding.ledstrip.internal.library.formula.Formula;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.FakeSpidev;
import org.openhab.binding.ledstrip.testing.Music;

/** What listening costs, and how soon a drum shows. */
final class SoundCosts {
    private static final int RATE = 44_100;
    private static final double PIECE_SECONDS = 0.005;
    private static final int COLD_HITS = 15;
    private static final int HITS = COLD_HITS + 200;
    /** No multiple of a frame or of a step of the analysis, so that the hits meet every phase of both. */
    private static final double HIT_SECONDS = 0.3137;

    private static final int LEDS = 60;

    private SoundCosts() {}

    /** The thread's CPU time for a minute of stereo at 44.1 kHz. */
    static Row ofAnalysis() {
        SampleAnalysis analysis = new SampleAnalysis(PcmFormat.CD, new SoundHistory());
        ByteBuffer second = ByteBuffer.wrap(Music.raw(Music.drums(120), RATE, 2, 0, 1));
        Sample percent = new Sample();
        long bytes = 0;
        for (int round = 0; round < 10; round++) {
            long allocated = Threads.ownAllocatedBytes();
            long cpu = Threads.ownCpuNanos();
            for (int played = 1; played <= 60; played++) {
                analysis.take(second.position(second.capacity()), (60L * round + played) * 1_000_000_000);
            }
            long used = Threads.ownCpuNanos() - cpu;
            bytes = Threads.ownAllocatedBytes() - allocated;
            percent.add(used / 60e9 * 100);
        }
        return new Row(
                "The analysis of sound",
                "under 2 % of a core, and 0 bytes",
                Row.text("%.2f %%; %d bytes in a minute of sound", percent.median(), bytes),
                percent.median() < 2 && bytes == 0);
    }

    /** Writes 200 hits to a pipe in pieces of 5 ms, for a strip of 60 LEDs at 60 frames a second. */
    static Row ofDrumHit() throws IOException, InterruptedException {
        Path pipe = Files.createTempDirectory("ledstrip").resolve("music.fifo");
        new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor();
        FakeSpidev spidev = FakeSpidev.inherited().blockForWireTime().record(FakeSpidev.Recording.BYTES);
        long[] hitAt;
        try (House house = new House(new ThreadScheduler())) {
            house.add(Formula.read("hit", "level = onset > 0.3"));
            house.engine()
                    .sounds()
                    .input("music")
                    .start(SoundParameters.parse(Map.of("source", "pipe:" + pipe)), Music.NOBODY);
            StripController strip = house.start("drums", 0, Map.of("leds", LEDS));
            House.awaitOnline(strip);
            strip.light(StripState.STRIP).send(ChannelSpec.EFFECT, "hit");
            hitAt = play(pipe);
            Row.detail(
                    "The sound's thread, with reading the pipe: %.2f %% of a core",
                    Threads.cpuNanos("ledstrip-sound") / (HITS * HIT_SECONDS * 1e7));
        } finally {
            Files.delete(pipe);
            Files.delete(pipe.getParent());
        }
        List<FakeSpidev.Transfer> transfers = spidev.transfers();
        byte[] dark = transfers.get(transfers.size() - 1).bytes();
        NavigableSet<Long> lit = new TreeSet<>();
        transfers.stream()
                .filter(transfer -> !Arrays.equals(transfer.bytes(), dark))
                .forEach(transfer -> lit.add(transfer.startNanos()));
        Sample millis = new Sample();
        for (int hit = COLD_HITS; hit < HITS; hit++) {
            millis.add((lit.higher(hitAt[hit]) - hitAt[hit]) / 1e6);
        }
        return new Row(
                "From a drum hit entering the pipe to the start of its transfer",
                "99 % within 35 ms",
                Row.text("99 %% within %.1f ms, median %.1f ms", millis.percentile(99), millis.median()),
                millis.percentile(99) <= 35);
    }

    /** Writes at the sound's own pace, and returns when each hit's first sample went in. */
    private static long[] play(Path pipe) throws IOException, InterruptedException {
        long[] hitAt = new long[HITS];
        int hit = 0;
        try (OutputStream player = new FileOutputStream(pipe.toFile())) {
            long start = System.nanoTime();
            for (int piece = 0; (piece + 1) * PIECE_SECONDS < HITS * HIT_SECONDS; piece++) {
                double end = (piece + 1) * PIECE_SECONDS;
                byte[] bytes = Music.raw(Music.hits(1 / HIT_SECONDS), RATE, 2, piece * PIECE_SECONDS, end);
                LockSupport.parkNanos(start + (long) (end * 1e9) - System.nanoTime());
                if (hit * HIT_SECONDS < end) {
                    hitAt[hit++] = System.nanoTime();
                }
                player.write(bytes);
            }
        }
        Thread.sleep(500);
        return hitAt;
    }
}
