package org.openhab.binding.ledstrip.internal.input.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.openhab.binding.ledstrip.testing.InNetworkNamespace.BROADCAST;
import static org.openhab.binding.ledstrip.testing.InNetworkNamespace.HOST;
import static org.openhab.binding.ledstrip.testing.InNetworkNamespace.OTHER_HOST;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.net.Dmx;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.net.Peer;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.output.Device;
import org.openhab.binding.ledstrip.internal.output.network.WledMock;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.testing.InNetworkNamespace;
import org.openhab.binding.ledstrip.testing.Programs;

/** sACN and Art-Net in both directions against other people's libraries, on the usual ports, by unicast and multicast. */
@ExtendWith(InNetworkNamespace.class)
class OutsidePeersTest {
    private static final Path SCRIPTS = Path.of("src/test/js");
    private static final String MULTICAST = "multicast";

    private final StreamInputs inputs = new StreamInputs(MemoryBudget.ofHeap());

    @BeforeAll
    static void needsTheLibraries() {
        Programs.require("node");
        Programs.assume(Files.isDirectory(SCRIPTS.resolve("node_modules")), "run 'npm ci' in " + SCRIPTS);
    }

    private static Process peer(String role, String host, StreamCodec codec, int universe, int slots, byte[] frame)
            throws IOException {
        return new ProcessBuilder(
                        "node",
                        SCRIPTS.resolve("peer.js").toString(),
                        role,
                        host,
                        "" + codec.usualPort(),
                        "" + universe,
                        "" + slots,
                        HexFormat.of().formatHex(frame))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private Heard listen(StreamCodec codec, String address, int universe, int leds, int bytesPerLed)
            throws InterruptedException {
        Heard heard = new Heard();
        StreamInput input = new StreamInput(codec, codec.usualPort(), universe, bytesPerLed);
        inputs.listen(new StreamSettings(List.of(input), address, List.of()), leds, heard);
        assertThat(heard.nextWarnings()).isEmpty();
        return heard;
    }

    private static Strip open(String device, int leds, int bytesPerLed) throws StripException {
        return ((Device.Network) Device.parse(device)).target().open("test", leds, bytesPerLed);
    }

    /** Sends until the peer has started and has printed every universe. */
    private static void assertArrives(String device, int leds, int bytesPerLed, Process peer, byte[] frame)
            throws Exception {
        Map<Integer, String> universes = Collections.synchronizedMap(new TreeMap<>());
        CompletableFuture.runAsync(() -> peer.inputReader()
                .lines()
                .map(line -> line.split(" "))
                .filter(words -> words.length == 2)
                .forEach(words -> universes.put(Integer.valueOf(words[0]), words[1])));
        await().atMost(Duration.ofSeconds(30))
                .ignoreExceptionsInstanceOf(StripException.class)
                .untilAsserted(() -> {
                    try (Strip strip = open(device, leds, bytesPerLed)) {
                        strip.show(frame);
                    }
                    assertThat(String.join("", List.copyOf(universes.values())))
                            .isEqualTo(HexFormat.of().formatHex(frame));
                });
        peer.getOutputStream().close();
        peer.waitFor();
    }

    @Test
    void sacnGoesOutByUnicastAndMulticast() throws Exception {
        byte[] rgb = Peer.noise(400 * 3, 1);
        assertArrives(
                "sacn://" + HOST + "?universe=255",
                400,
                3,
                peer("sacn-receive", HOST, StreamCodec.SACN, 255, 510, rgb),
                rgb);
        byte[] rgbw = Peer.noise(300 * 4, 2);
        assertArrives(
                "sacn://multicast?universe=255",
                300,
                4,
                peer("sacn-receive", HOST, StreamCodec.SACN, 255, 512, rgbw),
                rgbw);
    }

    @Test
    void sacnComesInForTwoStripsOnOnePortAndOnMoreGroupsThanOneSocketMayJoin() throws Exception {
        Heard wall = listen(StreamCodec.SACN, "", 250, 25 * 170, 3);
        Heard desk = listen(StreamCodec.SACN, "", 1, 200, 4);
        peer("sacn-send", MULTICAST, StreamCodec.SACN, 250, 510, Peer.noise(25 * 510, 1));
        peer("sacn-send", HOST, StreamCodec.SACN, 1, 512, Peer.noise(800, 2));
        wall.awaitFrame(Peer.noise(25 * 510, 1));
        desk.awaitFrame(Peer.noise(800, 2));
    }

    @Test
    void aHigherPriorityTakesOverAndHandsBackWithoutEndingTheStream() throws Exception {
        Heard strip = listen(StreamCodec.SACN, HOST, 1, 2, 3);
        peer("sacn-send", MULTICAST, StreamCodec.SACN, 1, 510, Peer.hex("FF0000 FF0000"));
        strip.awaitFrame(Peer.hex("FF0000 FF0000"));
        Process console = peer("e131-send", HOST, StreamCodec.SACN, 1, 510, Peer.hex("0000FF 0000FF"));
        strip.awaitFrame(Peer.hex("0000FF 0000FF"));
        for (int frame = 0; frame < 5; frame++) {
            assertThat(strip.next()).isEqualTo(Peer.hex("0000FF 0000FF"));
        }
        console.getOutputStream().close();
        strip.awaitFrame(Peer.hex("FF0000 FF0000"));
        assertThat(strip.ends).hasValue(0);
    }

    @Test
    void artNetGoesOutByUnicastAndBroadcast() throws Exception {
        byte[] frame = Peer.noise(400 * 3, 1);
        for (String host : List.of(HOST, BROADCAST)) {
            assertArrives(
                    "artnet://" + host + "?universe=255",
                    400,
                    3,
                    peer("artnet-receive", HOST, StreamCodec.ARTNET, 255, 510, frame),
                    frame);
        }
    }

    @Test
    void artNetComesInByUnicastAndBroadcastButNotOnAnotherAddress() throws Exception {
        Heard strip = listen(StreamCodec.ARTNET, HOST, 255, 400, 3);
        Heard elsewhere = listen(StreamCodec.ARTNET, OTHER_HOST, 255, 400, 3);
        Heard second = listen(StreamCodec.ARTNET, HOST, 0, 200, 4);
        peer("artnet-send", HOST, StreamCodec.ARTNET, 255, 510, Peer.noise(1200, 1));
        peer("artnet-send", BROADCAST, StreamCodec.ARTNET, 0, 512, Peer.noise(800, 2));
        strip.awaitFrame(Peer.noise(1200, 1));
        second.awaitFrame(Peer.noise(800, 2));
        assertThat(elsewhere.frames).isEmpty();
    }

    @Test
    void aBroadcastPollIsAnsweredWithTheAddressThatTheControllerCanReach() throws Exception {
        listen(StreamCodec.ARTNET, "", 3, 60, 3);
        try (DatagramSocket controller = new DatagramSocket(0, InetAddress.getByName(HOST))) {
            controller.setSoTimeout(30_000);
            controller.send(
                    new DatagramPacket(Dmx.ART_POLL, Dmx.ART_POLL.length, InetAddress.getByName(BROADCAST), 6454));
            DatagramPacket reply = new DatagramPacket(new byte[600], 600);
            controller.receive(reply);
            assertThat(Arrays.copyOfRange(reply.getData(), 8, 16)).isEqualTo(Peer.hex("0021 0A4D0001 3619"));
        }
    }

    @Test
    void multicastSyncIsFollowedOnAUniverseThatTheStripDoesNotShow() throws Exception {
        Heard strip = listen(StreamCodec.SACN, "", 1, 1, 3);
        try (DatagramSocket console = new DatagramSocket()) {
            int[] sequence = {0};
            // Until its group is joined, each frame shows at once. From then on, only the one before a sync does.
            await().atMost(Duration.ofSeconds(30)).until(() -> {
                strip.frames.clear();
                for (byte[] packet : List.of(
                        Dmx.sacn(1, "111111").sync(999).sequence(++sequence[0]).bytes(),
                        Dmx.sacn(1, "222222").sync(999).sequence(++sequence[0]).bytes())) {
                    console.send(new DatagramPacket(packet, packet.length, InetAddress.getByName(HOST), 5568));
                }
                Thread.sleep(20);
                byte[] sync = Dmx.sacnSync(999, sequence[0]);
                console.send(new DatagramPacket(sync, sync.length, InetAddress.getByName("239.255.3.231"), 5568));
                return Arrays.equals(strip.next(), Peer.hex("222222"));
            });
        }
    }

    @Test
    void aPlainDdpReceiverIsRecognizedAsWled() throws Exception {
        try (WledMock wled = new WledMock(HOST, 80);
                Loopback pixels = new Loopback(HOST, 4048);
                Strip strip = open("ddp://" + HOST, 2, 3)) {
            strip.show(new byte[6]);
            assertThat(pixels.receivePixels()).hasSize(16);
            await().until(() -> WledMock.MAC.equals(strip.properties().get("macAddress")));
            assertThat(wled.requests).first().isEqualTo("GET /json/info HTTP/1.1");
        }
    }
}
