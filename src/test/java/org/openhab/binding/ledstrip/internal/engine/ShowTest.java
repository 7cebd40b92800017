package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.Fseq;
import org.openhab.binding.ledstrip.testing.Rig;

class ShowTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeShows() throws IOException {
        Fseq.write(folder, "Song", "RG..BB .RG.YY ..RGCC");
        Fseq.write(folder, "white", "WWWWWW");
    }

    private Rig rig(String parameters, String... segments) {
        return Rig.started("leds=4 " + parameters, segments).in(folder);
    }

    @Test
    void itPlaysOverSegmentsRepeatsAndStartsOverWhenSentAgain() {
        Rig rig = rig("", "left range=0-1").send("desk show Song.fseq");
        assertThat(rig.reads("desk show")).isEqualTo("song");
        assertThat(rig.letters()).isEqualTo("RG..");
        assertThat(rig.pass(100).letters()).isEqualTo(".RG.");
        assertThat(rig.pass(100).letters()).isEqualTo("..RG");
        assertThat(rig.pass(200).letters()).isEqualTo(".RG.");
        assertThat(rig.send("desk show song").letters()).isEqualTo("RG..");
        assertThat(rig.send("desk show none").letters()).isEqualTo("WWWW");
    }

    @Test
    void afterTenMinutesItIsOnTheClocksFrameAndHasSentNoOthers() {
        Rig rig = rig("").forget().send("desk show song").pass(600_000 + 170);
        assertThat(rig.letters()).isEqualTo(".RG.");
        assertThat(rig.frames).hasSizeBetween(6000, 6005);
    }

    @Test
    void itsChannelsFollowTheWireFromShowChannel() {
        Rig rig = rig("width=2 origin=bottom-right showChannel=4").send("desk show song");
        assertThat(rig.letters()).isEqualTo("G..B");
        assertThat(rig.configure("showChannel=13").pass(100).letters()).isEqualTo("YY..");
        assertThat(rig.configure("showChannel=19").pass(100).letters()).isEqualTo("....");
        assertThat(rig.notices).singleElement().asString().contains("19 to 30", "showChannel");
    }

    @Test
    void aStripWithWhiteTakesFourChannelsAnLedUnlessToldOtherwise() {
        Rig rig = rig("chip=sk6812-rgbw").send("desk show white");
        assertThat(rig.configure("showChannel=7").pass(100).letters()).isEqualTo("WWW.");
        assertThat(rig.configure("streamFormat=rgb").pass(100).letters()).isEqualTo("WWWW");
    }

    @Test
    void aColourBesideFullWhiteKeepsItsHue() throws IOException {
        new Fseq(Fseq.Kind.RAW, 100, 1).write(folder.resolve("shows/pink.fseq"), 1, frame -> new byte[] {-1, 0, 0, -1});

        assertThat(rig("streamFormat=rgbw").send("desk show pink").led(0)).containsExactly(255, 128, 128);
    }

    @Test
    void itObeysTheDimmerTheSwitchAndTheCurrentLimit() {
        Rig rig = rig("").send("desk show white");
        assertThat(rig.led(0)).containsOnly(255);
        assertThat(rig.send("desk color 40").led(0)).containsOnly(102);
        assertThat(rig.send("desk color OFF").letters()).isEqualTo("....");
        assertThat(rig.reads("desk show")).isEqualTo("none");
        assertThat(rig.send("desk color 100")
                        .configure("maxCurrent=50")
                        .pass(100)
                        .led(0)[0])
                .isBetween(1, 128);
    }

    @Test
    void itIsAPresetAStepAndAnOverlayAndOutlivesARestart() {
        Rig rig = rig("").send("desk show song", "desk savePreset party", "desk color OFF")
                .pass(100);
        assertThat(rig.send("desk preset party").letters()).isEqualTo("RG..");
        assertThat(rig.restart("").pass(150).letters()).isEqualTo(".RG.");
        rig.send("desk color blue", "desk savePreset calm", "desk savePlaylist list \"calm 1s; party 1s\"");
        assertThat(rig.send("desk preset list").pass(1100).letters()).isEqualTo(".RG.");
        assertThat(rig.send("desk color blue", "desk overlay bell party 5")
                        .pass(100)
                        .letters())
                .isEqualTo(".RG.");
    }

    @Test
    void aCutOffFileIsRefusedAndADamagedOneIsToldOnce() throws IOException {
        Path file = folder.resolve("shows/Song.fseq");
        byte[] bytes = Files.readAllBytes(file);
        Files.write(folder.resolve("shows/half.fseq"), Arrays.copyOf(bytes, bytes.length - 5));
        Arrays.fill(bytes, bytes.length - 25, bytes.length, (byte) 9);
        Files.write(file, bytes);
        Rig rig = rig("");
        assertThatThrownBy(() -> rig.send("desk show half")).hasMessageContaining("cut off");
        assertThat(rig.send("desk show song").pass(3000).letters()).isEqualTo("....");
        assertThat(rig.notices).filteredOn(notice -> notice.contains("damaged")).hasSize(1);
        Fseq.write(folder, "Song", "BBBB");
        assertThat(rig.pass(1100).letters()).isEqualTo("BBBB");
    }

    @Test
    void aChainPlaysItFromItsOwnChannelAlongItsStrips() {
        ChainRig rig = ChainRig.started("strips=a,b reversed=b showChannel=4", "a leds=2", "b leds=3")
                .in(folder);
        assertThat(rig.send("all show song").pass(30).letters()).isEqualTo("G. BB.");
        assertThat(rig.reads("all show")).isEqualTo("song");
        assertThat(rig.send("b color OFF").pass(60).send("b color ON").letters())
                .isEqualTo("RG YY.");
        assertThat(rig.pass(300).send("all show song").pass(30).letters()).isEqualTo("G. BB.");
    }
}
