package org.openhab.binding.ledstrip.internal.render.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.Panel;
import org.openhab.binding.ledstrip.testing.Rig;

/** Graphs, icons that a value picks, and texts that take turns. */
class LiveTextTest {
    private static final long MINUTE = 60_000;

    /** Eight minutes of each number, so that a graph of 32 minutes has a column a minute. */
    private static Rig after(Rig rig, String... numbers) {
        rig.pass(2 * MINUTE - rig.time.epochMillis() % (2 * MINUTE));
        for (String number : numbers) {
            rig.queue("desk setValue power " + number).pass(8 * MINUTE);
        }
        return rig;
    }

    @Test
    void aGraphShowsWhatCameBeforeItWithAGapWhileTheValueWasUnknown() {
        Rig rig = after(Panel.red(), "100", "170", "UNDEF", "130").send("desk text {graph:Power:32min}");

        assertThat(Panel.of(rig)).isEqualTo("""
                .......RRRRRRRR.................
                .......R........................
                .......R........................
                .......R........................
                .......R...............RRRRRRRRR
                .......R........................
                .......R........................
                RRRRRRR.........................
                """);
        assertThat(rig.pass(40 * MINUTE).letters().replace(".", "")).hasSize(32);
        assertThat(rig.forget().pass(10 * MINUTE).frames).hasSizeLessThanOrEqualTo(11);
    }

    @Test
    void barsStandOnZeroAndHangFromIt() {
        Rig rig = after(Panel.red(), "5", "0", "-2", "3").send("desk text {bars:power:32min}");

        assertThat(Panel.of(rig)).isEqualTo("""
                .R.R.R..........................
                .R.R.R..........................
                .R.R.R.................R.R.R.R.R
                .R.R.R.................R.R.R.R.R
                .R.R.R.................R.R.R.R.R
                .R.R.R.R.R.R.R.R.R.R.R.R.R.R.R.R
                ...............R.R.R.R..........
                ...............R.R.R.R..........
                """);
    }

    @Test
    void aGraphTakesTheRoomBesideATextAndASegmentSeesItsStripsHistory() {
        Rig rig = after(Panel.red("all area=0,0,32,8"), "1", "1", "8")
                .send("desk color OFF", "all color red", "all text {power}{graph:power:20min}")
                .pass(1000);

        assertThat(Panel.of(rig).lines().toList().get(0)).endsWith(".RRRRRRRRRRRR".substring(3));
        assertThat(Panel.of(rig).lines().toList().get(7)).startsWith("....RRRRRRRR");
    }

    @Test
    void aValueThatIsNoNumberGraphsAsADashAndOneNamedGraphIsStillAValue() {
        assertThat(Panel.of(Panel.red().send("desk setValue x soon", "desk text {graph:x}")))
                .isEqualTo(Panel.showing("-"));
        assertThat(Panel.of(Panel.red().send("desk setValue bars 2.04", "desk text {bars:1}")))
                .isEqualTo(Panel.showing("2.0"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0h", "25h", "2d", "soon", "90", "", "99999999999999999999h"})
    void aWrongTimeIsRefusedWithItsCure(String time) {
        assertThatThrownBy(() -> new Template("{graph:power:" + time + "}")).hasMessageContaining("from 1min to 24h");
    }

    @Test
    void aValuePicksAnIcon() {
        Rig rig = Panel.red().send("desk text {icon:{weather}}");

        assertThat(Panel.of(rig)).isEqualTo(Panel.showing("-"));
        assertThat(Panel.of(rig.send("desk setValue weather RAIN"))).isEqualTo(Panel.showing("{icon:rain}"));
        assertThat(Panel.of(rig.send("desk setValue weather ../{x}"))).isEqualTo(Panel.showing("\uFFFD"));
        assertThat(Panel.of(rig.send("desk setValue weather cloudy", "desk text {icon:partly-{weather}}")))
                .isEqualTo(Panel.showing("{icon:partly-cloudy}"));
    }

    @Test
    void textsOfAPlaylistSlideUp() {
        String both = Panel.showing("One") + Panel.showing("Two");
        Rig rig = Panel.red()
                .configure("transition=400")
                .send("desk text One", "desk savePreset A", "desk text Two", "desk savePreset B")
                .send("desk savePlaylist Both \"A 5; B 5\"", "desk preset Both")
                .pass(3000)
                .forget()
                .pass(4000);

        List<Integer> rowsMoved = rig.frames.stream()
                .map(frame -> both.indexOf(Panel.rows(frame.letters(), 32)))
                .toList();
        assertThat(rowsMoved).isSorted().doesNotContain(-1).contains(4 * 33).endsWith(8 * 33);
    }

    @Test
    void textsSlideFromPanelToPanelOfAChain() {
        String both = Panel.showing("One") + Panel.showing("Two");
        ChainRig rig = ChainRig.started("strips=a,b width=32 transition=800", "a leds=128", "b leds=128")
                .send("all color red", "all text One")
                .pass(2000)
                .send("all text Two");

        List<Integer> rowsMoved = IntStream.range(0, 20)
                .mapToObj(step -> both.indexOf(Panel.rows(rig.pass(50).letters().replaceAll("[ |]", ""), 32)))
                .toList();
        assertThat(rowsMoved).doesNotContain(-1).contains(4 * 33).endsWith(8 * 33);
    }

    @Test
    void textsSlideOnEachCopyOfAChain() {
        String both = Panel.showing("One") + Panel.showing("Two");
        ChainRig rig = ChainRig.started(
                        "strips=a,b mode=copy transition=800", "a leds=256 width=32", "b leds=256 width=32")
                .send("all color red", "all text One")
                .pass(2000)
                .send("all text Two");

        List<Integer> rowsMoved = IntStream.range(0, 20)
                .mapToObj(
                        step -> both.indexOf(Panel.rows(rig.pass(50).shown("b").letters(), 32)))
                .toList();
        assertThat(rowsMoved).doesNotContain(-1).contains(4 * 33).endsWith(8 * 33);
    }
}
