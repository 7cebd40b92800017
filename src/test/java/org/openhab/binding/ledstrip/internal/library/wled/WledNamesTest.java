package org.openhab.binding.ledstrip.internal.library.wled;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.testing.Rig;

/** WLED's names and numbers on our channels. */
class WledNamesTest {
    private final Rig rig = Rig.started("");

    @Test
    void theManualsExamplesHold() throws IOException {
        List<MatchResult> rows = Pattern.compile("\\| `(effect|palette)` `(.+)` \\| `(.+)` \\|")
                .matcher(Files.readString(Path.of("docs/wled.md")))
                .results()
                .toList();
        assertThat(rows)
                .hasSizeGreaterThan(4)
                .allSatisfy(row -> assertThat(rig.send("desk " + row.group(1) + " " + row.group(2))
                                .reads("desk " + row.group(1)))
                        .isEqualTo(row.group(3)));
    }

    @Test
    void everyEffectAndPaletteOfWledLeadsToOneThatWeHave() {
        List<WledEffect> effects = IntStream.range(0, 256)
                .mapToObj(number -> WledEffect.find(String.valueOf(number)))
                .flatMap(Optional::stream)
                .toList();
        assertThat(effects).hasSize(216);
        for (WledEffect effect : effects) {
            if (!List.of(WledEffect.BAR, WledEffect.NOTHING_LIKE_IT).contains(effect.ours())) {
                assertThat(rig.engine().effects().effectOptions()).containsKey(effect.ours());
                assertThat(WledEffect.nearest(effect.name())).contains(effect.ours());
            }
            if (!WledPalette.isSegmentColors(effect.colors())) {
                assertThat(rig.send("desk palette " + effect.colors()).reads("desk palette"))
                        .isEqualTo(effect.colors());
            }
        }
        for (int number = 0; number < 72; number++) {
            assertThat(rig.send("desk palette " + number).reads("desk palette"))
                    .isEqualTo(WledPalette.nearest(String.valueOf(number)).orElseThrow());
        }
    }
}
