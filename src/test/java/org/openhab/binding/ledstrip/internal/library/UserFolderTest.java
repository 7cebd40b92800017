package org.openhab.binding.ledstrip.internal.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** Names stay inside the user's folder, and its files are followed as they change. */
class UserFolderTest {
    @TempDir
    private Path top;

    private Path conf;
    private UserFolder folder;
    private LoadedFiles<Integer> numbers;
    private final List<String> problems = new ArrayList<>();
    private final List<String> reads = new ArrayList<>();

    @BeforeEach
    void makeTheFolder() throws IOException {
        conf = Files.createDirectories(top.resolve("conf/numbers")).getParent();
        Files.writeString(top.resolve("outside.json"), "7");
        folder = UserFolder.at(conf);
        FileKind<Integer> kind = new FileKind<>("numbers", List.of(".json"), (id, file) -> {
            reads.add(id);
            return JsonText.read(file).getAsInt();
        });
        numbers = new LoadedFiles<>(folder, kind, problems::add);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(conf.resolve("numbers").resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"numbers/one.json", " Numbers\\ONE.json ", "./numbers/../numbers/one.json"})
    void aFileIsFoundHoweverItIsTyped(String typed) throws IOException {
        Path file = write("one.json", "1");
        assertThat(folder.file(typed)).isEqualTo(file);
        assertThat(folder.file(file.toString())).isEqualTo(file);
    }

    @Test
    void noNameAndNoLinkLeadsOut() throws IOException {
        for (String typed :
                List.of("../outside.json", "..\\outside.json", "", ".", top + "/outside.json", "../conf2/a")) {
            assertThatThrownBy(() -> folder.file(typed)).hasMessageContaining("is not a file in");
        }
        assertThatThrownBy(() -> folder.file("a\0b")).hasMessageContaining("cannot be a file's name");
        Files.createSymbolicLink(conf.resolve("numbers/link.json"), top.resolve("outside.json"));
        Files.createSymbolicLink(conf.resolve("up"), top);
        assertThatThrownBy(() -> folder.file("numbers/link.json")).hasMessageContaining("leads out of");
        assertThatThrownBy(() -> folder.file("up/outside.jsn")).hasMessageContaining("leads out of");
        numbers.refresh();
        assertThat(reads).isEmpty();
        assertThat(problems).singleElement().asString().contains("link.json", "leads out of");
    }

    @Test
    void aMissingFileOrFolderIsNamedWithItsCure() throws IOException {
        Files.writeString(conf.resolve("wled_presets.json"), "{}");
        assertThatThrownBy(() -> folder.file("presets.json")).hasMessageContaining("Did you mean 'wled_presets.json'?");
        assertThatThrownBy(() -> UserFolder.NONE.file("presets.json")).hasMessageContaining("--conf DIR");
        assertThatThrownBy(() -> UserFolder.at(top.resolve("new")).file("presets.json"))
                .hasMessageContaining("new' does not exist. Make it, and put 'presets.json' in it.");
    }

    @Test
    void filesComeChangeAndGoAndOnlyAChangedOneIsRead() throws IOException {
        write("One.JSON", "1");
        write(".one.json", "9");
        write("one.json~", "9");
        Path two = write("two.json", "2");
        assertThat(numbers.refresh()).isTrue();
        assertThat(numbers.refresh()).isFalse();
        write("two.json", "22");
        assertThat(numbers.refresh()).isTrue();
        assertThat(numbers.contents().byId()).isEqualTo(Map.of("one", 1, "two", 22));
        assertThat(reads).containsExactly("one", "two", "two");
        Files.delete(two);
        assertThat(numbers.refresh()).isTrue();
        assertThat(numbers.contents().byId()).containsOnlyKeys("one");
        assertThat(problems).isEmpty();
    }

    @Test
    void aFileThatTurnsBadIsNamedOnceAndKeepsWhatItHeld() throws IOException {
        write("one.json", "1");
        numbers.refresh();
        write("one.json", "\n\none");
        write("two.json", "2");
        numbers.refresh();
        numbers.refresh();
        assertThat(numbers.contents().byId()).isEqualTo(Map.of("one", 1, "two", 2));
        assertThat(problems).singleElement().asString().contains("one.json, line 3");
        write("one.json", "11");
        numbers.refresh();
        assertThat(numbers.contents().faults()).isEmpty();
    }

    @Test
    void twoFilesWithOneIdAndTooManyFilesAreNamed() throws IOException {
        write("a-b.json", "1");
        write("a_b.json", "2");
        numbers.refresh();
        for (int file = 0; file < Limits.FOLDER_FILES; file++) {
            write(file + ".json", "3");
        }
        numbers.refresh();
        assertThat(numbers.contents().byId()).isEqualTo(Map.of("a-b", 1));
        assertThat(problems).hasSize(2);
        assertThat(problems.get(0)).contains("a_b.json", "has the same id");
        assertThat(problems.get(1)).contains("more than 1000 files");
    }
}
