package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.light.preset.PresetEdit;
import org.openhab.binding.ledstrip.internal.light.store.StateFile;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.testing.ChainRig;

/** A chain's presets are its own, and are stored for all its strips or for none. */
class ChainPresetsTest {
    @TempDir
    private Path folder;

    private static ChainRig startedIn(Path folder) {
        return ChainRig.started("strips=s,t", "s leds=8", "t leds=8")
                .segment("s", "a", "0-3")
                .segment("s", "b", "2-5")
                .in(folder);
    }

    private static List<String> names(ChainRig rig) {
        return rig.engine().chain(ChainRig.CHAIN).presetNames();
    }

    @Test
    void aStripsPresetOfTheSameNameIsSafe() {
        ChainRig rig = startedIn(folder).send("s color red", "s savePreset eve");
        assertThatThrownBy(() -> rig.send("all deletePreset eve")).hasMessageContaining("is the strip's");
        rig.send("all color blue", "all savePreset eve", "all color OFF").restart();

        assertThat(rig.send("s preset eve").letters()).isEqualTo("RRRRRRRR ........");
        assertThat(List.of(rig.reads("s preset"), rig.reads("all preset"))).containsExactly("eve", "none");
        assertThat(rig.send("all preset eve").letters()).isEqualTo("BBBBBBBB BBBBBBBB");
        assertThat(List.of(rig.reads("s preset"), rig.reads("all preset"))).containsExactly("none", "eve");
        assertThat(rig.send(
                                "s deletePreset eve",
                                "s color red",
                                "s savePreset eve",
                                "all deletePreset eve",
                                "s color OFF",
                                "s preset eve")
                        .letters())
                .isEqualTo("RRRRRRRR BBBBBBBB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"s", "a", "all"})
    void aPresetAndAPlaylistNeverReplaceEachOther(String light) {
        ChainRig rig = startedIn(folder).send(light + " savePreset One", light + " savePlaylist Party One 5");
        assertThatThrownBy(() -> rig.send(light + " savePreset party")).hasMessageContaining("a playlist 'Party'");
        assertThatThrownBy(() -> rig.send(light + " savePlaylist one One 5")).hasMessageContaining("a preset 'One'");
        assertThat(rig.send(light + " preset Party").reads(light + " preset")).isEqualTo("Party");
    }

    @Test
    void aStripAtItsLimitDoesNotSplitTheChainsSave() {
        ChainRig rig = ChainRig.started("strips=s,t", "s leds=2", "t leds=2");
        IntStream.range(0, Limits.PRESETS)
                .forEach(number -> rig.engine().strip("t").light("").edit(new PresetEdit.Save("P" + number)));
        rig.send("all color red", "all savePreset Both", "all color blue", "all preset Both");
        assertThat(rig.letters()).isEqualTo("RR RR");
    }

    @Test
    void aStripThatIsAwayKeepsItsShare() {
        ChainRig rig = startedIn(folder).send("all color red", "all savePreset Red", "all color blue");
        rig.chain("strips=s").send("all savePreset Blue").chain("strips=s,t");
        assertThat(rig.send("all preset Red").letters()).isEqualTo("RRRRRRRR RRRRRRRR");
        assertThat(rig.send("all preset Blue").letters()).isEqualTo("BBBBBBBB RRRRRRRR");
        assertThat(rig.reads("all preset")).isEqualTo("Blue");
    }

    @Test
    void aNewNameReachesItsPlaylistsAndAStripThatIsAway() {
        ChainRig rig = startedIn(folder)
                .send("all color red", "all savePreset Old", "all savePlaylist L Old 5", "all color blue");
        rig.chain("strips=s").engine().chain(ChainRig.CHAIN).edit(new PresetEdit.Rename("old", "New"));
        assertThat(names(rig.chain("strips=s,t").restart())).containsExactly("L", "New");
        assertThat(rig.send("all preset L").letters()).isEqualTo("RRRRRRRR RRRRRRRR");
    }

    @Test
    void aStripWithoutAShareInAStepKeepsTime() {
        ChainRig rig = startedIn(folder).chain("strips=s").send("all color lime", "all savePreset Old");
        rig.chain("strips=s,t").send("all color red", "all savePreset R", "all color blue", "all savePreset B");
        rig.send("all savePlaylist L R 1; Old 1; B 1", "all preset L");
        assertThat(rig.pass(1000).letters()).isEqualTo("GGGGGGGG RRRRRRRR");
        assertThat(rig.pass(1000).letters()).isEqualTo("BBBBBBBB BBBBBBBB");
    }

    @ParameterizedTest
    @CsvSource({"50, 50, 10", "DECREASE, 90, 18", "'277,3,20', 20, 4"})
    void aDimmedPlaylistKeepsTheBalanceOfTheStrips(String command, int brightest, int other) {
        ChainRig rig = startedIn(folder).send("all color 0,100,100", "t color 0,100,40", "all savePreset First");
        rig.send("s color 0,100,10", "t color 0,100,50", "all savePreset Second");
        rig.send("all savePlaylist L First 60; Second 60", "all preset L", "all color " + command);

        rig.restart().pass(60_000);
        assertThat(List.of(rig.reads("all preset"), rig.reads("s color"), rig.reads("t color")))
                .containsExactly("L", "277,3," + other, "277,3," + brightest);
        rig.send("all color OFF").pass(100_000).send("all color ON").pass(60_000);
        assertThat(List.of(rig.reads("s color"), rig.reads("t color")))
                .containsExactly("277,3," + brightest, "277,3," + brightest * 2 / 5);
    }

    @Test
    void itsPlaylistEndsOnAStripThatLeavesAndWithTheChain() {
        ChainRig rig =
                startedIn(folder).send("all color red", "all savePreset R", "all color blue", "all savePreset B");
        rig.send("all savePlaylist L R 1; B 1", "all preset L").chain("strips=s");
        assertThat(rig.pass(1000).letters()).isEqualTo("BBBBBBBB RRRRRRRR");
        rig.engine().removeChain(ChainRig.CHAIN);
        assertThat(rig.pass(1000).letters()).isEqualTo("BBBBBBBB RRRRRRRR");
        assertThat(rig.reads("s color")).isEqualTo("240,100,100");
    }

    /** The files are as the last release wrote them, with a chain's presets on each of its strips. */
    @Test
    void thoseThatWereStoredOnItsStripsRecallAsTheyDid() throws IOException {
        Path old = Path.of("src/test/resources/format-2/chain");
        Files.createDirectory(folder.resolve("stored"));
        for (String strip : List.of("s.json", "t.json")) {
            Files.copy(old.resolve(strip), folder.resolve("stored").resolve(strip));
        }
        ChainRig rig = startedIn(folder);
        rig.engine().close();
        StateFile state =
                new StateFile(Files.copy(old.resolve("state.json"), folder.resolve("state")), rig.notices::add);
        for (String key : List.of("s", "t", "all#chain")) {
            rig.store.save(key, state.load(key).orElseThrow());
        }

        assertThat(names(rig.restart())).containsExactly("Bar", "Both", "Only t", "Two");
        assertThat(rig.letters() + " " + rig.reads("all preset")).isEqualTo("RRRRRRRR RRRR.... Both");
        assertThat(rig.pass(60_000).letters()).isEqualTo("GGGGBBBB RRRRRRRR");
        assertThat(rig.send("all preset Bar").letters()).isEqualTo("RRRRRRRR RRRR....");
        assertThat(List.of(rig.reads("all preset"), rig.reads("s preset"), rig.reads("t preset")))
                .containsOnly("Bar");
        assertThat(rig.send("all preset Two", "all preset Only t").letters()).isEqualTo("GGGGBBBB GGGGGGGG");
        rig.send("all preset Both", "all color 40").pass(60_000);
        assertThat(List.of(rig.reads("s color"), rig.reads("t color"))).containsExactly("277,3,40", "277,3,20");
        assertThat(rig.notices).isEmpty();
    }

    /** The last step of a save is a rename, which needs no room. */
    @ParameterizedTest
    @ValueSource(strings = {"folder", "open", "write"})
    void aFullDiskAtAnyStepChangesNoStrip(String step) throws IOException {
        ChainRig rig = startedIn(folder).send("all color red", "all savePreset P", "all color blue");
        Path stored = folder.resolve("stored");
        Path next = stored.resolve(stored.toFile().list()[0] + ".tmp");
        switch (step) {
            case "folder" -> {
                Files.move(stored, folder.resolve("away"));
                Files.createFile(stored);
            }
            case "open" -> Files.createDirectory(next);
            default -> {
                assumeTrue(Files.exists(Path.of("/dev/full")), "This system has no /dev/full.");
                Files.createSymbolicLink(next, Path.of("/dev/full"));
            }
        }
        assertThatThrownBy(() -> rig.send("all savePreset P")).hasMessageContaining("they stay as they were");
        if (step.equals("folder")) {
            Files.delete(stored);
            Files.move(folder.resolve("away"), stored);
        }

        assertThat(rig.send("all preset P").letters()).isEqualTo("RRRRRRRR RRRRRRRR");
        assertThat(rig.send("all color blue").restart().send("all preset P").letters())
                .isEqualTo("RRRRRRRR RRRRRRRR");
    }

    /** A kill leaves some of the next file beside the last one, or all of it in its place. */
    @Test
    void aKillAtAnyStepLeavesAllStripsOrNone() throws IOException {
        ChainRig rig = startedIn(folder).send("all color red", "all savePreset P");
        Path file = folder.resolve("stored").toFile().listFiles()[0].toPath();
        byte[] before = Files.readAllBytes(file);
        rig.send("all color blue", "all savePreset P", "all color OFF");
        byte[] after = Files.readAllBytes(file);
        assertThat(folder.resolve("stored").toFile().list()).hasSize(1);
        assertThat(rig.restart().send("all preset P").letters()).isEqualTo("BBBBBBBB BBBBBBBB");

        for (int written : new int[] {0, after.length / 2, after.length}) {
            Files.write(file, before);
            Files.write(file.resolveSibling(file.getFileName() + ".tmp"), Arrays.copyOf(after, written));
            assertThat(rig.restart().send("all preset P").letters()).isEqualTo("RRRRRRRR RRRRRRRR");
            assertThat(rig.send("all color lime", "all savePreset P")
                            .restart()
                            .send("all color OFF", "all preset P")
                            .letters())
                    .isEqualTo("GGGGGGGG GGGGGGGG");
        }
        assertThat(rig.notices).isEmpty();
    }
}
