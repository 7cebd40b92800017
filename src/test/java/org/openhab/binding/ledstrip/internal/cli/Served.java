package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.awaitility.Awaitility;

/** The built jar's {@code serve} in a folder, with the heap that the manual names. */
final class Served implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Process process;
    private final Path out;
    private final Path err;

    /** @param config JSON with single quotes */
    Served(Path folder, String config, String... options) throws IOException {
        Files.writeString(folder.resolve("strips.json"), config.replace('\'', '"'));
        Path logs = Files.createDirectories(folder.resolve("logs"));
        out = Files.createTempFile(logs, "out", "");
        err = Files.createTempFile(logs, "err", "");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of(System.getProperty("ledstrip.cli")).toAbsolutePath().toString(),
                "serve",
                "--config",
                "strips.json"));
        command.addAll(List.of(options));
        ProcessBuilder serve = new ProcessBuilder(command);
        // No test may open this machine's own microphone.
        serve.environment().put("ALSA_CONFIG_PATH", folder.resolve("alsa.conf").toString());
        process = serve.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    Served type(String... lines) throws IOException {
        process.outputWriter(StandardCharsets.UTF_8)
                .append(String.join("\n", lines))
                .append('\n')
                .flush();
        return this;
    }

    /** Waits for a line on stdout. */
    Served await(String line) throws IOException {
        Awaitility.await().atMost(PATIENCE).until(() -> !process.isAlive() || out().contains(line));
        assertThat(out().contains(line)).as("%s after %s", line, err()).isTrue();
        return this;
    }

    /** Types the lines, quits, and requires that all went well. */
    Served run(String... lines) throws IOException, InterruptedException {
        assertThat(type(lines).type("quit").exitCode()).as("%s", err()).isZero();
        return this;
    }

    int exitCode() throws InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        return process.exitValue();
    }

    List<String> out() throws IOException {
        return Files.readAllLines(out);
    }

    List<String> err() throws IOException {
        return Files.readAllLines(err);
    }

    @Override
    public String toString() {
        return process.isAlive() ? "running" : "gone, with exit code " + process.exitValue() + " (3 is a full heap)";
    }

    /** Kills it. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
