package org.openhab.binding.ledstrip.internal.output.spi.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.testing.Seeded;

/** The rules are from Raspberry Pi's page on config.txt. The board is a Pi 400, and a semicolon is a new line. */
class ConfigTxtTest {
    private static final Model PI_400 = Model.ofType(0x13).orElseThrow();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n=7",
                "n=1;n=7",
                "  n=7  ",
                "n=0x7",
                "n=7 # why",
                "n=7\r;#n=1\r",
                "\u00ef\u00bb\u00bfn=7",
                "[pi4];n=7",
                "[pi400];n=7",
                "n=7;[cm4];n=1",
                "[pi3];[pi4];n=7",
                "n=7;[pi4];[pi5];n=1",
                "[pi3];[all];n=7",
                "[board-type=0x13];n=7;[board-type=0x11];n=1",
                "[0x765fc593];n=7;[0x12345678];n=1",
                "n=7;[0x12345678];[pi4];n=1",
                "n=7;[none];[pi4];n=1",
                "n=7;[EDID=VSC-TD2220];[pi4];n=1",
                "n=7;[gpio4=1];n=1",
                "n=7;[tryboot];n=1",
                "n=7;n = 1"
            })
    void theLastLineThatAppliesCounts(String lines) {
        assertThat(parse(Map.of("config.txt", lines)).number("n")).contains(7);
    }

    @Test
    void anIncludedFileStandsInItsLinesPlace() {
        ConfigTxt config = parse(Map.of(
                "config.txt", "a=1;b=1;include extra.txt;c=1;[all];b=3;[pi3];include other.txt",
                "extra.txt", "a=2;b=2;[pi5]",
                "other.txt", "[all];a=9"));

        assertThat(Stream.of("a", "b", "c").map(config::number))
                .containsExactly(Optional.of(2), Optional.of(3), Optional.empty());
    }

    @Test
    void includesThatLoopOrLeaveTheBootFolderAreSkipped() {
        ConfigTxt config = parse(Map.of(
                "config.txt", "include config.txt;include a.txt;include absent.txt;include ../outside.txt",
                "a.txt", "include config.txt;n=7",
                "../outside.txt", "n=1"));

        assertThat(config.number("n")).contains(7);
    }

    @Test
    void aChainOfIncludesWithNoEndEnds() {
        ConfigTxt config = ConfigTxt.parse(name -> Optional.of("include x" + name + "\nn=7"), PI_400, "");

        assertThat(config.number("n")).contains(7);
    }

    @Test
    void aLineEndsAfter98Characters() {
        assertThat(parse(Map.of("config.txt", " ".repeat(94) + "n=789")).number("n"))
                .contains(78);
    }

    @Test
    void anyFileGivesTheLastValueMeantForThisBoard() {
        Seeded.forAll(1000, random -> {
            StringBuilder file = new StringBuilder();
            Optional<Integer> expected = Optional.empty();
            for (int block = random.nextInt(8); block > 0; block--) {
                boolean isOurs = random.nextBoolean();
                int value = random.nextInt(2000);
                file.append("[all];")
                        .append(
                                isOurs
                                        ? Seeded.oneOf(random, "", "[pi4];", "[pi0];[pi400];", "[0x765fc593];[pi4];")
                                        : Seeded.oneOf(random, "[none];", "[pi4];[cm4];", "[gpio2=0];[pi4];", "#"))
                        .append("n=" + value + Seeded.oneOf(random, ";", "\r;", " \t;"))
                        .append(Seeded.jumble(
                                random,
                                12,
                                "[",
                                "]",
                                "=",
                                "x",
                                "#",
                                " ",
                                ";",
                                "\0",
                                "\u00ff",
                                "include ",
                                "99999999999",
                                "[board-type=",
                                "0x",
                                "dtoverlay="))
                        .append(';');
                expected = isOurs ? Optional.of(value) : expected;
            }

            assertThat(parse(Map.of("config.txt", file.toString())).number("n"))
                    .as("%s", file)
                    .isEqualTo(expected);
        });
    }

    private static ConfigTxt parse(Map<String, String> files) {
        return ConfigTxt.parse(
                name -> Optional.ofNullable(files.get(name)).map(text -> text.replace(';', '\n')),
                PI_400,
                "10000000765fc593");
    }
}
