package org.openhab.binding.ledstrip.internal.light.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.model.Playlist;
import org.openhab.binding.ledstrip.internal.model.PlaylistText;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.testing.Seeded;

/** Presets on the disk. */
class PresetFilesTest {
    @TempDir
    private Path folder;

    private final List<String> notices = new ArrayList<>();

    private PresetFiles files() {
        return new PresetFiles(folder.resolve("presets"), notices::add);
    }

    private static PresetBook book(String... names) {
        StripState strip = StripState.NEW.laidOut(10, Layout.line(10), Map.of());
        return PresetBook.EMPTY.with(
                StripState.STRIP,
                Stream.of(names)
                        .map(name -> Preset.of(name, strip, StripState.STRIP))
                        .toList());
    }

    private static String textOf(PresetBook book) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SavedPresets.write(book, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static PresetBook read(String text) {
        try {
            return SavedPresets.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), entry -> {});
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Test
    void aFullHeapOrAFailingDiskIsNotTakenForDamage() throws IOException {
        byte[] half = Arrays.copyOf(textOf(book("A")).getBytes(StandardCharsets.UTF_8), 60);
        for (Throwable fault : List.of(new OutOfMemoryError(), new IOException("Input/output error"))) {
            InputStream failing = new InputStream() {
                @Override
                public int read() throws IOException {
                    if (fault instanceof IOException disk) {
                        throw disk;
                    }
                    throw (Error) fault;
                }
            };
            assertThatThrownBy(() -> SavedPresets.read(
                            new SequenceInputStream(new ByteArrayInputStream(half), failing), entry -> {}))
                    .isSameAs(fault);
        }
    }

    @Test
    void everyStripHasItsOwnFileInsideTheFolderWhateverItsId() throws IOException {
        List<String> ids =
                List.of("desk", "Desk", "../desk", "ledstrip:strip:a", "ledstrip_strip_a", "..", "é".repeat(300));
        for (String id : ids) {
            files().save(id, book("Of " + ids.indexOf(id)));
        }
        for (String id : ids) {
            assertThat(files().load(id, entry -> {}).names("")).containsExactly("Of " + ids.indexOf(id));
        }
        assertThat(folder.toFile().list()).containsExactly("presets");
        assertThat(Stream.of(folder.resolve("presets").toFile().list()).map(name -> name.toLowerCase(Locale.ROOT)))
                .hasSameSizeAs(ids)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"version\":1,\"presets\":[{\"na", "{\"version\":2,\"presets\":[]}", "[]"})
    void aDamagedOrNewerFileIsKeptAsideAndNamed(String text) throws IOException {
        files().save("desk", book("A"));
        Files.writeString(files().fileOf("desk"), text);
        assertThat(files().load("desk", entry -> {}).names("")).isEmpty();
        assertThat(folder.resolve("presets/desk.json.unreadable-1")).hasContent(text);
        assertThat(notices).singleElement().asString().contains("desk.json.unreadable-1");
    }

    @Test
    void whateverIsDamagedOpensOrIsKeptAside() throws IOException {
        PresetBook book = book("A").with("left", List.of(PlaylistText.parse("B", "A 1 fade 2; A stay", name -> name)));
        String whole = textOf(book);
        assertThat(read(whole).ownOf("left")).containsExactlyElementsOf(book.ownOf("left"));
        Seeded.forAll(500, random -> {
            int at = random.nextInt(whole.length() - 3);
            String damaged = whole.substring(0, at)
                    + Seeded.jumble(random, 2, "9", "-", "\"", "[", "}", "e", ",")
                    + whole.substring(at + random.nextInt(3));
            try {
                assertThat(read(damaged).lights()).hasSizeLessThan(3);
            } catch (InvalidInputException refused) {
                assertThat(refused.getMessage()).endsWith(".");
            }
        });
    }

    @Test
    void whatWouldNotOpenAgainIsRefusedBeforeItIsWritten() throws IOException {
        files().save("desk", book("A"));
        Playlist large = PlaylistText.parse("P", ("A".repeat(100) + " 1;").repeat(1000), name -> name);
        PresetBook tooMuch = PresetBook.EMPTY.with(
                "",
                IntStream.range(0, 70)
                        .mapToObj(n -> new Playlist("P" + n, large.steps(), false))
                        .toList());
        assertThatThrownBy(() -> files().save("desk", tooMuch)).hasMessageContaining("the limit is 8388608");
        assertThat(folder.resolve("presets").toFile().list()).containsExactly("desk.json");
        assertThat(files().load("desk", entry -> {}).names("")).containsExactly("A");
    }
}
