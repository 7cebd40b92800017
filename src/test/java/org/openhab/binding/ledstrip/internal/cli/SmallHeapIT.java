package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** In the heap that the manual names, all that keeps the limits runs or is refused. A full heap would end the process. */
class SmallHeapIT {
    private static final String NO_ROOM = "would not fit in Java's heap";

    @TempDir
    private Path folder;

    private static String each(int count, String between, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(between));
    }

    private static String strip(String id, int leds, int segments, int each) {
        return "{'id':'%s','device':'virtual','chip':'sk6813','leds':%d,'frameRate':1,'segments':[%s]}"
                .formatted(id, leds, each(segments, ",", at -> {
                    int first = at % (leds - each + 1);
                    return "{'id':'%s_%d','range':'%d-%d'}".formatted(id, at, first, first + each - 1);
                }));
    }

    private Path presetsOf(String strip) {
        return folder.resolve("strips.state.json.presets/" + strip + ".json");
    }

    /** A file with copies of the one preset that {@code serve} saves, under the names P0 and so on. */
    private String presets(String config, String strip, int count, String... lines) throws Exception {
        try (Served serve = new Served(folder, config)) {
            serve.type(lines).run(strip + " savePreset Name");
        }
        List<String> one = Files.readAllLines(presetsOf(strip));
        return one.get(0) + each(count, ",\n", at -> one.get(1).replace("Name", "P" + at)) + one.get(2);
    }

    @Test
    void sevenHundredPresetsOfFiftySegmentsOpenAgain() throws Exception {
        String config = "{'strips':[" + strip("s", 100, 50, 2) + "]}";
        Files.writeString(presetsOf("s"), presets(config, "s", 700));
        try (Served serve = new Served(folder, config)) {
            serve.run("s preset P699", "s savePreset More", "s preset P0");
            assertThat(serve.err()).isEmpty();
            assertThat(serve.out()).contains("s preset P0");
        }
        assertThat(Files.readAllLines(presetsOf("s"))).hasSize(701 + 2);
    }

    @Test
    void presetsThatDoNotFitStayInTheirFileAndAreNotOverwritten() throws Exception {
        String config = "{'strips':[" + strip("s", Limits.LEDS, 0, 0) + "]}";
        String presets = presets(config, "s", Limits.PRESETS, "s setPixels 0-16383 red");
        Files.writeString(presetsOf("s"), presets);
        try (Served serve = new Served(folder, config)) {
            serve.run("s savePreset More", "s color blue");
            assertThat(serve.err()).hasSize(2).allMatch(line -> line.contains(NO_ROOM));
            assertThat(serve.out()).contains("s color 240,100,100");
        }
        assertThat(presetsOf("s")).hasContent(presets);
    }

    @Test
    void stripsThatCannotFitAreRefusedAtTheStart() throws Exception {
        try (Served serve =
                new Served(folder, "{'strips':[" + each(100, ",", at -> strip("s" + at, 1024, 128, 1024)) + "]}")) {
            assertThat(serve.exitCode()).isEqualTo(2);
            assertThat(serve.err()).singleElement().asString().contains(NO_ROOM);
        }
    }

    @Test
    void aPictureThatHadNoRoomIsReadOnceAnotherGoes() throws Exception {
        fillImages();
        try (Served serve = new Served(
                folder, "{'strips':[" + each(4, ",", at -> strip("s" + at, Limits.LEDS, 0, 0)) + "]}", "--conf", ".")) {
            serve.type("s0 image g0").await("s0 image g0");
            assertThat(serve.err()).anyMatch(line -> line.contains("g7.gif") && line.contains(NO_ROOM));
            for (int at = 1; at < 7; at++) {
                Files.delete(folder.resolve("images/g" + at + ".gif"));
            }
            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> serve.type("s1 image g7").out().contains("s1 image g7"));
        }
    }

    /** The heap goes mostly to LEDs, to files and presets, or to what the commands ask for. */
    @ParameterizedTest
    @CsvSource({"126, 4, 100", "8, 1, 100", "8, 0, 0"})
    void allTheLimitsAtOnce(int strips, int filesOfPresets, int maps) throws Exception {
        String presets = presets("{'strips':[" + strip("x", 100, 50, 2) + "]}", "x", 900);
        for (int at = 0; at < filesOfPresets; at++) {
            Files.writeString(presetsOf("s" + at), presets);
        }
        if (maps > 0) {
            fillImages();
        }
        fillTextFiles(maps);
        String config = "{'strips':[%s,%s],'chains':[{'id':'c','strips':[%s]}]}"
                .formatted(
                        each(strips, ",", at -> strip("s" + at, 1024, 0, 0)),
                        strip("many", 2048, Limits.SEGMENTS, 131),
                        each(strips, ",", at -> "'s" + at + "'"));
        try (Served serve = new Served(folder, config, "--conf", ".", "--port", "0", "--control")) {
            serve.type("c effect rainbow", "c effect fire", "many effect plasma")
                    .await("many effect plasma");
            serve.type(
                    "many importPresets wled.json false",
                    "c importPresets wled.json false",
                    each(8, "\n", at -> "s" + at + " effect-intensity " + at),
                    each(100, "\n", at -> "many_" + at + " effect-speed " + at),
                    each(Limits.OVERLAYS, "\n", at -> "c overlay o" + at + " 0-8000 rainbow 0"),
                    each(20, "\n", at -> "c setValue v" + at + " " + "9".repeat(Limits.VALUE_LENGTH)),
                    each(20, "\n", at -> "c notify " + "n".repeat(Limits.TEXT_LENGTH) + " red 60"),
                    "c setPixels 0-" + (strips * 1024 - 1) + " red",
                    "many setPixels 0-2047 red",
                    each(5, "\n", at -> "c savePreset C" + at + "\nmany savePreset M" + at),
                    "c importPresets wled.json true");
            serve.type("c effect-speed 7").await("c effect-speed 7");
            uploadAndWatchAtOnce(serve);
            serve.type("c color 120,100,50").await("s7 color 120,100,50").run();
            assertThat(serve.err()).anyMatch(line -> line.contains(NO_ROOM)).noneMatch(line -> line.contains("Error"));
        }
        assertThat(presetsOf("x").getParent().toFile().list()).noneMatch(name -> name.contains("unreadable"));
        try (Served again = new Served(folder, config, "--conf", ".")) {
            assertThat(again.run().out()).contains("s7 color 120,100,50");
        }
    }

    /** Eight animations of which the most is kept. */
    private void fillImages() throws IOException {
        Path first = Files.createDirectories(folder.resolve("images")).resolve("g0.gif");
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(first.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int frame = 0; frame < Limits.IMAGE_PIXELS / Limits.LEDS; frame++) {
                writer.writeToSequence(
                        new IIOImage(new BufferedImage(128, 128, BufferedImage.TYPE_BYTE_INDEXED), null, null), null);
            }
            writer.endWriteSequence();
        }
        for (int at = 1; at < Limits.IMAGES_PIXELS / Limits.IMAGE_PIXELS; at++) {
            Files.copy(first, first.resolveSibling("g" + at + ".gif"));
        }
    }

    private void fillTextFiles(int count) throws IOException {
        Path maps = Files.createDirectories(folder.resolve("maps"));
        String map = "{\"width\":255,\"height\":255,\"map\":["
                + each(255 * 255, ",", at -> at < Limits.LEDS ? "" + at : "-1") + "]}";
        for (int at = 0; at < count; at++) {
            Files.writeString(maps.resolve("m" + at + ".json"), map);
        }
        String segments = each(
                16,
                ",",
                at -> "{'id':%d,'start':%d,'stop':%d,'col':[[255,0,0],[0,0,0],[0,0,0]],'fx':9}"
                        .formatted(at, at * 64, at * 64 + 64));
        Files.writeString(
                folder.resolve("wled.json"),
                ("{" + each(250, ",", at -> "'%d':{'n':'W%d','seg':[%s]}".formatted(at + 1, at, segments)) + "}")
                        .replace('\'', '"'));
    }

    /** Three pictures of noise, each just within the limit, while as many pages look on as may. */
    private void uploadAndWatchAtOnce(Served serve) throws IOException {
        BufferedImage noise = new BufferedImage(1640, 1640, BufferedImage.TYPE_3BYTE_BGR);
        new Random(1).nextBytes(((DataBufferByte) noise.getRaster().getDataBuffer()).getData());
        Path file = folder.resolve("noise.png");
        ImageIO.write(noise, "png", file.toFile());
        assertThat(Files.size(file)).isBetween(7_900_000L, (long) Limits.IMAGE_BYTES);
        HttpRequest.BodyPublisher body = HttpRequest.BodyPublishers.ofFile(file);
        Matcher link = Pattern.compile("http://\\S+").matcher(String.join("\n", serve.err()));
        assertThat(link.find()).isTrue();
        HttpClient client = HttpClient.newHttpClient();
        Stream<HttpRequest.Builder> uploads = IntStream.range(0, 3)
                .mapToObj(at -> HttpRequest.newBuilder(
                                URI.create(link.group() + "/upload?folder=images&name=u" + at + ".png"))
                        .header("Content-Type", "application/octet-stream")
                        .POST(body));
        Stream<HttpRequest.Builder> pages = IntStream.range(0, 3 * Limits.PREVIEW_CLIENTS)
                .mapToObj(at -> HttpRequest.newBuilder(
                        URI.create(link.group() + "/data?viewer=v" + at % Limits.PREVIEW_CLIENTS)));
        List<CompletableFuture<HttpResponse<String>>> answers = Stream.concat(uploads, pages)
                .map(request -> client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()))
                .toList();
        assertThat(CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new)))
                .as(() -> "the answers of a serve that is " + serve)
                .succeedsWithin(Duration.ofMinutes(5));
        assertThat(answers)
                .map(CompletableFuture::join)
                .allMatch(answer -> answer.statusCode() == 200 || answer.body().contains("would not fit"));
    }
}
