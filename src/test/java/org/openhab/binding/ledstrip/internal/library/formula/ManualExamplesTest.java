package org.openhab.binding.ledstrip.internal.library.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.testing.Rig;

/** Each example in the manual draws what its words say. */
class ManualExamplesTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```ini\\R(# ([^\\r\\n:]+).*?)```");
    private static final String PICTURES = """
            A gauge | 10 | 0 | charge=40 | GGGGRRRRRR
            A gauge | 10 | 0 | | RRRRRRRRRR
            Sun | 11 | 0 | elevation=30 | BBBBBYBBBBB
            Sun | 11 | 0 | elevation=-10 | ...........
            Power price | 3 | 0 | price=0.10 | GGG
            Power price | 3 | 0 | price=0.25 | YYY
            Power price | 3 | 0 | price=0.70 | RRR
            Power price | 3 | 0 | | ...
            Open window | 4 | 0.1 | window=OPEN | BBBB
            Open window | 4 | 1.1 | window=OPEN | ....
            Open window | 4 | 0.1 | window=CLOSED | ....
            Solar flow | 8 | 0.3 | grid=-900 | GG..GG..
            Solar flow | 8 | 0.6 | grid=-900 | G..GG..G
            Solar flow | 8 | 0.6 | grid=900 | .RR..RR.
            Color wheel | 7 | 0 | | RYGCBMR
            Color wheel | 7 | 5 | | CBMRYGC
            Bouncing dot | 9 | 0 | | WW.......
            Bouncing dot | 9 | 2 | | .......WW
            Egg timer | 10 | 150 | | YYYYY.....
            Egg timer | 10 | 300.2 | | RRRRRRRRRR
            Rings | 5x5 | 0.5 | | .WWW.W...WW...WW...W.WWW.
            Checkers | 4x4 | 0 | | BBRRBBRRRRBBRRBB
            Checkers | 4x4 | 1 | | RRBBRRBBBBRRBBRR
            """;
    private static final List<String> BY_CHANCE = List.of("Clouds", "Stars", "Plasma");

    private static Map<String, String> examples() throws IOException {
        return EXAMPLE.matcher(Files.readString(Path.of("docs/effects.md")))
                .results()
                .collect(Collectors.toMap(found -> found.group(2), found -> found.group(1)));
    }

    static Stream<String> pictures() {
        return PICTURES.lines();
    }

    @ParameterizedTest
    @MethodSource("pictures")
    void draws(String row) throws IOException {
        String[] cells = row.split(" ?\\| ?");
        String[] sides = (cells[1] + "x1").split("x");
        Layout layout = Layout.grid(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
        String[] values = cells[3].isEmpty() ? new String[0] : cells[3].split("=");
        assertThat(Drawn.of(examples().get(cells[0]), layout, Double.parseDouble(cells[2]), values)
                        .letters())
                .isEqualTo(cells[4]);
    }

    @Test
    void theHouseShowsOnARunningStrip(@TempDir Path folder) throws IOException {
        Path effects = Files.createDirectory(folder.resolve("effects"));
        Files.writeString(effects.resolve("gauge.fx"), examples().get("A gauge"));
        Files.writeString(effects.resolve("price.fx"), examples().get("Power price"));
        Rig rig = Rig.started("", "end range=8-9").in(folder).send("desk effect gauge", "desk setValue charge 40");
        assertThat(rig.pass(50).letters()).isEqualTo("GGGGRRRRRR");
        assertThat(rig.send("desk setValue Charge 70", "end effect price")
                        .pass(50)
                        .letters())
                .isEqualTo("GGGGGGGR..");
        assertThat(rig.send("desk setValue price 0.25").pass(50).letters()).isEqualTo("GGGGGGGRYY");
        assertThat(rig.pass(3000).restart("").pass(50).letters()).isEqualTo("GGGGGGGRYY");
    }

    @Test
    void theOthersAreVariedAndMove() throws IOException {
        for (String name : BY_CHANCE) {
            Drawn early = Drawn.of(examples().get(name), Layout.grid(16, 16), 1);
            assertThat(Arrays.stream(early.reds()).distinct().count()).as(name).isGreaterThan(10);
            assertThat(Drawn.of(examples().get(name), Layout.grid(16, 16), 2).reds())
                    .isNotEqualTo(early.reds());
        }
    }

    @Test
    void noExampleAndNoFunctionIsLeftOut() throws IOException {
        assertThat(examples().keySet())
                .hasSizeGreaterThanOrEqualTo(12)
                .allMatch(name -> BY_CHANCE.contains(name) || PICTURES.contains(name + " |"));
        String manual = Files.readString(Path.of("docs/effects.md"));
        assertThat(Operation.functionNames()).allMatch(name -> manual.contains("`" + name + "("));
    }
}
