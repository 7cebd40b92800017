package org.openhab.binding.ledstrip.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.config.MotionSettings;
import org.openhab.binding.ledstrip.testing.Rig;

class FileRoutesTest {
    private static final String GREEN = "green = 1";

    @TempDir
    private Path top;

    private Path folder;
    private Rig rig;
    private PreviewSite site;

    @BeforeEach
    void start() {
        folder = top.resolve("conf");
        rig = Rig.started("leds=2").in(folder);
        site = new PreviewSite(rig.engine(), id -> id, rig.time::nanos);
    }

    private Client as(Role role) {
        return new Client(site, role).with("Content-Type", "application/octet-stream");
    }

    private String upload(String query, String text) {
        return as(Role.ADMINISTRATOR).post("/upload?" + query, text);
    }

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(top)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .toList();
        }
    }

    @Test
    void anUploadRunsIsListedAndCanBeReadBack() {
        assertThat(upload("folder=effects&name=My+Lawn.fx", GREEN)).isEqualTo("200 {\"result\":\"my lawn\"}");
        assertThat(rig.pass(3000).send("desk effect my lawn").letters()).isEqualTo("GG");
        assertThat(Client.text(as(Role.ADMINISTRATOR).get("/files")))
                .contains("{\"folder\":\"effects\",\"name\":\"My Lawn.fx\",\"uses\":[{\"light\":\"desk\"}]}");
        assertThat(Client.text(as(Role.ADMINISTRATOR).get("/source?folder=effects&name=my-lawn.fx")))
                .contains(GREEN);
    }

    @Test
    void aFileIsReplacedOnlyWhenAskedAndOnlyByOneThatLoads() throws IOException {
        upload("folder=effects&name=Lawn.fx.txt", GREEN);
        assertThat(upload("folder=effects&name=lawn.fx", "red = 1")).startsWith("409 ");
        assertThat(upload("folder=effects&name=lawn.fx&replace=true", "red = 1 +"))
                .startsWith("400 lawn.fx: Line 1");
        assertThat(folder.resolve("effects/Lawn.fx.txt")).hasContent(GREEN);

        assertThat(upload("folder=effects&name=lawn.fx&replace=true", "red = 1"))
                .startsWith("200 ");
        assertThat(files()).containsExactly("effects/lawn.fx");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "folder=effects&name=../a.fx",
                "folder=effects&name=a/../../../a.fx",
                "folder=effects&name=a%5Cb.fx",
                "folder=effects&name=a%00.fx",
                "folder=effects&name=.a.fx",
                "folder=effects&name=a.sh",
                "folder=effects&name=none.fx",
                "folder=effects",
                "folder=..&name=a.fx",
                "folder=chips&name=a.json",
                "folder=palettes&name=a.json",
                "folder=maps&name=a.json",
                "folder=images&name=a.png"
            })
    void aWrongNameOrContentWritesNothing(String query) throws IOException {
        assertThat(upload(query, GREEN)).startsWith("400 ");
        assertThat(files()).isEmpty();
    }

    @Test
    void aLinkLeadsNeitherAWriteNorAReadOutOfTheFolder() throws IOException {
        Path outside = Files.createDirectories(top.resolve("outside"));
        Files.writeString(outside.resolve("secret.fx"), GREEN);
        Files.createSymbolicLink(
                Files.createDirectories(folder.resolve("effects")).resolve("link.fx"), outside.resolve("secret.fx"));
        Files.createSymbolicLink(folder.resolve("wled"), outside);

        assertThat(Client.text(as(Role.ADMINISTRATOR).get("/source?folder=effects&name=link.fx")))
                .startsWith("400 ")
                .contains("leads out");
        assertThat(upload("folder=wled&name=presets.json", "{}"))
                .startsWith("400 ")
                .contains("leads out");
        assertThat(outside.resolve("presets.json")).doesNotExist();
    }

    @Test
    void onlyAnAdministratorOfThisSiteReadsOrWritesFiles() throws IOException {
        String address = "/upload?folder=effects&name=a.fx";
        assertThat(as(Role.USER).post(address, GREEN)).startsWith("403 ");
        assertThat(as(Role.ADMINISTRATOR).with("Origin", "http://other.example").post(address, GREEN))
                .startsWith("403 ");
        assertThat(as(Role.ADMINISTRATOR)
                        .with("Content-Type", "multipart/form-data")
                        .post(address, GREEN))
                .startsWith("415 ");
        assertThat(as(Role.USER).get("/files").status()).isEqualTo(403);
        assertThat(as(Role.USER).get("/source?folder=effects&name=a.fx").status())
                .isEqualTo(403);
        assertThat(files()).isEmpty();
    }

    @Test
    void aCutOffFileFromWledDoesNotReplaceTheWholeOne() {
        upload("folder=wled&name=presets.json", "{}");
        assertThat(upload("folder=wled&name=presets.json&replace=true", "{'1': {"))
                .startsWith("400 ");
        assertThat(folder.resolve("wled/presets.json")).hasContent("{}");
    }

    @Test
    void aFileIsRenamedDownloadedAndDeletedOnlyWithinItsFolder() throws IOException {
        upload("folder=effects&name=a.fx", GREEN);
        upload("folder=effects&name=b.fx", "red = 1");
        Client page = new Client(site, Role.ADMINISTRATOR);
        for (String taken : List.of("B.fx", "fire.fx", "../c.fx", "c.sh")) {
            assertThat(page.post("/rename", "{'folder': 'effects', 'name': 'a.fx', 'to': '" + taken + "'}"))
                    .matches("40[09] .*");
        }
        assertThat(page.post("/delete", "{'folder': 'effects', 'name': '../effects/a.fx'}"))
                .startsWith("404 ");
        assertThat(new Client(site, Role.USER).post("/delete", "{'folder': 'effects', 'name': 'a.fx'}"))
                .startsWith("403 ");
        page.post("/rename", "{'folder': 'effects', 'name': 'a.fx', 'to': 'c.fx'}");
        page.post("/delete", "{'folder': 'effects', 'name': 'b.fx'}");
        assertThat(files()).containsExactly("effects/c.fx");
        assertThat(Client.bytes(page.get("/download?folder=effects&name=c.fx")))
                .asString()
                .isEqualTo(GREEN);
    }

    @Test
    void aListThatIsOutOfDateDeletesNoOtherFile() throws IOException {
        upload("folder=effects&name=lawn.fx.txt", GREEN);
        assertThat(new Client(site, Role.ADMINISTRATOR).post("/delete", "{'folder': 'effects', 'name': 'Lawn.fx'}"))
                .startsWith("404 ");
        assertThat(files()).containsExactly("effects/lawn.fx.txt");
    }

    @Test
    void aMotionsLookAndATextsIconCountAsUses() throws IOException {
        upload("folder=effects&name=lawn.fx", GREEN);
        Path logo = Files.createDirectories(folder.resolve("images")).resolve("logo.png");
        ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
        MotionSettings stairs = MotionSettings.parse(Map.of("light", "desk", "look", "Lawn"));
        rig.engine().motions().start("stairs", stairs, () -> rig.strip().light(""), status -> {});
        rig.pass(3000).send("desk text Hi {icon:sun}{icon:Logo}");
        assertThat(Client.text(as(Role.ADMINISTRATOR).get("/files")))
                .contains("lawn.fx\",\"uses\":[{\"light\":\"stairs\"}]", "logo.png\",\"uses\":[{\"light\":\"desk\"}]");
    }

    @Test
    void anUploadHasItsLimit() {
        assertThat(as(Role.ADMINISTRATOR)
                        .send("POST", "/upload?folder=wled&name=a.json", new byte[(8 << 20) + 1])
                        .status())
                .isEqualTo(413);
        // A photo may be larger, so this one is refused for what it holds.
        assertThat(as(Role.ADMINISTRATOR)
                        .send("POST", "/upload?folder=images&name=a.jpg", new byte[(8 << 20) + 1])
                        .status())
                .isEqualTo(400);
    }

    @Test
    void withoutAFolderItSaysHowToGiveOne() {
        site = new PreviewSite(Rig.started("").engine(), id -> id);
        assertThat(upload("folder=effects&name=a.fx", GREEN)).startsWith("400 ").contains("--conf");
    }

    @Test
    void theManualStatesEveryLimit() throws Exception {
        String manual = Files.readString(Path.of("docs/binding.md"));
        for (Field limit : PageLimits.class.getDeclaredFields()) {
            assertThat(manual.substring(manual.indexOf("### The page")))
                    .as(limit.getName())
                    .containsPattern("\\| " + limit.get(null) + "\\b");
        }
    }
}
