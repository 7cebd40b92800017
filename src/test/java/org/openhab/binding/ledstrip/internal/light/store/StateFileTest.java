package org.openhab.binding.ledstrip.internal.light.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StateFileTest {
    private final List<String> notices = new ArrayList<>();

    @TempDir
    private Path folder;

    private StateFile open() throws IOException {
        return new StateFile(folder.resolve("state.json"), notices::add);
    }

    @Test
    void eachStripKeepsItsOwnStateEvenWhileItIsNotServed() throws IOException {
        open().save("desk", "{\"a\":1}");
        open().save("stairs", "{\"b\":2}");
        assertThat(open().load("desk")).contains("{\"a\":1}");
        open().remove("desk");
        assertThat(open().load("desk")).isEmpty();
        assertThat(open().load("stairs")).contains("{\"b\":2}");
        assertThat(notices).isEmpty();
    }

    static Stream<String> unreadable() {
        return Stream.of(
                "",
                "\0\0\0",
                "{\"version\":1,\"str",
                "[]",
                "{\"version\":1}",
                "{\"version\":99,\"strips\":{}}",
                "{\"version\":1,\"strips\":{\"a\":" + "[".repeat(20_000) + "]".repeat(20_000) + "}}");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("unreadable")
    void anUnreadableFileIsKeptAsideAndNamedAndNoEarlierOneIsOverwritten(String text) throws IOException {
        for (String kept : List.of("state.json.unreadable-1", "state.json.unreadable-2")) {
            Files.writeString(folder.resolve("state.json"), text);
            open().save("desk", "{}");
            assertThat(folder.resolve(kept)).hasBinaryContent(text.getBytes(StandardCharsets.UTF_8));
            assertThat(notices).last().asString().contains(kept);
        }
    }

    @Test
    void oneDamagedStripIsKeptAsideAndTheOthersStay() throws IOException {
        open().save("desk", "{\"damaged\":true}");
        open().save("stairs", "{}");
        StateFile file = open();
        assertThat(file.keepAside("desk")).contains("state.json.unreadable-1");
        assertThat(folder.resolve("state.json.unreadable-1")).content().contains("damaged");
        assertThat(file.load("stairs")).isPresent();
    }

    @Test
    void aFolderIsRefusedAndAPlaceThatCannotBeWrittenIsAWarning() throws IOException {
        assertThatThrownBy(() -> new StateFile(folder, notices::add)).hasMessageContaining("not a plain file");
        Path below = Files.createFile(folder.resolve("file")).resolve("state.json");
        StateFile file = new StateFile(below, notices::add);
        assertThat(notices).singleElement().asString().contains("cannot be used", "changes are not saved");
        assertThatThrownBy(() -> file.save("desk", "{}")).hasMessageContaining("cannot be used");
    }

    /** Root may write anywhere, so a folder in the temporary file's place stands in for one that is read-only. */
    @Test
    void aStateThatCannotBeReplacedIsStillRestored() throws IOException {
        open().save("desk", "{\"a\":1}");
        Files.createDirectories(folder.resolve("state.json.tmp/taken"));
        assertThat(open().load("desk")).contains("{\"a\":1}");
        assertThat(notices).singleElement().asString().contains("changes are not saved");
    }
}
