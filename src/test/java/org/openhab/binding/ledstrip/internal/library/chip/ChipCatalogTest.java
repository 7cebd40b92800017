package org.openhab.binding.ledstrip.internal.library.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

class ChipCatalogTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/format-1/chip.json");
    private static final Chip MY_STRIP = new Chip(
            "my-strip",
            "My Strip",
            "The RGBW strip in the café",
            "The seller's datasheet",
            new ColorOrder("WRGB"),
            new Signalling.OneWire(
                    new Window(220, 380),
                    new Window(580, 1000),
                    new Window(580, 1000),
                    new Window(580, Double.POSITIVE_INFINITY),
                    new Window(1100, 1850),
                    280),
            5,
            new Currents(16.5, 18, 0.6),
            new Whites(6500, 2700),
            Chip.USUAL_GAMMA,
            Optional.empty());

    private static final int BUILT_IN = 34;

    @TempDir
    Path folder;

    /** Writes the format 1 file with one change, and loads the folder. */
    private ChipCatalog with(String name, String from, String to) throws IOException {
        String text = Files.readString(FORMAT_1);
        assertThat(text).contains(from);
        Files.writeString(folder.resolve(name), text.replace(from, to));
        return ChipCatalog.withUserChips(folder);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            sk6813,      GRB,   5,  13,   0,    2,   false
            sk6813-05,   GRB,   5,  5,    0,    2,   false
            sk6812-side, GRB,   5,  20,   0,    1,   false
            sk6812-mini, GRB,   5,  12,   0,    1,   false
            sk6805-mini, GRB,   5,  5,    0,    1,   false
            sk6812-ec20, GRB,   5,  12,   0,    1,   false
            sk6805-ec20, GRB,   5,  5,    0,    1,   false
            sk6812,      GRB,   5,  20,   0,    1,   false
            sk6812-rgbw, GRBW,  5,  20,   20,   1,   false
            ws2811,      RGB,   12, 16.5, 0,    0.3, false
            ws2812b,     GRB,   5,  16,   0,    1,   false
            ws2812b-v5,  GRB,   5,  12,   0,    0.6, false
            ws2812c,     GRB,   5,  5,    0,    0.5, false
            ws2813,      GRB,   5,  18,   0,    0.6, false
            ws2813b-v5,  GRB,   5,  16,   0,    0.6, false
            ws2813-rgbw, GRBW,  5,  15,   15,   0.6, false
            ws2814,      RGBW,  12, 16.5, 16.5, 1,   false
            ws2814a,     WRGB,  12, 16.5, 16.5, 1,   false
            ws2805,      RGBWC, 12, 12,   12,   0.6, false
            ws2815,      GRB,   12, 12,   0,    2.1, true
            ws2815b,     GRB,   12, 12,   0,    2,   true
            ws2818,      RGB,   12, 18.5, 0,    1,   false
            ws2818b,     RGB,   12, 16.5, 0,    1,   false
            sm16703,     RGB,   12, 18,   0,    0.7, false
            ucs1903,     RGB,   12, 17,   0,    1,   false
            gs8208,      RGB,   12, 17.5, 0,    2.5, true
            apa102,      BGR,   5,  24.5, 0,    0.7, false
            sk9822,      BGR,   5,  20,   0,    1,   false
            hd107s,      BGR,   5,  20,   0,    1,   false
            ws2801,      RGB,   5,  20,   0,    1,   false
            """)
    void builtInChipsHaveTheirOrderAndPower(
            String id, String order, double volts, double color, double white, double idle, boolean inSeries) {
        Chip chip = ChipCatalog.builtIn().get(id);
        assertThat(chip.id()).isEqualTo(id);
        assertThat(chip.colorOrder()).hasToString(order);
        assertThat(chip.volts()).isEqualTo(volts);
        assertThat(chip.currents()).isEqualTo(new Currents(color, white, idle, inSeries));
    }

    @Test
    void aChipIsFoundAsPeopleTypeItOrTheNearestIsSuggested() {
        assertThat(ChipCatalog.builtIn().get(" SK6812 mini ").id()).isEqualTo("sk6812-mini");
        assertThatThrownBy(() -> ChipCatalog.builtIn().get("sk6831")).hasMessageContaining("Did you mean 'sk6813'?");
    }

    @Test
    void aFormat1FileOpens() throws Exception {
        Files.copy(FORMAT_1, folder.resolve("chip.json"));
        ChipCatalog catalog = ChipCatalog.withUserChips(folder);
        assertThat(catalog.problems()).isEmpty();
        assertThat(catalog.all()).hasSize(BUILT_IN + 1).endsWith(MY_STRIP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1,| // no version
            "version": 1 | "Version": "1.0"
            "my-strip"   | " My Strip "
            "WRGB"       | "w, r, g, b"
            colorOrder   | color_order
            t0h          | T0H
            café         | cafe\u0301
            16.5         | "16,5"
            280          | "280.0"
            580 }        | 580, "max": null }
            """)
    void anUntidyFileGivesTheSameChip(String from, String to) throws Exception {
        assertThat(with("MINE.JSON", from, to).get("my-strip")).isEqualTo(MY_STRIP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1        | "pins": 2, "version": 3 | version is 3, but this release reads chip files up to version 2
            "version": 1        | "protocol": "apa-120" | Did you mean 'apa102'?
            "version": 1        | "protocol": "apa102"  | nanos is given, but the protocol apa102 has a clock line
            "version": 1        | "megahertz": {"max": 4} | megahertz is given, but the protocol is one-wire
            "version": 1        | "volts": 230   | volts is 230, but must be from 1 to 60
            "version": 1        | "kelvin": {"warm": 2700} | has only one white LED
            "version": 1        | "kelvin": {"white": 300} | kelvin.white is 300
            "WRGB"              | "WCRGB", "kelvin": {"white": 2700, "warm": 6500} | Swap them
            "idle"              | "inSeries": "maybe", "idle" | milliamps.inSeries
            colorOrder          | colourOrder    | Did you mean 'colorOrder'?
            "idle"              | "idel"         | Did you mean 'idle'?
            "label"             | "ID"           | id is given twice
            "resetMicros": 280, | // gone        | resetMicros is missing
            280                 | 280000         | resetMicros is 280000, but must be from 20 to 5000
            280                 | [280]          | resetMicros must be a single value
            220                 | 0.22           | If it is in microseconds, write 220.
            220                 | 400            | nanos.t0h has min 400 and max 380
            220                 | -220           | nanos.t0h.min is -220
            380                 | 600            | a 0 cannot be told from a 1
            1850                | 1e999          | not a number
            1850                | "1,850"          | could be thousands or a fraction
            { "min": 580 }      | 580            | nanos.t1l must be an object
            16.5                | 0.02           | milliamps.color is 0.02, but must be from 0.5 to 2000
            "white": 18,        | /* gone */     | milliamps.white is missing
            WRGB                | RGB            | has no white LED
            WRGB                | WRGG           | colorOrder is 'WRGG'
            my-strip            | my/strip       | id is 'my/strip'
            "my-strip",         | "my-strip"     | line 4: a comma
            """)
    void aBadFileIsNamedWithItsFaultAndTheOthersLoad(String from, String to, String fault) throws Exception {
        with("good.json", "my-strip", "good");
        ChipCatalog catalog = with("bad.json", from, to);
        assertThat(catalog.problems()).singleElement().asString().contains("bad.json", fault);
        assertThat(catalog.get("good").id()).isEqualTo("good");
        assertThatThrownBy(() -> catalog.get("my-strip")).hasMessageContainingAll("Unknown chip", "bad.json", fault);
    }

    @Test
    void aFileReplacesABuiltInChipButNotAnotherFile() throws Exception {
        with("a.json", "my-strip", "sk6813");
        ChipCatalog catalog = with("b.json", "my-strip", "SK 6813");
        assertThat(catalog.all()).hasSize(BUILT_IN);
        assertThat(catalog.get("sk6813").label()).isEqualTo("My Strip");
        assertThat(catalog.problems()).singleElement().asString().contains("b.json", "a.json has too");
    }

    @Test
    void aMissingFolderAndOtherFilesAreNoProblem() throws Exception {
        Files.writeString(folder.resolve("readme.txt"), "Chips go here");
        Files.writeString(folder.resolve("._chip.json"), "from macOS");
        for (Path path : List.of(folder, folder.resolve("missing"))) {
            assertThat(ChipCatalog.withUserChips(path).problems()).isEmpty();
            assertThat(ChipCatalog.withUserChips(path).all())
                    .isEqualTo(ChipCatalog.builtIn().all());
        }
        assertThat(ChipCatalog.withUserChips(folder.resolve("readme.txt")).problems())
                .singleElement()
                .asString()
                .contains("cannot be listed");
    }

    @Test
    void tooManyFilesAreRefused() throws Exception {
        for (int i = 0; i <= 256; i++) {
            Files.createFile(folder.resolve(i + ".json"));
        }
        assertThat(ChipCatalog.withUserChips(folder).problems())
                .singleElement()
                .asString()
                .contains("more than 256");
    }

    @Test
    void aColourOrderSuitsTheChipOrIsRefused() {
        Chip rgb = ChipCatalog.builtIn().get("sk6813");
        Chip rgbw = ChipCatalog.builtIn().get("sk6812-rgbw");
        assertThat(rgb.orderFor(" ")).hasToString("GRB");
        assertThat(rgb.orderFor("b-r-g")).hasToString("BRG");
        assertThat(rgbw.orderFor("rgb")).hasToString("RGBW");
        assertThat(rgbw.orderFor("WRGB")).hasToString("WRGB");
        assertThatThrownBy(() -> rgb.orderFor("GRBW")).hasMessageContainingAll("no white LED", "sk6812-rgbw");
        assertThat(ChipCatalog.builtIn().get("ws2814a").orderFor("GRB")).hasToString("WGRB");
        assertThat(ChipCatalog.builtIn().get("ws2805").orderFor("GRB")).hasToString("GRBWC");
        assertThatThrownBy(() -> ChipCatalog.builtIn().get("ws2805").orderFor("GRBW"))
                .hasMessageContaining("two white LEDs");
        for (String typed : List.of("RGBWC", "RGBC", "RG", "RGW", "RGBB", "RGBWW", "red")) {
            assertThatThrownBy(() -> rgbw.orderFor(typed))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(typed);
        }
    }

    @Test
    void anSpiClockIsReadInAnyUnitOrRefusedWithWhatTheChipTakes() {
        Chip chip = ChipCatalog.builtIn().get("apa102");
        assertThat(List.of("2.5", "2,5 MHz", "2500 kHz", "2500000", "2.5e6hz"))
                .allMatch(typed -> chip.spiClockFor(typed) == 2_500_000);
        assertThat(chip.spiClockFor(" ")).isZero();
        for (String typed : List.of("16", "4000", "0.01", "-4", "1e30")) {
            assertThatThrownBy(() -> chip.spiClockFor(typed)).hasMessageContaining("takes 0.1 MHz to 15 MHz");
        }
        assertThatThrownBy(() -> chip.spiClockFor("fast")).hasMessageContaining("not a number");
        assertThatThrownBy(() -> ChipCatalog.builtIn().get("ws2812b").spiClockFor("4"))
                .hasMessageContaining("has no clock line");
    }
}
