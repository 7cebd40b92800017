package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Spread;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.Panel;
import org.openhab.binding.ledstrip.testing.Rig;

/** What counts in rows on a panel, and what still counts along the wire. */
class PanelTest {
    private static Rig panel(String... segments) {
        return Rig.started("leds=12 width=4", segments);
    }

    @Test
    void barsAndOverlaysCountInRows() {
        Rig rig = panel().send("desk color red", "desk progress 50");
        assertThat(Panel.of(rig)).isEqualTo("RRRR\nRR..\n....\n");
        assertThat(Panel.of(rig.send("desk overlay mark 7-8 blue 0"))).isEqualTo("RRRR\nRR.B\nB...\n");
    }

    @Test
    void aRangeCountsAlongTheWireAndAnAreaInItsOwnRows() {
        Rig rig = panel("wire range=3-4", "box area=1,1,2,2");
        assertThat(Panel.of(rig.send("wire color blue", "box color red", "box progress 75")))
                .isEqualTo("...B\n.RRB\n.R..\n");
        assertThat(Panel.of(rig.send("box setPixels 1 lime"))).isEqualTo("...B\n.RGB\n.R..\n");
        assertThat(Panel.of(rig.restart(""))).isEqualTo("...B\n.RGB\n.R..\n");
        assertThat(Panel.rows(rig.frames.get(0).letters(), 4)).isEqualTo("...B\n.RGB\n.R..\n");
    }

    @Test
    void anAreaThatTheStripsBarDoesNotReachReadsOff() {
        Rig rig = panel("near area=0,1,1,1", "far area=3,1,1,1").send("desk color red", "desk progress 42");
        assertThat(rig.reads("near color")).isEqualTo("277,3,100");
        assertThat(rig.reads("far color")).isEqualTo("277,3,0");
    }

    @Test
    void anAreaThatCannotBeIsRefused() {
        assertThatThrownBy(() -> panel().segment("a area=2,0,3,1"))
                .hasMessageContaining("needs 5 columns and 1 rows, but the strip has 4 and 3");
        assertThatThrownBy(() -> Rig.started("").segment("a area=0,0,2,2"))
                .hasMessageContaining("Give the strip a width");
        assertThatThrownBy(() -> panel("a area=0,0,2")).hasMessageContaining("x,y,width,height");
        assertThatThrownBy(() -> panel("a area=0,0,2,2 range=0-3")).hasMessageContaining("Keep one");
        assertThatThrownBy(() -> panel("a area=0,0,2,2 mirror=true")).hasMessageContaining("not on an area");
    }

    @Test
    void identifyShowsWhichWayIsUp() {
        assertThat(Panel.of(Rig.started("leds=64 width=8").send("desk identify"))
                        .replaceAll("[^RGB.\n]", "#"))
                .isEqualTo("""
                GBBBBBBB
                ...##...
                ..####..
                .#.##.#.
                ...##...
                ...##...
                ...##...
                ...##..R
                """);
    }

    @Test
    void aStreamCountsInRows() throws Exception {
        int port;
        try (DatagramSocket free = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Rig rig = Rig.started("leds=4 width=2 streamAddress=127.0.0.1 ddpPort=" + port);
        byte[] packet = HexFormat.of().parseHex("41000b0100000000000c" + "ff0000" + "000000" + "00ff00" + "0000ff");
        try (DatagramSocket sender = new DatagramSocket()) {
            for (int tries = 0; tries < 500 && rig.letters().equals("...."); tries++) {
                sender.send(new DatagramPacket(packet, packet.length, InetAddress.getLoopbackAddress(), port));
                Thread.sleep(10);
                rig.pass(20);
            }
        } finally {
            rig.engine().close();
        }
        assertThat(rig.letters()).isEqualTo("R.BG");
    }

    @Test
    void anEffectThatKnowsOnlyItsSizeSweepsAcross() {
        Rig rig = panel();
        rig.engine().effects().add(effect(Spread.ACROSS, canvas -> canvas.set(canvas.size() - 1, 0xFF0000, 1)));
        assertThat(Panel.of(rig.send("desk effect mine"))).isEqualTo("...R\n...R\n...R\n");
        assertThat(Panel.of(rig.send("desk effect-reverse ON"))).isEqualTo("R...\nR...\nR...\n");
    }

    @Test
    void anEffectForPanelsKnowsWhereItIsAndTheLightsValues() {
        Rig rig = panel("box area=2,0,2,3");
        rig.engine()
                .effects()
                .add(effect(
                        Spread.SHAPE,
                        canvas -> canvas.set(
                                canvas.pixelAt(canvas.width() - 1, (int) canvas.value("Row")), 0xFF0000, 1)));
        assertThat(Panel.of(rig.send("desk setValue row 1 m", "box effect mine")))
                .isEqualTo("....\n...R\n....\n");
        assertThat(Panel.of(rig.send("box setValue ROW 2"))).isEqualTo("....\n....\n...R\n");
    }

    @Test
    void everyEffectGoesOnWhileThePanelChangesItsShape() {
        Rig rig = panel();
        for (String effect : rig.engine().effects().effectOptions().keySet()) {
            rig.send("desk effect " + effect);
            Stream.of("leds=30 width=3", "leds=7 width=1", "leds=9 width=0", "leds=12 width=4")
                    .forEach(shape -> rig.configure(shape).pass(40));
            assertThat(rig.reads("desk effect")).isEqualTo(effect);
        }
        assertThat(rig.notices).isEmpty();
        assertThat(rig.statuses).noneMatch(StripStatus.Offline.class::isInstance);
    }

    private static Effect effect(Spread spread, Consumer<Canvas> drawing) {
        return new Effect() {
            @Override
            public String id() {
                return "mine";
            }

            @Override
            public String label() {
                return "Mine";
            }

            @Override
            public Spread spread() {
                return spread;
            }

            @Override
            public void draw(Canvas canvas) {
                drawing.accept(canvas);
            }
        };
    }

    private static ChainRig twoTiles() {
        return ChainRig.started("strips=a,b width=32 tiles=2x1", "a leds=128", "b leds=128")
                .send("all color red")
                .pass(400);
    }

    private static String rowsOf(ChainRig rig) {
        List<String> left = Panel.rows(rig.shown("a").letters(), 16).lines().toList();
        List<String> right = Panel.rows(rig.shown("b").letters(), 16).lines().toList();
        return IntStream.range(0, 8)
                .mapToObj(row -> left.get(row) + right.get(row) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void aChainIsOnePanel() {
        Rig single = Panel.red();
        ChainRig chain = twoTiles();
        for (String line : List.of(
                "progress 30",
                "overlay m 10-50 blue 0",
                "removeOverlay m",
                "text {n}:34",
                "setValue n 12",
                "setPixels 47-48 blue",
                "notify Hi lime 1",
                "image heart",
                "identify")) {
            assertThat(rowsOf(chain.send("all " + line).pass(320)))
                    .as(line)
                    .isEqualTo(Panel.of(single.send("desk " + line).pass(320)));
        }
    }

    @Test
    void aChainsTextScrollsAsOneAndOutlivesARestartWithoutAFlash() {
        String text = " text The washing is done";
        assertThat(rowsOf(twoTiles().send("all" + text).pass(1010)))
                .isEqualTo(Panel.of(Panel.red().send("desk" + text).pass(1010)));
        ChainRig rig = twoTiles().send("all setValue n 12", "all text {n}:34").restart();
        assertThat(rowsOf(rig)).isEqualTo(Panel.showing("12:34"));
        assertThat(rig.frames.get("a")).allMatch(frame -> frame.letters().contains("."));
    }

    @Test
    void aChainThatDoesNotFillItsRowsSaysSo() {
        ChainRig rig = ChainRig.started("strips=a,b width=4", "a leds=4", "b leds=3");
        assertThat(rig.status.toString()).contains("7 LEDs do not fill whole rows of 4");
        assertThat(rig.strip("b leds=4").send("all setPixels 4 red").letters()).isEqualTo(".... ...R");
    }
}
