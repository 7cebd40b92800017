package org.openhab.binding.ledstrip.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.testing.Rig;

class BackupTest {
    @TempDir
    private Path top;

    private Rig old;
    private Rig fresh;

    @BeforeEach
    void start() throws IOException {
        write("old/effects/lawn.fx", "green = 1");
        write("new/effects/mine.fx", "red = 1");
        old = Rig.started("leds=4", "left range=0-1").in(top.resolve("old"));
        old.pass(3000)
                .send("desk effect lawn", "desk savePreset Lawn", "desk color 240,100,100", "left color 0,100,100");
        fresh = Rig.started("leds=4", "left range=0-1").in(top.resolve("new"));
        fresh.send("desk color 0,0,100", "desk savePreset Lawn", "desk savePreset Mine");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(top.resolve(name).getParent());
        Files.writeString(top.resolve(name), text);
    }

    private static Client as(Role role, Rig rig) {
        return new Client(new PreviewSite(rig.engine(), id -> id), role).with("Content-Type", "application/zip");
    }

    private byte[] backup() throws IOException {
        return Client.bytes(as(Role.ADMINISTRATOR, old).get("/backup"));
    }

    private String restore(byte[] zip) {
        return Client.text(as(Role.ADMINISTRATOR, fresh).send("POST", "/restore", zip));
    }

    /** The backup packed again, with one more entry at its end. */
    private byte[] repacked(String around, String name, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(backup()));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(around + entry.getName()));
                in.transferTo(out);
            }
            out.putNextEntry(new ZipEntry(name));
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> all = Files.walk(top)) {
            return all.sorted().toList();
        }
    }

    private void assertRefusedWhole(byte[] zip, String why) throws IOException {
        List<Path> before = entries();
        assertThat(restore(zip)).doesNotStartWith("200").contains(why).doesNotContain(top.toString());
        assertThat(entries()).isEqualTo(before);
        assertThat(fresh.pass(3000).letters()).isEqualTo("WWWW");
        assertThat(fresh.send("desk preset Lawn").pass(3000).letters()).isEqualTo("WWWW");
    }

    @Test
    void itBringsFilesPresetsAndStateAndDeletesNothing() throws IOException {
        assertThat(restore(backup())).contains("Presets and playlists: 1. Strips: 1.");
        assertThat(fresh.pass(3000).letters()).isEqualTo("RRBB");
        assertThat(fresh.send("desk preset Lawn").pass(3000).letters()).isEqualTo("GGGG");
        assertThat(fresh.send("desk preset Mine").pass(3000).letters()).isEqualTo("WWWW");
        assertThat(top.resolve("new/effects/mine.fx")).exists();
    }

    @Test
    void itTakesABackupThatAMacHasPackedAgain() throws IOException {
        assertThat(restore(repacked("backup/", "__MACOSX/backup/._folder", ""))).startsWith("200");
        assertThat(top.resolve("new/effects/lawn.fx")).hasContent("green = 1");
    }

    @ParameterizedTest
    @CsvSource({
        "folder/../outside.fx, leads out",
        "folder//outside.fx, leads out",
        "folder/effects, a folder of that name",
        "folder/effects/lawn.fx/below, cannot be read or written",
        "presets/porch.json, not complete JSON",
        "state/porch.json, state/porch.json",
        "state/a/b.json, No light has that name"
    })
    void oneBadEntryChangesNothing(String name, String why) throws IOException {
        assertRefusedWhole(repacked("", name, "{"), why);
    }

    @Test
    void aZipThatIsCutOffChangesNothing() throws IOException {
        assertRefusedWhole(Arrays.copyOf(backup(), backup().length - 30), "not a whole one");
    }

    @Test
    void aFileThatWasReplacedComesBackIfALaterStepFails() throws IOException {
        write("new/effects/lawn.fx", "blue = 1");
        assertRefusedWhole(repacked("", "folder/effects/mine.fx/below", ""), "cannot be read or written");
        assertThat(top.resolve("new/effects/lawn.fx")).hasContent("blue = 1");
    }

    @Test
    void noLinkIsFollowedEitherWay() throws IOException {
        write("outside/secret.fx", "red = 1");
        Files.createSymbolicLink(top.resolve("old/link"), top.resolve("outside"));
        Files.createSymbolicLink(top.resolve("new/maps"), top.resolve("outside"));
        assertThat(new String(backup(), StandardCharsets.ISO_8859_1))
                .contains("lawn.fx")
                .doesNotContain("secret");
        assertRefusedWhole(repacked("", "folder/maps/a.json", "{}"), "is a link");
    }

    @Test
    void itTakesABackupThatPowerShellHasPackedAgain() throws IOException {
        byte[] zip = new String(repacked("backup/", "backup/folder/effects/x.fx", ""), StandardCharsets.ISO_8859_1)
                .replaceAll("(backup|folder|effects|presets|state)/", "$1\\\\")
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThat(restore(zip)).contains("Files: 3. Presets and playlists: 1. Strips: 1.");
    }

    @Test
    void aFileThatNoRestoreWouldTakeDoesNotSpoilTheBackup() throws IOException {
        write("old/images/Icon\r", "");
        assertThat(restore(backup())).startsWith("200");
    }

    @Test
    void aFileReplacesTheOneThatDiffersOnlyInItsSpelling() throws IOException {
        write("new/effects/Lawn.fx", "blue = 1");
        restore(backup());
        assertThat(fresh.pass(3000).send("desk preset Lawn").pass(3000).letters())
                .isEqualTo("GGGG");
        assertThat(top.resolve("new/effects/Lawn.fx.before-1")).hasContent("blue = 1");
    }

    @Test
    void aZipWhoseIndexWouldFillTheHeapIsNotOpened() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (int number = 0; number < 100; number++) {
                ZipEntry entry = new ZipEntry(number + ".txt");
                entry.setComment("x".repeat(60_000));
                out.putNextEntry(entry);
            }
        }
        assertRefusedWhole(bytes.toByteArray(), "more entries than any backup");
    }

    @Test
    void presetsThatCouldNotBeReadAreNotLeftOutInSilence() throws IOException {
        Files.createDirectories(top.resolve("old/stored/porch.json"));
        old.engine().strip("porch");
        assertThat(Client.text(as(Role.ADMINISTRATOR, old).get("/backup")))
                .doesNotStartWith("200")
                .contains("The presets cannot be read");
    }

    @Test
    void itReportsInTheReadersLanguage() throws IOException {
        Client german = as(Role.ADMINISTRATOR, fresh).with("Accept-Language", "de");
        assertThat(Client.text(german.send("POST", "/restore", backup()))).contains("Wiederhergestellt. Dateien: 2.");
    }

    @Test
    void bothAreForAdministrators() throws IOException {
        assertThat(as(Role.USER, old).get("/backup").status()).isEqualTo(403);
        assertThat(as(Role.USER, fresh).send("POST", "/restore", backup()).status())
                .isEqualTo(403);
    }
}
