package org.openhab.binding.ledstrip.internal.library.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.testing.Rig;

/** Formulas in the user's folder, on a running strip. */
class FormulaFilesTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(
                Files.createDirectories(folder.resolve("effects")).resolve(name), text);
    }

    @Test
    void anEditShowsWithinThreeSecondsAndASlipStopsNothing() throws IOException {
        write("My Bar.FX", "red = i < 3");
        Rig rig = Rig.started("").in(folder).send("desk effect my-bar");
        assertThat(rig.letters()).isEqualTo("RRR.......");
        write("My Bar.FX", "blue = i < n / 2");
        assertThat(rig.pass(3000).letters()).isEqualTo("BBBBB.....");
        write("My Bar.FX", "blue = i <");
        assertThat(rig.pass(3000).letters()).isEqualTo("BBBBB.....");
        assertThat(rig.notices).singleElement().asString().contains("My Bar.FX: Line 1, column 11: ");
    }

    @Test
    void itOutlivesARestartAndComesBackWithItsFile() throws IOException {
        Path file = write("bar.fx", "green = i < 2");
        Rig rig = Rig.started("")
                .in(folder)
                .send("desk color blue", "desk effect bar")
                .pass(3000)
                .restart("");
        assertThat(rig.pass(100).letters()).isEqualTo("GG........");
        Files.delete(file);
        assertThat(rig.pass(3000).letters()).isEqualTo("BBBBBBBBBB");
        assertThat(rig.reads("desk effect")).isEqualTo("none");
        write("bar.fx", "green = i < 4");
        assertThat(rig.pass(3000).letters()).isEqualTo("GGGG......");
    }

    @Test
    void choosingOneThatNeverLoadedTellsItsFault() throws IOException {
        write("bar.fx", "green = j");
        write("none.fx", "green = 1");
        Rig rig = Rig.started("").in(folder);
        assertThatThrownBy(() -> rig.send("desk effect bar"))
                .hasMessageContaining("Line 1, column 9: 'j' is not known");
        assertThat(rig.notices).anyMatch(notice -> notice.contains("cannot be named 'none'"));
        assertThat(rig.send("desk effect none").reads("desk effect")).isEqualTo("none");
    }

    @Test
    void aFileReplacesTheBuiltInEffectOfItsName() throws IOException {
        write("Lava_Lamp.fx", "blue = i == 1");
        Rig rig = Rig.started("").in(folder).send("desk effect lava-lamp");
        assertThat(rig.letters()).isEqualTo(".B........");
        assertThat(rig.reads("desk effect")).isEqualTo("lava-lamp");
    }

    @Test
    void oneThatSetsOnlyTheLevelTakesTheLightsColour() throws IOException {
        write("half.fx", "level = x < 0.5");
        Rig rig = Rig.started("").in(folder).send("desk color red", "desk effect half", "desk color blue");
        assertThat(rig.letters()).isEqualTo("BBBBB.....");
    }

    @Test
    void anEditToAnotherFileDoesNotStartItAgain() throws IOException {
        write("clock.fx", "red = i < t");
        Rig rig = Rig.started("").in(folder).send("desk effect clock").pass(2500);
        write("other.fx", "red = 1");
        assertThat(rig.pass(3000).letters()).isEqualTo("RRRRRR....");
    }
}
