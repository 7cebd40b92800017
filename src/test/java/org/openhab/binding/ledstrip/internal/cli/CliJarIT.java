package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.testing.BoardLayout;
import org.openhab.binding.ledstrip.testing.FakeSpidev;
import org.openhab.binding.ledstrip.testing.Finished;
import org.openhab.binding.ledstrip.testing.Pulses;

/** The built jar, run as people run it. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CliJarIT {
    private static final List<String> COMMANDS = List.of(
            "demo", "serve", "setup", "show", "test", "doctor", "timing", "chips", "effects", "listen", "gallery");
    private static final String STRIP = " --device /dev/spidev0.0 --chip sk6813 --leds ";

    @TempDir
    private Path folder;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void noCommandPrintsTheHelpWithTheDemoFirstAndExitsWith2() {
        Finished run = Finished.run(cli(""));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()
                        .lines()
                        .filter(line -> line.matches("  \\w.*"))
                        .map(line -> line.strip().split(" ")[0]))
                .containsExactlyElementsOf(COMMANDS);
    }

    @Test
    void everyCommandHasHelp() {
        for (String command : COMMANDS) {
            Finished run = Finished.run(cli(command + " --help"));
            assertThat(run.exit()).as(command).isZero();
            assertThat(run.out()).startsWith("Usage: ledstrip " + command);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dmeo                                                            | 2 | demo
            demo --seconds 0                                                | 2 | --seconds
            demo --port 65536                                               | 2 | 65535
            demo --bind 127.0.0.1                                           | 2 | needs --port
            demo --port 0 --bind [::1                                       | 2 | not an address
            test --device virtual --chip sk6831 --leds 5                    | 2 | sk6813
            test --device virtual --chip sk6813 --leds 5 --color-order GGB  | 2 | GGB
            test --device /dev/spidev9.9 --chip sk6813 --leds 5             | 1 | /dev/spidev9.9
            """)
    void badUsageExitsWith2AndAFaultWith1WithNoStackTrace(String arguments, int exit, String words) {
        Finished run = Finished.run(underFake(arguments, FakeSpidev.in(subfolder("fake"))));

        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(words).doesNotContain("Exception", "\tat ");
    }

    @Test
    void aShortDemoInAPipePrintsItsCommandsAndTrueColourInAscii() {
        Finished run = Finished.run(cli("demo --seconds 2"));

        assertThat(run.exit()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .containsSubsequence("> tv color 120,100,100", "> tv color 45", "> room effect rainbow")
                .containsPattern("\033\\[48;2;0;[1-9]\\d*;0m");
        assertThat(run.out().replaceAll("\033\\[[;\\d]*m", "")).matches("[ -~\\r\\n]*");
    }

    @Test
    void theDemoServesItsPreviewOnLoopbackAndEndsWhenItsReaderDoes() throws Exception {
        Process demo = start("demo --port 0");
        assertThat(demo.inputReader().readLine()).contains("virtual strip");

        assertThat(previewData(demo)).contains("\"label\":\"Living room\"", "\"status\":\"ONLINE\"");
        demo.getInputStream().close();
        assertThat(demo.waitFor()).isZero();
    }

    @Test
    void theDemosTourGivesWayToTheFirstCommandFromItsPage() throws Exception {
        Process demo = start("demo --port 0");
        demo.inputReader().readLine();
        String page = demo.errorReader().readLine().replace("The preview is at ", "");
        HttpRequest command = HttpRequest.newBuilder(URI.create(page + "/command"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(
                        "{\"light\": \"tv\", \"name\": \"color\", \"arguments\": [\"red\"]}"))
                .build();

        assertThat(HttpClient.newHttpClient()
                        .send(command, HttpResponse.BodyHandlers.discarding())
                        .statusCode())
                .isEqualTo(200);
        assertThat(demo.inputReader().lines().limit(30).anyMatch(line -> line.contains("The page has taken over")))
                .isTrue();
        demo.getInputStream().close();
        assertThat(demo.waitFor()).isZero();
    }

    @Test
    void serveIsReadyFirstAndSaysWhereItsPreviewIsOnStandardError() throws Exception {
        Files.writeString(folder.resolve("strips.json"), """
                {"strips": [{"id": "desk", "device": "virtual", "chip": "sk6813", "leds": 3}]}""");
        Process serve = start("serve --config strips.json --port 0");
        assertThat(serve.inputReader().readLine()).isEqualTo("ready");

        assertThat(previewData(serve)).contains("\"id\":\"desk\"");
        serve.outputWriter().append("quit\n").flush();
        assertThat(serve.waitFor()).isZero();
    }

    @Test
    void namesComeBackInUtf8WhateverTheLocale() throws Exception {
        Files.writeString(folder.resolve("strips.json"), """
                {"strips": [{"id": "küche", "device": "virtual", "chip": "sk6813", "leds": 3}]}""");
        Process serve = start("serve --config strips.json");
        serve.outputWriter(StandardCharsets.UTF_8)
                .append("büro color ON\nquit\n")
                .flush();

        assertThat(serve.getInputStream()).asString(StandardCharsets.UTF_8).contains("küche color");
        assertThat(serve.getErrorStream()).asString(StandardCharsets.UTF_8).contains("büro");
    }

    @Test
    void showSendsItsColoursInOneTransfer() {
        FakeSpidev fake = FakeSpidev.in(subfolder("fake"));

        assertThat(Finished.run(underFake("show" + STRIP + "2 --pixels FF8001", fake)))
                .isEqualTo(new Finished(0, "", ""));
        assertThat(sent(fake)).containsExactly("80ff01", "000000");
    }

    @Test
    void testSendsThePatternAndExplainsItForTheOrderInUse() {
        FakeSpidev fake = FakeSpidev.in(subfolder("fake"));
        Finished run = Finished.run(underFake("test" + STRIP + "12 --color-order rgb", fake));

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("1 red, 2 green, 3 blue: RGB is right", "12 is right");
        assertThat(sent(fake)).hasSize(12);
        assertThat(String.join(" ", sent(fake))).matches("(?<on>(?!00)..)0000( 00\\k<on>00){2}( 0000\\k<on>){3} .*");
    }

    private static List<String> sent(FakeSpidev fake) {
        assertThat(fake.transfers()).hasSize(1);
        FakeSpidev.Transfer transfer = fake.transfers().get(0);
        byte[] bytes = Pulses.decode("sk6813", Pulses.realHertz(500_000_000, transfer.speedHertz()), transfer.bytes());
        return IntStream.range(0, bytes.length / 3)
                .mapToObj(led -> HexFormat.of().formatHex(bytes, led * 3, led * 3 + 3))
                .toList();
    }

    private static String previewData(Process process) throws IOException {
        String line = process.errorReader().readLine();
        assertThat(line).matches("The preview is at http://127\\.0\\.0\\.1:\\d+/ledstrip");
        try (InputStream data = URI.create(line.substring(line.indexOf("http")) + "/data")
                .toURL()
                .openStream()) {
            return new String(data.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private Process start(String arguments) throws IOException {
        Process process = cli(arguments).start();
        started.add(process);
        return process;
    }

    private ProcessBuilder underFake(String arguments, FakeSpidev fake) {
        ProcessBuilder process = cli(arguments);
        process.command().add(1, BoardLayout.readyPi4(subfolder("board")).jvmOption());
        process.environment().putAll(fake.environment());
        return process;
    }

    private Path subfolder(String name) {
        Path made = folder.resolve(name);
        assertThat(made.toFile().mkdir()).isTrue();
        return made;
    }

    private ProcessBuilder cli(String arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder process = new ProcessBuilder(
                java, "-Xmx64m", "-XX:TieredStopAtLevel=1", "-jar", System.getProperty("ledstrip.cli"));
        Stream.of(arguments.split(" ")).filter(word -> !word.isEmpty()).forEach(process.command()::add);
        process.environment().put("LC_ALL", "C");
        return process.directory(folder.toFile());
    }
}
