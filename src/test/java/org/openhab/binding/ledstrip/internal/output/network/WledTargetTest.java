package org.openhab.binding.ledstrip.internal.output.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.cli.LightLines;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.net.Peer;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.testing.MemoryStore;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.Seeded;
import org.openhab.binding.ledstrip.testing.SimulatedTime;

/** A WLED controller as a device, and what is made of its replies. */
class WledTargetTest {
    private final WledMock wled = new WledMock();
    private final Loopback pixels = new Loopback();

    WledTargetTest() throws IOException {}

    @AfterEach
    void close() throws IOException {
        wled.close();
        pixels.close();
    }

    private WledTarget target(String mac) {
        return WledTarget.parse(
                "wled://127.0.0.1:" + wled.address().getPort() + "?ddpPort=" + pixels.port() + "&mac=" + mac);
    }

    private Strip open(int leds, int bytesPerLed) throws StripException {
        return target(WledMock.MAC).open(leds, bytesPerLed, Duration.ofMillis(20));
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    @Test
    void framesGoAsDdpAndTheControllerIsDescribed() throws Exception {
        try (Strip strip = open(2, 3)) {
            strip.show(Peer.hex("FF0000 0000FF"));
            assertThat(pixels.receive()).isEqualTo(Peer.hex("41 01 0B 01 00000000 0006 FF0000 0000FF"));
            assertThat(strip.properties())
                    .containsEntry("macAddress", WledMock.MAC)
                    .containsEntry("firmwareVersion", "WLED 0.15.1");
            assertThat(strip.warnings()).isEmpty();
        }
        assertThat(WledInfo.read(wled.address()))
                .isEqualTo(new WledInfo("Küche", WledMock.MAC, "0.15.1", 300, true, false, 0, 0));
    }

    @Test
    void aControllerThatIsSwitchedOffIsAFaultThoughItsFramesVanishSilently() throws Exception {
        try (Strip strip = open(2, 3)) {
            strip.show(new byte[6]);
            wled.close();
            await().untilAsserted(() -> assertThatThrownBy(() -> strip.show(new byte[6]))
                    .hasMessageContainingAll("does not answer", "power"));
        }
        assertThatThrownBy(() -> open(2, 3)).hasMessageContaining("does not answer");
    }

    @Test
    void twoMissedRequestsInARowAreNoFault() throws Exception {
        try (Strip strip = open(2, 3)) {
            wled.does(out ->
                    out.write(ascii(wled.requests.size() % 3 == 1 ? "HTTP/1.0 200 OK\r\n\r\n" + WledMock.INFO : "")));
            strip.show(new byte[6]);
            await().until(() -> wled.requests.size() > 10);
            assertThatCode(() -> strip.show(new byte[6])).doesNotThrowAnyException();
        }
    }

    @Test
    void aWebServerThatHangsHoldsUpNoFrame() throws Exception {
        CountDownLatch framesSent = new CountDownLatch(1);
        try (Strip strip = open(2, 3)) {
            wled.does(out -> framesSent.await());
            strip.show(new byte[6]);
            await().until(() -> wled.requests.size() == 2);
            for (int frame = 0; frame < 20; frame++) {
                strip.show(new byte[6]);
            }
            assertThat(pixels.drain()).hasSize(21);
        } finally {
            framesSent.countDown();
        }
    }

    @Test
    void anotherControllerAtTheAddressGetsNoFrames() {
        assertThatThrownBy(() -> target("00:11:22:33:44:55").open("test", 2, 3))
                .hasMessageContainingAll("Another WLED controller, 'Küche'", "mac=" + WledMock.MAC);
    }

    @Test
    void aMismatchIsAWarningThatStaysOneListUntilItIsMended() throws Exception {
        wled.serves(WledMock.INFO
                .replace("\"lc\":3", "\"lc\":1")
                .replace("300", "100")
                .replace("\"rgbw\":true", "\"rgbw\":false"));
        try (Strip strip = open(200, 4)) {
            List<String> first = strip.warnings();
            assertThat(first)
                    .satisfiesExactly(
                            leds -> assertThat(leds).contains("only 100"),
                            white -> assertThat(white).contains("white stays dark"));
            strip.show(new byte[800]);
            await().until(() -> wled.requests.size() > 3);
            assertThat(strip.warnings()).isSameAs(first);
            wled.serves(WledMock.INFO);
            await().until(() -> strip.warnings().isEmpty());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"count\":300|\"count\":0", "\"count\":300|\"count\":16385", "\"count\":300|\"count\":1e999",
                        "\"count\":300|\"count\":[300]",
                "\"lc\":3|\"lc\":-1", "a0b1c2d3e4f5|../../x", "\"leds\":|\"leds\":null,\"x\":",
                        "{\"ver\"|<html>{\"ver\""
            })
    void aReplyThatMakesNoSenseIsRefused(String from, String to) {
        wled.serves(WledMock.INFO.replace(from, to));
        assertThatThrownBy(() -> open(2, 3))
                .isInstanceOf(StripException.class)
                .hasMessageContaining("is not a WLED controller");
    }

    @Test
    void aControllerThatWorksOutWhiteItselfGetsTheRealCure() throws Exception {
        wled.serves(WledMock.INFO.replace("\"lc\":3", "\"lc\":1"));

        try (Strip rgbw = open(2, 4);
                Strip rgb = open(2, 3)) {
            assertThat(rgbw.warnings()).singleElement().asString().contains("Auto-calculate white to None");
            assertThat(rgb.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "maxbri:true|maxbri:false|dims the light to 50 %",
                "no-gc:true|no-gc:false|gamma a second time",
                "addr:1|addr:3|DMX start address",
                "offset:0|offset:-2|Realtime LED offset",
                "timeout:25|timeout:5|Timeout",
                "mso:false|mso:true|main segment",
                "lor:0|lor:2|override"
            })
    void aSettingThatSpoilsThePictureIsNamedUntilItIsMended(String right, String wrong, String warning)
            throws Exception {
        String both =
                "{light:{gc:{col:2.8}},if:{live:{mso:false,rlm:true,dmx:{addr:1},timeout:25,maxbri:true,no-gc:true,offset:0}},"
                        + "bri:128,lor:0,mainseg:1,seg:[{id:0,len:2},{id:1,len:1}]}";
        servesSettings(both.replace(right, wrong));

        try (Strip strip = open(2, 3)) {
            assertThat(strip.warnings()).singleElement().asString().contains(warning);
            servesSettings(both);
            strip.show(new byte[6]);
            await().until(() -> strip.warnings().isEmpty());
        }
    }

    private void servesSettings(String withBareKeys) {
        String json = withBareKeys.replaceAll("([\\w-]+):", "\"$1\":");
        wled.pages.putAll(Map.of("/json/cfg", json, "/json/state", json));
    }

    @ParameterizedTest
    @CsvSource({"true, 000000 000000 FF0000 000000", "false, 000000 000000 000000 FF0000"})
    void aMatrixGetsPlainRowsUnlessItIgnoresItsOwnMap(boolean respectsMap, String sent) throws Exception {
        wled.serves(WledMock.INFO.replace("\"lc\"", "\"matrix\":{\"w\":2,\"h\":2},\"lc\""));
        servesSettings("{if:{live:{rlm:" + respectsMap + "}}}");
        SimulatedTime time = new SimulatedTime();
        Engine engine = new Engine(new DriverService(ChipCatalog::builtIn), new MemoryStore(), time);
        StripController strip = engine.strip("desk");

        strip.start(
                StripSettings.parse(
                        Map.of(
                                "device",
                                target(WledMock.MAC),
                                "chip",
                                "ws2812b",
                                "leds",
                                4,
                                "width",
                                2,
                                "transition",
                                0),
                        ChipCatalog.builtIn()),
                Map.of("corner", SegmentSettings.parse(Map.of("area", "0,1,1,1"))),
                new Rig());
        LightLines lines = new LightLines();
        lines.add(strip);
        lines.carryOut("corner color red");
        time.pass(Duration.ofSeconds(1));

        assertThat(pixels.drain()).last().satisfies(packet -> assertThat(packet).endsWith(Peer.hex(sent)));
        engine.close();
    }

    @Test
    void aNameIsCutDownToPlainWords() throws Exception {
        String name = "<img src=x>\\n@text/a {0}\\u202e" + "é".repeat(500);
        assertThat(WledInfo.parse(WledMock.INFO.replace("Küche", name)).name())
                .isEqualTo("img src x text/a 0 " + "é".repeat(13));
    }

    @Test
    void anOldVersionTellsOfWhiteInItsOwnWay() throws Exception {
        assertThat(WledInfo.parse(WledMock.INFO.replace("\"lc\":3,", "")).white())
                .isTrue();
    }

    @Test
    void aRedirectIsNotFollowedAndNoReplyIsEndless() {
        wled.does(out -> out.write(ascii("HTTP/1.1 302 Found\r\nLocation: /other\r\n\r\n")));
        assertThatThrownBy(() -> open(2, 3)).hasMessageContaining("is not a WLED controller");
        wled.does(out -> out.write(ascii("HTTP/1.1 200 OK\r\n\r\n" + " ".repeat(100_000))));
        assertThatThrownBy(() -> open(2, 3)).hasMessageContaining("too long");
        wled.does(out -> {
            for (int drop = 0; drop < 1000; drop++) {
                out.write('H');
                Thread.sleep(100);
            }
        });
        assertThatThrownBy(() -> open(2, 3)).hasMessageContaining("timed out");
        assertThat(wled.requests).hasSize(3).containsOnly("GET /json/info HTTP/1.1");
    }

    @Test
    void anyDamagedReplyIsRefusedOrWithinTheLimits() {
        Seeded.forAll(2000, random -> {
            StringBuilder reply = new StringBuilder(WledMock.INFO);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(reply.length());
                reply.replace(
                        at,
                        at + random.nextInt(4),
                        Seeded.jumble(
                                random, 3, "\"", "{", "}", "[", ",", ":", "-", "9", "e", "\\", "\\u0000", "null", "<",
                                "/*"));
            }
            try {
                WledInfo info = WledInfo.parse(reply.toString());
                assertThat(info.leds()).isBetween(1, Limits.LEDS);
                assertThat(info.mac()).matches("[0-9a-f]{12}");
                assertThat(info.name() + info.version()).doesNotContain("<", "\0", "{");
            } catch (WledInfo.NotWledException refusal) {
                assertThat(refusal).hasMessageStartingWith("its reply");
            }
        });
    }
}
