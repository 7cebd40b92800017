package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.testing.BoardLayout;
import org.openhab.binding.ledstrip.testing.FakeSpidev;
import org.openhab.binding.ledstrip.testing.Pulses;

/** The built jar's {@code serve}, with a heap of 64 MB, down through Pi4J and JNA to a fake spidev. */
class ServeIT {
    private static final String DESK =
            "{'id':'desk','device':'/dev/spidev0.0','chip':'sk6813','leds':4,'transition':0,'gamma':1,'segments':[{'id':'left','range':'0-1'}]}";
    private static final String SHELF =
            "{'id':'shelf','device':'/dev/spidev3.0','chip':'sk6813','leds':1,'transition':0}";

    @TempDir
    private Path folder;

    private FakeSpidev spidev;
    private BoardLayout board;
    private Process process;

    @BeforeEach
    void layOutBoard() {
        spidev = FakeSpidev.in(folder.resolve("fake")).add("spidev3.0");
        board = BoardLayout.readyPi4(folder.resolve("root")).devices("spidev3.0");
    }

    @AfterEach
    void end() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    private void launch(String strips) throws IOException {
        process = command(strips).start();
    }

    private ProcessBuilder command(String strips) throws IOException {
        Path config =
                Files.writeString(folder.resolve("strips.json"), ("{'strips':[" + strips + "]}").replace('\'', '"'));
        return spidev.java(
                        "-Xmx64m",
                        "-XX:TieredStopAtLevel=1",
                        board.jvmOption(),
                        "-jar",
                        System.getProperty("ledstrip.cli"),
                        "serve",
                        "--config",
                        config.toString(),
                        "--state",
                        folder.resolve("state.json").toString())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
    }

    private void serve(String strips) throws IOException {
        launch(strips);
        soon(() -> assertThat(lines("out")).startsWith("ready"));
    }

    private void type(String... lines) throws IOException {
        Writer input = process.outputWriter(StandardCharsets.UTF_8);
        input.append(String.join("\n", lines)).append('\n').flush();
    }

    private List<String> lines(String stream) throws IOException {
        return Files.readAllLines(folder.resolve(stream));
    }

    private static void soon(ThrowingRunnable check) {
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(25))
                .untilAsserted(check);
    }

    /** Each transfer's bytes in the wire's order: green, red, blue. */
    private List<String> frames(String device) {
        return spidev.transfers(device).stream()
                .map(transfer ->
                        Pulses.decode("sk6813", Pulses.realHertz(500_000_000, transfer.speedHertz()), transfer.bytes()))
                .map(HexFormat.of()::formatHex)
                .toList();
    }

    private int exitCode() throws InterruptedException {
        assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
        return process.exitValue();
    }

    @Test
    void linesBecomeFramesAndStatesAndABadLineIsSkipped() throws Exception {
        serve(DESK);
        type(
                "desk color-temperature-abs 4000 K\r",
                "",
                "lefft color ON",
                "x".repeat(20_000_000),
                "desk",
                "left color 120,100,100",
                "desk setPixels 3 blue",
                "quit");
        assertThat(exitCode()).isZero();
        assertThat(frames("spidev0.0")).endsWith("ff0000ff00000000000000ff");
        assertThat(lines("out"))
                .containsSubsequence(
                        "desk color-temperature-abs 4000 K", "left color 120,100,100", "desk color 277,3,100");
        assertThat(lines("err"))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("Line 3: Unknown light 'lefft'. Did you mean 'left'?"),
                        line -> assertThat(line).contains("Line 4", "limit of 16384"),
                        line -> assertThat(line).contains("Line 5", "<light> <channel> <command>"));
    }

    @Test
    void theEndOfStdinDoesNotEndItAndASignalSavesTheState() throws Exception {
        serve(DESK);
        type("left color 0,100,100");
        process.getOutputStream().close();
        soon(() -> assertThat(lines("out")).contains("left color 0,100,100"));
        assertThat(process.waitFor(500, TimeUnit.MILLISECONDS)).isFalse();
        process.destroy();
        exitCode();
        spidev.forgetTransfers();
        serve(DESK);
        assertThat(frames("spidev0.0")).containsOnly("00ff0000ff00000000000000");
    }

    @Test
    void aFaultyDeviceIsSaidOnceAndComesBackWithTheLastCommandWhileTheOtherStripGoesOn() throws Exception {
        serve(DESK + "," + SHELF);
        List<Consumer<String>> faults = List.of(spidev::vanish, spidev::fail, spidev::deny, spidev::hang);
        for (int round = 1; round <= faults.size(); round++) {
            int count = round;
            faults.get(round - 1).accept("spidev0.0");
            type("desk effect rainbow");
            soon(() -> assertThat(lines("err")).last().asString().startsWith("desk is OFFLINE"));
            type("desk color #0000" + count + "0", "shelf color " + (count % 2 == 0 ? "red" : "blue"));
            soon(() -> assertThat(frames("spidev3.0")).endsWith(count % 2 == 0 ? "00ff00" : "0000ff"));
            spidev.add("spidev0.0");
            soon(() -> assertThat(frames("spidev0.0")).endsWith(("0000" + count + "0").repeat(4)));
            soon(() -> assertThat(lines("err")).last().isEqualTo("desk is ONLINE."));
        }
        assertThat(lines("err"))
                .filteredOn(line -> line.startsWith("desk is OFFLINE"))
                .hasSize(faults.size())
                .doesNotHaveDuplicates();
    }

    @Test
    void quitDoesNotWaitForATransferThatHangs() throws Exception {
        serve(DESK);
        spidev.hang("spidev0.0");
        type("desk color red");
        soon(() -> assertThat(spidev.isHanging("spidev0.0")).isTrue());
        type("quit");
        assertThat(exitCode()).isZero();
        assertThat(folder.resolve("state.json")).content().contains("0,100,100");
    }

    @Test
    void aBoardWhoseClockDriftsIsWarnedAboutAndSentNoIdleFrame() throws Exception {
        board.configTxt("dtparam=spi=on");
        serve(DESK.replace("'gamma'", "'refreshInterval':0.02,'gamma'"));
        assertThat(process.waitFor(500, TimeUnit.MILLISECONDS)).isFalse();
        assertThat(lines("err")).singleElement().asString().contains("core_freq_min=500");
        assertThat(frames("spidev0.0")).hasSize(1);
    }

    @Test
    void aBadFileIsBadUsageAndNothingIsSent() throws Exception {
        launch(DESK.replace("0-1", "0-4"));
        assertThat(exitCode()).isEqualTo(2);
        assertThat(lines("err")).singleElement().asString().contains("segment 'left'", "within 0-3");
        assertThat(spidev.transfers()).isEmpty();
    }

    @Test
    void theLargestStripWithTheMostSegmentsRunsInTheSmallHeap() throws Exception {
        serve(largest("big"));
        type("big effect plasma");
        for (int at = 0; at < 400; at++) {
            type("s" + at + " effect-intensity " + at / 4.0);
        }
        type("big setPixels 0-16383 red", "big color 1,2,3", "quit");
        assertThat(exitCode()).isZero();
        assertThat(lines("out")).contains("s999 color 1,2,3");
        assertThat(lines("err")).isEmpty();
    }

    private static String largest(String id) {
        String segments = IntStream.range(0, Limits.SEGMENTS)
                .mapToObj(at -> "{'id':'" + (id.equals("big") ? "s" : id) + at + "','range':'" + at * 16 + "-"
                        + (at * 16 + 130) + "'}")
                .collect(Collectors.joining(","));
        return "{'id':'" + id + "','device':'virtual','chip':'sk6813','leds':16384,'segments':[" + segments + "]}";
    }

    @Test
    void whenNobodyReadsItsOutputTheLedsAndCommandsGoOnAndASignalEndsIt() throws Exception {
        // The first states of a thousand segments are more than a pipe holds, and so are the complaints.
        process = command(DESK + "," + largest("big"))
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .redirectError(ProcessBuilder.Redirect.PIPE)
                .start();
        type(Collections.nCopies(2000, "desk color nothing").toArray(String[]::new));
        type("desk color red", "big color red", "desk color blue");
        soon(() -> assertThat(frames("spidev0.0")).endsWith("0000ff".repeat(4)));
        // Not process.destroy(), which closes the pipes.
        process.toHandle().destroy();
        exitCode();
        assertThat(folder.resolve("state.json")).content().contains("240,100,100");
    }

    @Test
    void aThousandSegmentsWithTheLongestGradientOpenAgain() throws Exception {
        String strips = largest("big") + "," + largest("other");
        String colors = IntStream.range(0, Limits.GRADIENT_COLORS)
                .mapToObj(at -> "#%06X".formatted(0x102030 + at * 0x0507))
                .collect(Collectors.joining(";"));
        serve(strips);
        type("big gradient " + colors, "other gradient " + colors, "quit");
        assertOpensAgain(strips, "other999 color 277,3,100");
    }

    @Test
    void pixelsOverFourOfTheLongestStripsAreSavedAndOpenAgainInTheSmallHeap() throws Exception {
        String strips = IntStream.range(0, 4)
                .mapToObj(at -> "{'id':'s" + at + "','device':'virtual','chip':'sk6813','leds':16384,'frameRate':1}")
                .collect(Collectors.joining(","));
        serve(strips);
        for (int strip = 0; strip < 4; strip++) {
            // Each LED in another colour than its neighbours.
            for (int first = 0; first < 32; first++) {
                int start = first;
                type("s" + strip + " setPixels "
                        + IntStream.range(0, 512)
                                .mapToObj(at -> String.valueOf(start + 32 * at))
                                .collect(Collectors.joining(","))
                        + " " + first + ",100,100");
            }
        }
        type("quit");
        assertOpensAgain(strips, "s3 color 277,3,100");
    }

    private void assertOpensAgain(String strips, String state) throws Exception {
        assertThat(exitCode()).isZero();
        assertThat(lines("err")).isEmpty();
        String saved = Files.readString(folder.resolve("state.json"));
        serve(strips);
        type("quit");
        assertThat(exitCode()).isZero();
        assertThat(lines("err")).isEmpty();
        assertThat(lines("out")).contains(state);
        assertThat(Files.readString(folder.resolve("state.json")).equals(saved))
                .as("the state is unchanged")
                .isTrue();
    }
}
