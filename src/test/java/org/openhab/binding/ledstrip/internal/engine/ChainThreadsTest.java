package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.command.ActionSpec;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.MemoryStore;

/** A chain on real threads, with real packets on loopback. */
class ChainThreadsTest implements Subscriber {
    private final DriverService driver = new DriverService(ChipCatalog::builtIn);
    private final Semaphore hanging = new Semaphore(0);
    private final Engine engine = new Engine(this::open, new MemoryStore(), new ThreadScheduler());
    private volatile boolean hangs;

    @AfterEach
    void close() {
        hangs = false;
        hanging.release();
        engine.close();
        driver.close();
    }

    private Strip open(StripRequest request) throws StripException {
        Strip real = driver.open(request);
        return (Strip) java.lang.reflect.Proxy.newProxyInstance(
                Strip.class.getClassLoader(), new Class<?>[] {Strip.class}, (proxy, method, arguments) -> {
                    if (hangs
                            && request.owner().equals("slow")
                            && method.getName().equals("show")) {
                        hanging.acquireUninterruptibly();
                    }
                    try {
                        return method.invoke(real, arguments);
                    } catch (java.lang.reflect.InvocationTargetException thrown) {
                        throw thrown.getCause();
                    }
                });
    }

    private StripController start(String id, Map<String, Object> more) {
        Map<String, Object> parameters =
                new HashMap<>(Map.of("device", "virtual", "chip", "ws2812b", "leds", 200, "transition", 0));
        parameters.putAll(more);
        engine.strip(id).start(StripSettings.parse(parameters, ChipCatalog.builtIn()), Map.of(), this);
        return engine.strip(id);
    }

    private Chain chain(String strips) {
        engine.chain("all").start(ChainSettings.parse(Map.of("strips", strips), id -> id), this);
        return engine.chain("all");
    }

    private static void awaitLeds(StripController strip, String hex) {
        await().atMost(Duration.ofSeconds(30))
                .pollInterval(Duration.ofMillis(20))
                .untilAsserted(() -> assertThat(HexFormat.of()
                                .formatHex(strip.view().orElseThrow().rgb()))
                        .isEqualTo(hex));
    }

    @Test
    void aStripThatHangsInItsTransferHoldsUpNoOtherAndCatchesUp() {
        StripController slow = start("slow", Map.of());
        StripController quick = start("quick", Map.of());
        Chain chain = chain("slow, quick");
        chain.send(ChannelSpec.EFFECT, "rainbow");
        hangs = true;
        await().atMost(Duration.ofSeconds(30)).until(hanging::hasQueuedThreads);
        long frames = quick.view().orElseThrow().frames();
        await().atMost(Duration.ofSeconds(30))
                .until(() -> quick.view().orElseThrow().frames() > frames + 20);
        chain.send(ChannelSpec.COLOR, "blue");
        awaitLeds(quick, "0000ff".repeat(200));
        await().atMost(Duration.ofSeconds(30))
                .until(() -> chain.status().toString().contains("'slow' is offline"));
        hangs = false;
        hanging.release();
        awaitLeds(slow, "0000ff".repeat(200));
    }

    @Test
    void aChainOfSacnAndArtNetStripsShowsOnStripsThatListen() throws IOException {
        int sacn = Loopback.freePort();
        int artNet = Loopback.freePort();
        StripController first =
                start("in1", Map.of("streamAddress", Loopback.HOST, "sacnUniverse", 1, "sacnPort", sacn));
        StripController second =
                start("in2", Map.of("streamAddress", Loopback.HOST, "sacnUniverse", 3, "sacnPort", sacn));
        StripController third =
                start("in3", Map.of("streamAddress", Loopback.HOST, "artnetUniverse", 0, "artnetPort", artNet));
        start("a", Map.of("device", "sacn://127.0.0.1:" + sacn + "?universe=1"));
        start("b", Map.of("device", "sacn://127.0.0.1:" + sacn + "?universe=3"));
        start("c", Map.of("device", "artnet://127.0.0.1:" + artNet));
        chain("a, b, c").act(ActionSpec.SET_PIXELS, List.of("199-400", "red"));
        awaitLeds(first, "000000".repeat(199) + "ff0000");
        awaitLeds(second, "ff0000".repeat(200));
        awaitLeds(third, "ff0000" + "000000".repeat(199));
        engine.strip("b").stop();
        awaitLeds(second, "000000".repeat(200));
    }

    @Override
    public void report(String light, ChannelSpec channel, Reading reading) {}

    @Override
    public void status(StripStatus status) {}

    @Override
    public void notice(String message) {}
}
