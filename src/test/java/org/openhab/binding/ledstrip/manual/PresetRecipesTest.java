package org.openhab.binding.ledstrip.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recipes with presets and own colours, as the manual prints them. */
class PresetRecipesTest {
    @TempDir
    private Path folder;

    private void writePalette(String name, String json) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("palettes")).resolve(name), json);
    }

    @Test
    void theBatteryBarGoesFromRedToGreenAndTheMarkerOutlivesEverything() {
        Home home = Home.recipe("Battery bar");
        assertThat(home.update("Battery", "10").settle().letters()).matches("R[RY]\\.{18}");
        assertThat(home.update("Battery", "100").settle().letters()).matches("RY+G");
        assertThat(home.update("Window", "OPEN").settle().letters()).matches("RY+B");
        assertThat(home.command("Hall", "0,100,100").settle().letters()).matches("R{19}B");
        assertThat(home.command("Hall", "OFF").settle().restart("").letters()).matches("\\.{19}B");
        assertThat(home.update("Window", "CLOSED").settle().shown().sum()).isZero();
    }

    @Test
    void looksAreSavedByNameAndPlayedInTurn() throws IOException {
        String text = Section.of("effects.md", "Your own colours").text();
        writePalette("house.json", text.split("```json\n")[1].split("```")[0]);
        Home home = Home.recipe("Looks by name");
        home.rig.in(folder);
        home.command("Terrace_Palette", "house")
                .command("Terrace_Effect", "twinkle")
                .settle();
        home.act("ledstrip:strip:terrace", "savePreset", "Christmas");
        home.command("Terrace_Palette", "halloween")
                .command("Terrace_Effect", "candle")
                .settle();
        home.act("ledstrip:strip:terrace", "savePreset", "Halloween");
        home.act("ledstrip:strip:terrace", "fadeTo", "2700 K", 0);
        home.act("ledstrip:strip:terrace", "savePreset", "Warm white");

        home.at(17, 0).pass(29_000);
        assertThat(List.of(home.state("Terrace_Preset"), home.state("Terrace_Palette")))
                .containsExactly("Party", "house");
        home.pass(2000);
        assertThat(home.state("Terrace_Effect")).isEqualTo("candle");
        assertThat(home.command("Terrace_Preset", "Warm white").settle().letters())
                .matches("(.)\\1+")
                .doesNotContain(".");
        assertThat(List.of(home.state("Terrace_Preset"), home.state("Terrace_Effect")))
                .containsExactly("Warm white", "none");
    }

    @Test
    void wledsPresetsComeOverWithTheReportThatTheManualShows() throws IOException {
        Files.copy(Path.of("src/test/resources/wled/presets.json"), folder.resolve("presets.json"));
        Home home = new Home(
                StripLines.parse(
                        "Bridge ledstrip:strip:tree \"Tree\" [ device=\"virtual\", chip=\"ws2812b\", leds=60 ]\n"),
                List.of(ItemLine.parse("String Tree_Preset \"Look\" { channel=\"ledstrip:strip:tree:preset\" }")),
                List.of());
        home.rig.in(folder);
        assertThat(Files.readString(Path.of("docs/wled.md")))
                .contains("```text\n" + home.rig.result("desk importPresets presets.json") + "\n```");

        home.act("ledstrip:strip:tree", "deletePreset", "Evening");
        writePalette("palette0.json", "{\"palette\":[0,\"ff0000\",255,\"ff0000\"]}");
        home.act("ledstrip:strip:tree", "importPresets", "presets.json");
        home.command("Tree_Preset", "Evening").pass(3000);
        assertThat(home.state("Tree_Preset")).isEqualTo("Evening");
        assertThat(home.rig.reads("desk effect")).isEqualTo("fire");
        assertThat(home.pass(35_000).letters()).matches("[R.]*R[R.]*");
    }
}
