package org.openhab.binding.ledstrip.internal.output.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.cli.LightLines;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.InNetworkNamespace;
import org.openhab.binding.ledstrip.testing.MemoryStore;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.SimulatedTime;

/** A WLED matrix of 2 x 2 knows its own wiring, so it gets plain rows however it is reached. */
class WledMatrixTest {
    private static final String MATRIX = WledMock.INFO.replace("\"lc\"", "\"matrix\":{\"w\":2,\"h\":2},\"lc\"");

    private final SimulatedTime time = new SimulatedTime();
    private final Engine engine = new Engine(new DriverService(ChipCatalog::builtIn), new MemoryStore(), time);
    private final LightLines lines = new LightLines();

    @AfterEach
    void close() {
        engine.close();
    }

    private static Map<String, String> pairs(String text) {
        Map<String, String> pairs = new HashMap<>();
        Arrays.stream(text.split(" +")).map(pair -> pair.split("=", 2)).forEach(pair -> pairs.put(pair[0], pair[1]));
        return pairs;
    }

    private void strip(String id, String parameters) {
        StripSettings settings =
                StripSettings.parse(pairs("chip=sk6813 leds=4 transition=0 " + parameters), ChipCatalog.builtIn());
        engine.strip(id).start(settings, Map.of(), new Rig());
        lines.add(engine.strip(id));
    }

    private void paint(String light, String... colors) {
        for (int pixel = 0; pixel < colors.length; pixel++) {
            lines.carryOut(light + " overlay p" + pixel + " " + pixel + " " + colors[pixel] + " 0");
        }
    }

    private String sentTo(Loopback pixels) throws IOException {
        time.pass(Duration.ofSeconds(1));
        List<byte[]> frames =
                pixels.drain().stream().filter(packet -> packet[3] == 1).toList();
        byte[] last = frames.get(frames.size() - 1);
        return new Frame(0, "", 3, Arrays.copyOfRange(last, 10, last.length)).letters();
    }

    @Test
    @ExtendWith(InNetworkNamespace.class)
    void behindAPlainDdpAddressThoughItMissesTheFirstRequest() throws IOException {
        try (WledMock wled = new WledMock(InNetworkNamespace.HOST, 80);
                Loopback pixels = new Loopback(InNetworkNamespace.HOST, 4048)) {
            wled.does(out -> {
                wled.serves(MATRIX);
                Thread.sleep(2100);
            });
            strip("a", "width=2 device=ddp://" + wled.address().getHostString());
            paint("a", "red", "lime", "blue", "yellow");

            await().atMost(Duration.ofSeconds(60))
                    .pollInSameThread()
                    .untilAsserted(() -> assertThat(sentTo(pixels)).isEqualTo("RGBY"));
        }
    }

    /** The chain's other strip is a panel on a wire, which keeps its zigzag. */
    @ParameterizedTest
    @CsvSource({
        "'',                   'strips=a,b width=2',                 RGBY, CM.W",
        "width=2,              'strips=a,b width=2',                 RGBY, CM.W",
        "width=2 wiring=rows,  'strips=a,b width=2 wiring=rows',     RGBY, CMW.",
        "'',                   'strips=b,a width=4 tiles=2x1',       BYW., RGMC",
        "'',                   'strips=a,b width=2 reversed=a',      YBGR, CM.W",
        "width=2,              'strips=a,b width=2 mode=copy',       RGBY, RGYB"
    })
    void inAChain(String own, String chain, String matrix, String wired) throws IOException {
        try (WledMock wled = new WledMock().serves(MATRIX);
                Loopback toMatrix = new Loopback();
                Loopback toWire = new Loopback()) {
            strip(
                    "a",
                    "device=wled://" + Loopback.HOST + ":" + wled.address().getPort() + "?ddpPort=" + toMatrix.port()
                            + " " + own);
            strip("b", "device=ddp://" + Loopback.HOST + ":" + toWire.port());
            engine.chain("all").start(ChainSettings.parse(pairs(chain), id -> id), new Rig());
            lines.add(engine.chain("all"));

            // Before the controller has answered, as after a restart.
            String[] colors = {"red", "lime", "blue", "yellow", "cyan", "magenta", "white"};
            paint("all", Arrays.copyOf(colors, chain.contains("copy") ? 4 : 7));

            assertThat(sentTo(toMatrix)).isEqualTo(matrix);
            assertThat(sentTo(toWire)).isEqualTo(wired);
        }
    }
}
