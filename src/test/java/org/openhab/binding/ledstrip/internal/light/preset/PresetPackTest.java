package org.openhab.binding.ledstrip.internal.light.preset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.command.ActionSpec;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.testing.Rig;

class PresetPackTest {
    @TempDir
    private Path here;

    @TempDir
    private Path there;

    private Rig rig;

    @BeforeEach
    void export() throws IOException {
        Files.writeString(
                Files.createDirectories(here.resolve("effects")).resolve("half.fx"), "position = 0\nlevel = i < n / 2");
        Files.writeString(
                Files.createDirectories(here.resolve("palettes")).resolve("lawn.json"),
                "{\"colors\": [\"lime\", \"lime\"]}");
        rig = Rig.started("leds=4", "left range=0-1", "right range=2-3")
                .in(here)
                .pass(3000);
        rig.send("desk palette lawn", "desk effect half", "desk savePreset Half");
        rig.send("desk effect none", "left color 0,100,100", "right color 240,100,100", "desk savePreset Two");
        rig.send("desk savePlaylist Both Two 5; Half 5", "desk exportPresets desk");
        Files.copy(here.resolve("desk.json"), there.resolve("desk.json"));
    }

    private static String shown(Rig rig, String... lines) {
        return rig.send(lines).pass(3000).letters();
    }

    @Test
    void aLongerStripElsewhereGetsThePresetsWithTheirFormulaAndPalette() {
        Rig other = Rig.started("leds=8", "a range=0-3", "b range=4-7").in(there);
        assertThat(shown(other, "desk importPresets desk.json", "desk preset Half"))
                .isEqualTo("GGGG....");
        assertThat(shown(other, "desk preset Both")).isEqualTo("RRRRBBBB");
    }

    @Test
    void aSegmentGivesAndTakesOnlyItsPart() {
        assertThat(shown(
                        rig,
                        "right exportPresets right",
                        "left importPresets right.json",
                        "desk color OFF",
                        "left preset Two"))
                .isEqualTo("BB..");
    }

    @Test
    void aChainTakesAndGivesThemAlongItself() {
        Rig other = Rig.started("leds=4", "a range=0-1", "b range=2-3").in(there);
        Chain chain = other.engine().chain("all");
        chain.start(ChainSettings.parse(Map.of("strips", "desk", "reversed", "desk"), id -> id), new Rig());
        chain.act(ActionSpec.IMPORT_PRESETS, List.of("desk.json", false));
        chain.send(ChannelSpec.PRESET, "Two");
        assertThat(other.pass(3000).letters()).isEqualTo("BBRR");
        chain.send(ChannelSpec.PRESET, "Half");
        assertThat(other.pass(3000).letters()).isEqualTo("..GG");

        chain.act(ActionSpec.EXPORT_PRESETS, List.of("all"));
        assertThat(shown(other, "desk importPresets all.json", "desk preset Two"))
                .isEqualTo("RRBB");
    }

    @Test
    void whatTheUserHasIsKeptAndNamed() throws IOException {
        Files.writeString(here.resolve("effects/half.fx"), "red = 1");
        assertThat(rig.strip().light(StripState.STRIP).act(ActionSpec.IMPORT_PRESETS, List.of("desk.json", false)))
                .contains("imported: 0", "'Two'", "'effects/half.fx'");
        assertThat(here.resolve("effects/half.fx")).hasContent("red = 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../out.json", "effects/a.json", ".json", "presets.json"})
    void anExportWritesNeitherElsewhereNorOverAnotherKindOfFile(String name) throws IOException {
        Files.writeString(here.resolve("presets.json"), "{}");
        assertThatThrownBy(
                        () -> rig.strip().light(StripState.STRIP).presetPack().saveAs(name))
                .isInstanceOf(InvalidInputException.class);
        assertThat(here.resolve("presets.json")).hasContent("{}");
    }

    @Test
    void anImportWritesNothingButFormulasAndPalettes() throws IOException {
        Path pack = there.resolve("desk.json");
        Files.writeString(pack, Files.readString(pack).replace("palettes/lawn.json", "palettes/../lawn.json"));
        Light light = Rig.started("leds=4").in(there).strip().light(StripState.STRIP);
        assertThatThrownBy(() -> light.act(ActionSpec.IMPORT_PRESETS, List.of("desk.json", false)))
                .hasMessageContaining("cannot be named");
        assertThat(there.toFile().list()).containsExactly("desk.json");
    }
}
