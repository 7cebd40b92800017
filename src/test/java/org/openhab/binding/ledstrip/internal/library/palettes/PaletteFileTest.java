package org.openhab.binding.ledstrip.internal.library.palettes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.render.effects.NamedPalette;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.testing.Seeded;

/** Our palette files and WLED's. */
class PaletteFileTest {
    @TempDir
    private Path folder;

    private NamedPalette read(String json) throws IOException {
        return PaletteFile.KIND.reader().apply("house", Files.writeString(folder.resolve("house.json"), json));
    }

    private static List<String> ramp(Palette palette) {
        return Stream.of(0f, 0.1f, 0.2f, 0.6f, 1f)
                .map(place -> "%06X".formatted(palette.colorAlong(place)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'colors': ['red', '120,100,100', '#00F'], 'positions': [0, 20, 100]}",
                "{'Colours': 'red; lime; blue', 'positions': ['0', 20.0, 100,],}",
                "{'palette': [0, 'ff0000', 51, '00FF0080', 255, '0000ff']}",
                "// position, red, green, blue\n{'palette': [0,255,0,0,\n 51,0,255,0,\n 255,0,0,255]}"
            })
    void everyFormPutsItsColorsAtTheirPositions(String json) throws IOException {
        // A palette has 1024 steps, so 0.1 is read at 102/1024 and 0.2 at 204/1024.
        assertThat(ramp(read(json).palette())).containsExactly("FF0000", "807F00", "01FE00", "00807F", "0000FF");
    }

    @Test
    void withoutPositionsTheColorsAreEvenAndTheLabelIsTheFilesName() throws IOException {
        assertThat(read("['red', 'white', 'blue']").palette().colorAlong(0.5f)).isEqualTo(0xFFFFFF);
        assertThat(read("['red']").label()).isEqualTo("House");
        assertThat(read("{'label': 'Our <b>', 'colors': ['red']}").label()).isEqualTo("Our <b>");
    }

    @Test
    void twoColorsAtOnePositionMakeAnEdgeAndTheRingHasNoSeam() throws IOException {
        Palette flag = read("{'colors': 'red;red;blue;blue', 'positions': [10, 50, 50, 90]}")
                .palette();
        assertThat(List.of(flag.colorAlong(0), flag.colorAlong(0.499f), flag.colorAlong(0.5f), flag.colorAlong(1)))
                .containsExactly(0xFF0000, 0xFF0000, 0x0000FF, 0x0000FF);
        assertThat(flag.colorAround(0.875)).isEqualTo(0x800080);
        assertThat(flag.colorAround(0.9999)).isEqualTo(0xFE0001);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'colors': ['red',~'gren']}                     | line 2: 'gren' is not a col
            {'colors': ['red'],~~'lable': 'a'}              | line 3: Unknown key 'lable'. Did you mean 'label'?
            {'colors': ['red'],~'positions': [0, 50]}       | line 2: there are 2 positions for 1 colors
            {'colors': 'red;blue', 'positions': [50,~40]}   | line 2: the position 40 is below
            {'palette': [0,255,0,0,~255,0,0]}               | line 2: the last color is not complete
            {'palette': [0,255,0,0,~255,0,0,256]}           | line 2: a color is 256, but must be from 0 to 255
            {'palette': [0,'ff0000',~300,'00ff00']}         | line 2: a position is 300
            {'palette': []}                                 | line 1: there are 0 colors
            {'colors': [~[255,0,0]]}                        | line 2: one text or number is needed
            {'label': 'a'}                                  | line 1: it needs either
            {'colors': ['red'~'blue']}                      | line 2: a comma
            """)
    void aBadFileIsNamedWithItsLineAndFault(String json, String fault) {
        assertThatThrownBy(() -> read(json.replace('~', '\n'))).hasMessageContaining("house.json, " + fault);
    }

    @Test
    void everyByteOfAColorComesBack() {
        Seeded.forAll(2000, random -> {
            int rgb = random.nextInt(1 << 24);
            assertThat(ColorList.rgb("#%06X".formatted(rgb))).containsExactly(rgb);
        });
    }

    @Test
    void anyFileLoadsOrIsRefusedInWords() {
        String[] values = {"0,", "255,", "-1,", "1e9,", "'ff0000',", "'red',", "null,", "[],", "{},", "true,", "'',"};
        Seeded.forAll(300, random -> {
            String json = "{'%s': [%s]%s}"
                    .formatted(
                            Seeded.oneOf(random, "colors", "palette"),
                            Seeded.jumble(random, 8, values),
                            Seeded.oneOf(
                                    random,
                                    "",
                                    ",'label': null",
                                    ",'positions': [" + Seeded.jumble(random, 3, values) + "]"));
            try {
                assertThat(read(json).palette().colorAlong(random.nextFloat())).isBetween(0, 0xFFFFFF);
            } catch (InvalidInputException refused) {
                assertThat(refused).hasMessageContaining("house.json, line 1: ");
            }
        });
    }
}
