package org.openhab.binding.ledstrip.internal.input.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.testing.Finished;
import org.openhab.binding.ledstrip.testing.Music;
import org.openhab.binding.ledstrip.testing.Programs;

/** Real pipes, and real players that write to them. */
@EnabledOnOs(OS.LINUX)
class PipeSourceTest {
    @TempDir
    Path folder;

    private Path pipe() {
        return folder.resolve("music.fifo");
    }

    private void makePipe() {
        assertThat(Finished.run(new ProcessBuilder("mkfifo", pipe().toString())).exit())
                .isZero();
    }

    /** Plays a tone until it is heard, and leaves in the middle of a sample. */
    private void play(Owned sound, double hertz, int band) throws Exception {
        byte[] tenth = Music.raw(Music.tone(hertz), 44_100, 2, 0, 0.1);
        try (OutputStream player = new FileOutputStream(pipe().toFile())) {
            Owned.soon(() -> {
                player.write(tenth);
                return sound.input.heardNow().band(band / 15f) > 0.8f
                        && sound.input.heardNow().band(1) < 0.1f;
            });
            player.write(1);
        }
    }

    private long openings() throws IOException {
        try (Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
            return open.filter(link -> {
                        try {
                            return Files.readSymbolicLink(link).equals(pipe());
                        } catch (IOException closedMeanwhile) {
                            return false;
                        }
                    })
                    .count();
        }
    }

    @Test
    void thePipeAndItsPlayerMayComeAndGo() throws Exception {
        try (Owned sound = new Owned("source=pipe:" + pipe())) {
            sound.awaitStatus("OFFLINE .*does not exist.*mkfifo.*");
            makePipe();
            sound.awaitStatus("ONLINE ");
            play(sound, 1000, 7);
            Owned.soon(() -> sound.input.heardNow().presence() == 0);
            play(sound, 250, 3);
            Files.delete(pipe());
            makePipe();
            assertTimeoutPreemptively(Duration.ofSeconds(60), () -> play(sound, 2700, 11));
        }
        assertThat(openings()).isZero();
    }

    @Test
    void aPlayerIsNeverHeldUp() {
        makePipe();
        try (Owned sound = new Owned("source=pipe:" + pipe())) {
            sound.awaitStatus("ONLINE ");
            byte[] second = Music.raw(Music.drums(120), 44_100, 2, 0, 1);
            assertTimeoutPreemptively(Duration.ofSeconds(30), () -> {
                try (OutputStream player = new FileOutputStream(pipe().toFile())) {
                    for (int played = 0; played < 60; played++) {
                        player.write(second);
                    }
                }
            });
        }
    }

    /** A plus for each 20 ms of sound that was analysed, if the pipe is never empty and each takes so long. */
    private String analysed(int... millis) throws Exception {
        makePipe();
        AtomicLong clock = new AtomicLong();
        SoundHistory history = new SoundHistory();
        StringBuilder marks = new StringBuilder();
        try (PipeSource source = new PipeSource(pipe(), new SampleAnalysis(PcmFormat.CD, history), clock::get);
                OutputStream player = new FileOutputStream(pipe().toFile())) {
            for (int taken : millis) {
                Moment before = history.unpublished();
                player.write(Music.raw(Music.tone(440), 44_100, 2, 0, 0.02));
                source.read();
                marks.append(history.unpublished().equals(before) ? '-' : '+');
                clock.addAndGet(taken * 1_000_000L);
            }
        }
        return marks.toString();
    }

    @Test
    void aMachineThatCannotKeepUpLeavesSoundOutAndThenGoesOn() throws Exception {
        assertThat(analysed(90, 90, 90, 90, 1, 1, 300, 1, 1)).isEqualTo("++++---++");
    }

    @Test
    void onePauseLosesNoSound() throws Exception {
        assertThat(analysed(2000, 1, 1)).isEqualTo("+++");
    }

    @Test
    void tryingAMissingPipeAgainAndAgainLeavesNoMemoryBehind() {
        BufferPoolMXBean direct = ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .filter(pool -> pool.getName().equals("direct"))
                .findFirst()
                .orElseThrow();
        SampleAnalysis analysis = new SampleAnalysis(PcmFormat.CD, new SoundHistory());
        long before = direct.getMemoryUsed();
        for (int second = 0; second < 100; second++) {
            assertThatThrownBy(() -> new PipeSource(pipe(), analysis, () -> 0)).hasMessageContaining("does not exist");
        }
        assertThat(direct.getMemoryUsed() - before).isLessThan(2 << 20);
    }

    @Test
    void listenOffClosesThePipe() throws Exception {
        makePipe();
        try (Owned sound = new Owned("source=pipe:" + pipe())) {
            Owned.soon(() -> openings() == 1);
            sound.input.send("listen", "OFF");
            Owned.soon(() -> openings() == 0 && sound.readings.get("listen") == 0);
            sound.input.send("listen", "ON");
            play(sound, 1000, 7);
        }
    }

    @Test
    void aPlainFileIsNotRead() throws IOException {
        Files.write(pipe(), Music.raw(Music.tone(440), 44_100, 2, 0, 1));
        try (Owned sound = new Owned("source=pipe:" + pipe())) {
            sound.awaitStatus("OFFLINE .*is not a named pipe.*");
            assertThat(sound.input.heardNow().presence()).isZero();
        }
    }

    /** MPD takes commands on a socket in the test's folder, and has no port. */
    @Test
    void mpdsPipeGivesItsSongsTempo() throws Exception {
        Music.wav(Files.createDirectory(folder.resolve("songs")).resolve("drums.wav"), Music.drums(112), 48_000, 40);
        Path socket = folder.resolve("socket");
        Path config = Files.writeString(folder.resolve("mpd.conf"), """
                bind_to_address "%s"
                zeroconf_enabled "no"
                audio_output {
                    type "fifo"
                    name "lights"
                    path "%s"
                    format "44100:16:2"
                }
                """.formatted(socket, pipe()));
        Process mpd = new ProcessBuilder(Programs.require("mpd").toString(), "--no-daemon", config.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try (Owned sound = new Owned("source=pipe:" + pipe())) {
            Owned.soon(() -> Files.exists(socket) && Files.exists(pipe()));
            try (SocketChannel control = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
                control.write(StandardCharsets.UTF_8.encode(
                        "add \"file://" + folder.resolve("songs/drums.wav") + "\"\nplay\n"));
                Owned.soon(() -> Math.abs(sound.readings.getOrDefault("tempo", 0) - 112) <= 1);
                assertThat(sound.readings).containsEntry("playing", 1);
                sound.awaitStatus("ONLINE ");
                control.write(StandardCharsets.UTF_8.encode("stop\n"));
                Owned.soon(() -> sound.readings.equals(Map.of("playing", 0, "level", 0, "tempo", 0, "listen", 1)));
            }
        } finally {
            mpd.destroyForcibly().waitFor();
        }
    }
}
