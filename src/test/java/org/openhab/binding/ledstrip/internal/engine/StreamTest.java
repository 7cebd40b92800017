package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.config.MotionSettings;
import org.openhab.binding.ledstrip.internal.render.compose.LiveStream;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.testing.Rig;

/** A strip shows what is streamed to it over loopback, and then its own light again. */
class StreamTest {
    private static final String RED_BLUE = "41010B01000000000006FF00000000FF";
    private static final String GREEN_GREEN = "41020B0100000000000600FF0000FF00";

    private final InetAddress loopback = InetAddress.getByName("127.0.0.1");
    private final DatagramSocket sender = new DatagramSocket(0, loopback);
    private final DatagramSocket squatter = new DatagramSocket(0, loopback);
    private final int port = squatter.getLocalPort();
    private Rig rig;

    StreamTest() throws IOException {}

    @AfterEach
    void close() {
        sender.close();
        squatter.close();
        rig.engine().close();
    }

    private Rig listen(String parameters) {
        squatter.close();
        rig = Rig.started("leds=2 streamAddress=127.0.0.1 ddpPort=" + port + " " + parameters);
        rig.pass(100);
        awaitPort();
        return rig;
    }

    /** The port opens on a real thread, and answers a status query once it has. */
    private void awaitPort() {
        await().pollInterval(Duration.ofMillis(5)).ignoreExceptions().until(() -> {
            send("420000FB000000000000");
            sender.setSoTimeout(50);
            sender.receive(new DatagramPacket(new byte[100], 100));
            return true;
        });
    }

    private List<String> warnings() {
        return ((StripStatus.Online) rig.pass(0).strip().status()).warnings();
    }

    private void send(String hex) throws IOException {
        byte[] packet = HexFormat.of().parseHex(hex);
        sender.send(new DatagramPacket(packet, packet.length, loopback, port));
    }

    /** Simulated time stands still while the packet travels. */
    private void stream(String hex) throws IOException {
        int before = rig.pass(10).frames.size();
        send(hex);
        await().pollInSameThread()
                .pollInterval(Duration.ofMillis(5))
                .until(() -> rig.pass(0).frames.size() > before);
    }

    @Test
    void aStreamShowsAsSentAndTheLightComesBackAfterTwoAndAHalfSeconds() throws IOException {
        listen("gamma=2.2 whiteBalance=50,50,50").send("desk color lime");
        stream("41010B01000000000006804020000001");
        assertThat(rig.shown().bytes()).containsExactly(0x80, 0x40, 0x20, 0, 0, 1);
        assertThat(rig.reads("desk live")).isEqualTo("ON");
        assertThat(rig.queue("desk color red").pass(2499).letters()).isEqualTo("WB");
        assertThat(rig.pass(1).letters()).isEqualTo("RR");
        assertThat(rig.reads("desk live")).isEqualTo("OFF");
    }

    @Test
    void aStreamIsUnderTheCurrentLimitAndKeepsTheSupplyOn() throws IOException {
        listen("maxCurrent=17 supplyHold=0");
        stream(RED_BLUE);
        assertThat(rig.shown().bytes()).containsExactly(127, 0, 0, 0, 0, 127);
        assertThat(rig.reads("desk supply")).isEqualTo("ON");
        assertThat(rig.pass(2600).reads("desk supply")).isEqualTo("OFF");
    }

    @Test
    void aFlashShowsOverAStream() throws IOException {
        listen("");
        stream(RED_BLUE);
        assertThat(rig.send("desk flash lime 1").pass(300).letters()).isEqualTo("GG");
        assertThat(rig.pass(400).letters()).isEqualTo("RB");
    }

    @Test
    void liveOffGivesTheLightBackAndOnLetsTheStreamIn() throws IOException {
        listen("").send("desk color white");
        stream(RED_BLUE);
        assertThat(rig.send("desk live OFF").letters()).isEqualTo("WW");
        assertThat(rig.reads("desk live")).isEqualTo("OFF");
        assertThat(rig.send("desk live ON").letters()).isEqualTo("RB");
        rig.send("desk live OFF").pass(2500);
        stream(GREEN_GREEN);
        assertThat(rig.letters()).isEqualTo("GG");
    }

    @Test
    void liveOffIsReportedOnceAndOutlastsASave() throws IOException {
        listen("").send("desk color white");
        stream(RED_BLUE);
        assertThat(rig.forget().send("desk live OFF").reports)
                .filteredOn(report -> report.contains("live"))
                .containsOnly("desk live OFF");
        rig.configure("gamma=2");
        send(GREEN_GREEN);
        await().pollInSameThread()
                .during(Duration.ofMillis(300))
                .until(() -> rig.pass(5).letters().equals("WW"));
    }

    @Test
    void aStripThatIsRemovedDuringAStreamGoesDarkThoughPacketsKeepComing() throws IOException {
        listen("");
        stream(RED_BLUE);
        rig.engine().remove(Rig.STRIP);
        send(GREEN_GREEN);
        // Nothing tells when a packet that is shut out has arrived.
        LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
        assertThat(rig.pass(20).letters()).isEqualTo("..");
    }

    @Test
    void aStreamThatIsShutOutStaysOutUntilItPauses() {
        listen("");
        LiveStream stream = new LiveStream();
        long second = 1_000_000_000;
        assertThat(stream.accept("", new byte[3], 3, second, 5 * second / 2)).isTrue();
        stream.admit(false);
        for (long now = 2; now < 60; now += 2) {
            assertThat(stream.accept("", new byte[3], 3, now * second, 5 * second / 2))
                    .isFalse();
        }
        assertThat(stream.accept("", new byte[3], 3, 61 * second, 5 * second / 2))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "sk6812-rgbw,41010B01000000000006FF8040101010,BF40004000000010",
        "sk6812-rgbw,41011B010000000000080102030405060708,0102030405060708",
        "sk6813,41011B0100000000000801020304F0000020,050607FF2020"
    })
    void whiteMovesOnlyWhereOneEndHasAWhiteLedAndTheOtherNone(String chip, String packet, String shown)
            throws IOException {
        listen("chip=" + chip);
        stream(packet);
        assertThat(rig.shown().bytes()).isEqualTo(HexFormat.of().parseHex(shown));
    }

    @Test
    void aPortInUseIsAWarningAndIsTakenOnceItIsFree() throws IOException {
        rig = Rig.started("leds=2 streamAddress=127.0.0.1 ddpPort=" + port).send("desk color red");
        assertThat(rig.letters()).isEqualTo("RR");
        await().pollInSameThread()
                .untilAsserted(
                        () -> assertThat(warnings()).singleElement().asString().contains(String.valueOf(port)));
        squatter.close();
        await().pollInSameThread().until(() -> warnings().isEmpty());
        stream(RED_BLUE);
        assertThat(rig.letters()).isEqualTo("RB");
    }

    @Test
    void aStreamOfBlackFramesLetsTheSupplyGo() throws IOException {
        listen("supplyHold=1");
        stream(RED_BLUE);
        for (int sequence = 2; sequence < 6; sequence++) {
            stream("410" + sequence + "0B01000000000006000000000000");
            rig.pass(300);
        }
        assertThat(rig.reads("desk live")).isEqualTo("ON");
        assertThat(rig.reads("desk supply")).isEqualTo("OFF");
    }

    @Test
    void anOverlayLiesAboveAStream() throws IOException {
        listen("").send("desk overlay window 1 lime 0");
        stream(RED_BLUE);
        assertThat(rig.letters()).isEqualTo("RG");
    }

    @Test
    void withFollowEachLightsSwitchAndDimmerActOnAStreamAndItsLookDoesNot() throws IOException {
        listen("liveMode=follow supplyHold=0")
                .segment("right range=1")
                .send("desk color lime", "desk setPixels 0 black");
        stream(RED_BLUE);
        assertThat(rig.shown().bytes()).containsExactly(255, 0, 0, 0, 0, 255);
        assertThat(rig.send("desk color 40", "right color 20").shown().bytes()).containsExactly(102, 0, 0, 0, 0, 51);
        assertThat(rig.queue("desk fadeTo OFF 1000").pass(500).led(0)[0]).isBetween(49, 53);
        assertThat(rig.pass(600).letters()).isEqualTo("..");
        assertThat(rig.reads("desk supply")).isEqualTo("OFF");
        assertThat(rig.send("desk color ON").letters()).isEqualTo("RB");
    }

    @Test
    void aStreamThatIsDarkWithItsLightDoesNotHideMotion() throws IOException {
        MotionSettings stairs = MotionSettings.parse(Map.of("light", "desk", "look", "lime", "sweep", 0));
        listen("liveMode=follow");
        stream(RED_BLUE);
        rig.engine()
                .motions()
                .start("m", stairs, () -> rig.strip().light(""), status -> {})
                .send("start", "ON");
        assertThat(rig.pass(100).letters()).isEqualTo("GG");
    }

    @Test
    void withOverrideTheyDoNotUntilTheModeIsChanged() throws IOException {
        listen("");
        stream(RED_BLUE);
        assertThat(rig.send("desk color 40").shown().bytes()).containsExactly(255, 0, 0, 0, 0, 255);
        assertThat(rig.configure("liveMode=follow").shown().bytes()).containsExactly(102, 0, 0, 0, 0, 102);
    }
}
