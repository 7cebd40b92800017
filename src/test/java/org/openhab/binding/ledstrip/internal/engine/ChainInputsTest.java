package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.light.store.PresetStore;
import org.openhab.binding.ledstrip.internal.light.strip.UserFiles;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.Fseq;
import org.openhab.binding.ledstrip.testing.InNetworkNamespace;
import org.openhab.binding.ledstrip.testing.MemoryStore;

/** Streams and FPP's packets for a chain, on real time and on ports that nobody else can have. */
@ExtendWith(InNetworkNamespace.class)
class ChainInputsTest {
    private static final String GROUP = "239.70.80.80";
    private final List<String> told = new CopyOnWriteArrayList<>();
    private Engine engine;

    private final Subscriber subscriber = new Subscriber() {
        @Override
        public void report(String light, ChannelSpec channel, Reading reading) {
            told.add(channel.id() + " " + reading);
        }

        @Override
        public void status(StripStatus status) {
            told.add(status.toString());
        }

        @Override
        public void notice(String message) {
            told.add(message);
        }
    };

    private Chain start(UserFolder folder, Map<String, ?> parameters) {
        engine = new Engine(
                new DriverService(ChipCatalog::builtIn),
                new MemoryStore(),
                new UserFiles(folder, PresetStore.NONE, told::add),
                new ThreadScheduler());
        for (String id : List.of("a", "b")) {
            Map<String, ?> strip = Map.of(
                    "device",
                    "virtual",
                    "chip",
                    "sk6813",
                    "leds",
                    3,
                    "transition",
                    0,
                    "wledPort",
                    id.equals("a") ? 21_324 : 0);
            engine.strip(id).start(StripSettings.parse(strip, ChipCatalog.builtIn()), Map.of(), subscriber);
        }
        return configure(parameters);
    }

    private Chain configure(Map<String, ?> parameters) {
        Map<String, Object> all = new HashMap<>(Map.of("strips", "a, b", "reversed", "b"));
        all.putAll(parameters);
        engine.chain("all").start(ChainSettings.parse(all, id -> id), subscriber);
        return engine.chain("all");
    }

    private String letters() {
        return engine.strips().stream()
                .map(strip -> new Frame(0, "", 3, strip.playback().picture(strip.settings())).letters())
                .collect(Collectors.joining(" "));
    }

    private static void send(String host, int port, byte[] bytes) throws IOException {
        try (DatagramSocket socket = new DatagramSocket()) {
            socket.send(new DatagramPacket(bytes, bytes.length, new InetSocketAddress(host, port)));
        }
    }

    private void sendUntil(String expected, String host, int port, byte[] bytes) {
        await().atMost(Duration.ofSeconds(30)).untilAsserted(() -> {
            send(host, port, bytes);
            assertThat(letters()).isEqualTo(expected);
        });
    }

    private static byte[] packet(String hexHeader, String letters) {
        return HexFormat.of().parseHex(hexHeader + HexFormat.of().formatHex(Fseq.bytesOf(letters)));
    }

    private static byte[] sync(int action, int frame, String file) {
        return ByteBuffer.allocate(18 + file.length())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("FPPD\1".getBytes(StandardCharsets.US_ASCII))
                .putShort((short) (11 + file.length()))
                .put((byte) action)
                .put((byte) 0)
                .putInt(frame)
                .putFloat(frame / 10f)
                .put(file.getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    @Test
    void oneStreamIsSpreadAlongTheStripsAndTheFirstSourceKeepsAStrip() {
        String host = InNetworkNamespace.HOST;
        byte[] ddp = packet("41000b01000000000012", "RGBYCM");
        Chain chain = start(UserFolder.NONE, Map.of("ddpPort", 4048));
        sendUntil("RGB MCY", host, 4048, ddp);
        configure(Map.of("artnetUniverse", 3, "mode", "copy"));
        sendUntil("RG. .GR", host, 6454, packet("4172742d4e6574000050000e00000300000c", "RG.B"));
        configure(Map.of("ddpPort", 4048, "liveMode", "follow"));
        sendUntil("... ...", host, 4048, ddp);
        chain.send(ChannelSpec.COLOR, "ON");
        sendUntil("RGB MCY", host, 4048, ddp);
        sendUntil("BBB WWW", host, 21_324, packet("0202", "BBB"));
        sendUntil("BBB MCY", host, 4048, ddp);
    }

    @Test
    void aPortThatIsTakenIsInTheChainsStatus() throws IOException {
        try (DatagramSocket taken = new DatagramSocket(4048)) {
            start(UserFolder.NONE, Map.of("ddpPort", taken.getLocalPort()));
            await().until(() -> told.stream().anyMatch(text -> text.contains("Cannot listen for DDP")));
        }
    }

    @Test
    void aLightJoinsAPlayerInTheMiddleAndGoesDarkWithIt() throws IOException {
        Path folder = Files.createTempDirectory("shows");
        Fseq.write(folder, "My Song", "RRRRRR ".repeat(1000) + "GGGBBB ".repeat(1000));
        start(UserFolder.at(folder), Map.of("multiSync", true));
        sendUntil("GGG BBB", GROUP, 32_320, sync(2, 1000, "My Song.fseq"));
        sendUntil("RRR RRR", InNetworkNamespace.HOST, 32_320, sync(2, 10, "My Song.fseq"));
        sendUntil("... ...", GROUP, 32_320, sync(1, 0, "My Song.fseq"));
        send(GROUP, 32_320, sync(0, 0, "Other.fseq"));
        await().until(() -> told.stream().anyMatch(text -> text.contains("Other.fseq")));
        Files.delete(folder.resolve("shows/My Song.fseq"));
        Files.delete(folder.resolve("shows"));
        Files.delete(folder);
    }
}
