package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.light.strip.StripLight;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.MemoryStore;
import org.openhab.binding.ledstrip.testing.Rig;

/** A strip behind a second engine, by DDP on loopback. */
class RemoteWhitesTest {
    private static final int LEDS = 400;

    private final DriverService driver = new DriverService(ChipCatalog::builtIn);
    private final Engine engine = new Engine(this::open, new MemoryStore(), new ThreadScheduler());
    private volatile Strip remote;

    @AfterEach
    void close() {
        engine.close();
        driver.close();
    }

    private Strip open(StripRequest request) throws StripException {
        Strip strip = driver.open(request);
        if (request.device().equals("virtual")) {
            remote = strip;
        }
        return strip;
    }

    private StripLight start(String sendersChip, String receiversChip) throws IOException {
        int port = Loopback.freePort();
        start(
                "pi",
                Map.of(
                        "device",
                        "virtual",
                        "chip",
                        receiversChip,
                        "leds",
                        LEDS,
                        "ddpPort",
                        port,
                        "streamAddress",
                        Loopback.HOST));
        return start(
                "server",
                Map.of(
                        "device",
                        "ddp://" + Loopback.HOST + ":" + port,
                        "chip",
                        sendersChip,
                        "leds",
                        LEDS,
                        "transition",
                        0));
    }

    private StripLight start(String id, Map<String, ?> parameters) {
        StripController strip = engine.strip(id);
        strip.start(StripSettings.parse(parameters, ChipCatalog.builtIn()), Map.of(), new Rig());
        Awaitility.await().until(() -> strip.status() instanceof StripStatus.Online);
        return strip.light(StripState.STRIP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ws2805", "fw1906", "ws2811-cct", "sk6812-wwa", "ws2811-white"})
    void theSameChipShowsWhatItWouldOnAWire(String chip) throws IOException {
        StripLight light = start(chip, chip);
        Rig local = Rig.started("gamma=2.2 leds=" + LEDS + " chip=" + chip);
        for (String color : List.of("2700 K 100%", "4000 K 3%", "2200 K 40%", "200,40,70")) {
            light.send(ChannelSpec.COLOR, color);
            byte[] wanted = local.send("desk color " + color).pass(100).shown().bytes();
            Awaitility.await()
                    .pollInterval(Duration.ofMillis(10))
                    .untilAsserted(() -> assertThat(remote.readBack().orElseThrow())
                            .as(color)
                            .isEqualTo(wanted));
        }
    }

    @Test
    void anotherChipIsSentColors() throws IOException {
        start("ws2811-cct", "ws2812b").send(ChannelSpec.COLOR, "6500 K 100%");
        Awaitility.await()
                .untilAsserted(() -> assertThat(remote.readBack().orElseThrow()).containsOnly(0xFF));
    }
}
