package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.internal.light.preset.PresetEdit;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.testing.Rig;

/** Saving and recalling all that a light shows. */
class PresetsTest {
    @TempDir
    private Path folder;

    /** Red on the left, green on the right with one white LED, and the last two dark. */
    private Rig flag() {
        return Rig.started("", "left range=0-3", "right range=4-7")
                .in(folder)
                .send("left color red", "right color lime", "right setPixels 3 white", "desk savePreset Our Flag");
    }

    @Test
    void aStripsPresetBringsBackEverySegmentAndReadsItsNameUntilAChange() {
        Rig rig = flag();
        assertThat(rig.reads("desk preset")).isEqualTo("Our Flag");
        assertThat(rig.send("desk effect rainbow").reads("desk preset")).isEqualTo("none");
        assertThat(rig.send("desk preset OUR  flag").letters()).isEqualTo("RRRRGGGW..");
        assertThat(rig.reads("desk preset")).isEqualTo("Our Flag");
        assertThat(rig.send("right color ON", "desk flash blue 1").reads("desk preset"))
                .isEqualTo("Our Flag");
        assertThat(rig.send("left color 50").reads("desk preset")).isEqualTo("none");
    }

    @Test
    void recallingIsOneCrossFade() {
        Rig rig = flag().send("desk color blue").configure("transition=400").forget();
        rig.queue("desk preset Our Flag").pass(200);
        assertThat(rig.led(0)[0]).isBetween(1, 255);
        assertThat(rig.led(0)[2]).isPositive();
        assertThat(rig.led(9)[2]).isBetween(100, 155);
        assertThat(rig.pass(250).letters()).isEqualTo("RRRRGGGW..");
        assertThat(rig.reports)
                .filteredOn(report -> report.startsWith("left color "))
                .containsExactly("left color 0,100,100");
    }

    @Test
    void overlappingSegmentsComeBackInTheirOrder() {
        Rig rig = Rig.started("", "a range=0-5", "b range=4-9")
                .send("b color blue", "a color red", "desk savePreset P", "b color ON");
        assertThat(rig.reads("desk preset")).isEqualTo("none");
        assertThat(rig.send("desk preset P").letters()).isEqualTo("RRRRRRBBBB");
    }

    @Test
    void aSegmentHasItsOwnPresetsAndItsPartOfTheStrips() {
        Rig rig = flag().send("left color blue", "left savePreset Sky", "desk color OFF", "right preset our flag");
        assertThat(rig.letters()).isEqualTo("....GGGW..");
        assertThat(rig.send("left preset sky").letters()).isEqualTo("BBBBGGGW..");
        assertThat(rig.reads("right preset")).isEqualTo("Our Flag");
        assertThatThrownBy(() -> rig.send("right preset Sky")).hasMessageContaining("Unknown preset 'Sky'");
        assertThatThrownBy(() -> rig.send("left deletePreset Our Flag")).hasMessageContaining("is the strip's");
    }

    @Test
    void itOutlivesRestartsOtherLengthsAndSegmentsThatComeAndGo() {
        Rig rig = flag().restart("");
        assertThat(rig.reads("desk preset")).isEqualTo("Our Flag");
        rig.send("desk color blue").restart("leds=12").removeSegment("right").segment("new range=4-6");
        assertThat(rig.send("desk preset Our Flag").letters()).isEqualTo("RRRRGGG.....");
        rig.removeSegment("new").removeSegment("left").restart("leds=5");
        assertThat(rig.send("desk preset Our Flag").letters()).isEqualTo("RRRRR");
        rig.restart("leds=10").segment("right range=6-9");
        assertThat(rig.send("desk preset Our Flag").letters()).isEqualTo("RRRRRRGWGG");
    }

    @Test
    void aDeletedPresetIsGoneForGood() {
        Rig rig = flag().send("desk deletePreset our flag");
        assertThat(rig.reads("desk preset")).isEqualTo("none");
        assertThat(rig.restart("").letters()).isEqualTo("RRRRGGGW..");
        assertThatThrownBy(() -> rig.send("desk preset Our Flag")).hasMessageContaining("has none yet");
    }

    @Test
    void aPresetIsAnOverlaysLookWithAllItsSegmentsAlsoAfterARestart() {
        Rig rig = flag().send("desk gradient red;blue", "desk savePreset Ends", "desk color white");
        assertThat(rig.send("desk overlay a 2-9 \"Our Flag\" 0").letters()).isEqualTo("WWRRGGGW..");
        assertThat(rig.send("desk overlay b 0-1 ends 0", "desk deletePreset Our Flag")
                        .restart("")
                        .letters())
                .isEqualTo("RBRRGGGW..");
        assertThat(rig.send("desk removeOverlay a").letters()).isEqualTo("RBWWWWWWWW");
    }

    @Test
    void recallingEndsANightLightButNoMarker() {
        Rig rig = flag().send("desk overlay night blue 60", "desk overlay door 9 red 0", "desk preset Our Flag");
        assertThat(rig.letters()).isEqualTo("RRRRGGGW.R");
    }

    @Test
    void aSaveThatFailsIsTheActionsResultAndLosesNothing() throws IOException {
        Rig rig = flag();
        Files.createFile(
                Files.createDirectory(folder.resolve("stored/desk.json.tmp")).resolve("in the way"));
        assertThatThrownBy(() -> rig.send("desk savePreset Other"))
                .hasMessageContainingAll("cannot be saved", "desk.json", "the disk has room");
        assertThat(rig.strip().presets().names("")).containsExactly("Our Flag");
        assertThat(rig.restart("").strip().presets().names("")).containsExactly("Our Flag");
    }

    @Test
    void presetsThatCouldNotBeReadAreNotOverwritten() throws IOException {
        Rig rig = flag();
        Path file = folder.resolve("stored/desk.json");
        Path away = Files.move(file, folder.resolve("away"));
        Files.createDirectory(file);
        assertThat(rig.restart("").notices).singleElement().asString().contains("cannot be read");
        Files.delete(file);
        Files.move(away, file);
        assertThat(rig.send("desk savePreset Other").strip().presets().names(""))
                .containsExactly("Other", "Our Flag");
    }

    @Test
    void namesAndTheirNumberHaveLimits() {
        Rig rig = Rig.started("");
        assertThatThrownBy(() -> rig.send("desk savePreset None")).hasMessageContaining("a meaning of its own");
        assertThatThrownBy(() -> rig.send("desk savePreset " + "x".repeat(65))).hasMessageContaining("1 to 64");
        Preset one = Preset.of("1", rig.strip().snapshot().lights(), "");
        List<Preset> many = IntStream.range(0, 1000)
                .mapToObj(n -> new Preset("P" + n, one.parts()))
                .toList();
        rig.strip().light("").edit((book, owner) -> new PresetEdit.Result(book.with("", many), Optional.empty(), ""));
        assertThatThrownBy(() -> rig.send("desk savePreset More")).hasMessageContaining("the limit is 1000");
        assertThat(rig.send("desk savePreset p7").reads("desk preset")).isEqualTo("p7");
    }
}
