package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;

class ChipsCommandTest {
    @TempDir
    Path folder;

    private static CliRun chips(String... arguments) {
        return CliRun.of(new ChipsCommand(), arguments);
    }

    @Test
    void listsOneChipALine() {
        assertThat(chips().out())
                .hasLineCount(35)
                .containsPattern("apa102 +BGR +clock line")
                .containsPattern("sk6812-side +GRB +150-450 +450-750 +20 +5 V RGB");
    }

    @Test
    void eachJsonEntryIsAChipFileThatReadsBackTheSame() throws Exception {
        JsonArray entries = JsonParser.parseString(chips("--json").out()).getAsJsonArray();
        for (JsonElement entry : entries) {
            String id = entry.getAsJsonObject().get("id").getAsString();
            entry.getAsJsonObject().addProperty("id", "my-" + id);
            Files.writeString(folder.resolve(id + ".json"), entry.toString());
        }
        ChipCatalog copies = ChipCatalog.withUserChips(folder);
        for (Chip chip : ChipCatalog.builtIn().all()) {
            assertThat(copies.get("my-" + chip.id()))
                    .usingRecursiveComparison()
                    .ignoringFields("id")
                    .isEqualTo(chip);
        }
    }

    @Test
    void theManualsChipLoadsBesideABadFile() throws Exception {
        String manual = Files.readString(Path.of("docs/chips.md"));
        Files.writeString(
                folder.resolve("mine.json"), manual.split("```json", -1)[1].split("```", -1)[0]);
        Files.writeString(folder.resolve("bad.json"), "{");
        CliRun run = chips("--chips", folder.toString());
        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("my-strip", "sk6813");
        assertThat(run.err()).hasLineCount(1).contains("bad.json, line 1");
        assertThat(CliRun.of(new TimingCommand(), "--chip=my-strip", "--board=pi4", "--chips=" + folder)
                        .out())
                .contains("Margin      80 ns");
    }

    @Test
    void aFolderThatIsNotThereIsBadUsage() {
        CliRun run = chips("--chips", folder.resolve("missing").toString());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("missing", "not a folder");
    }
}
