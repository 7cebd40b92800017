package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.MemoryStore;

/** Real threads, held at the worst moment. */
class HeldThreadsTest implements Subscriber {
    private final DriverService driver = new DriverService(ChipCatalog::builtIn);
    private final Engine engine = new Engine(this::open, new MemoryStore(), new HoldingScheduler());
    private final List<String> openers = new CopyOnWriteArrayList<>();
    private final AtomicReference<Thread> toHold = new AtomicReference<>();

    private volatile Duration holdAfterOpening = Duration.ZERO;

    /** Holds a thread right after it has read the clock. */
    private final class HoldingScheduler implements Scheduler {
        private final Scheduler real = new ThreadScheduler();

        @Override
        public long nanos() {
            long now = real.nanos();
            if (toHold.compareAndSet(Thread.currentThread(), null)) {
                while (real.nanos() < now + holdAfterOpening.toNanos()) {
                    LockSupport.parkNanos(10_000_000);
                }
            }
            return now;
        }

        @Override
        public long epochMillis() {
            return real.epochMillis();
        }

        @Override
        public void after(long delayNanos, Runnable task) {
            real.after(delayNanos, task);
        }

        @Override
        public boolean apart(Runnable task) {
            return real.apart(task);
        }

        @Override
        public Runnable loop(String name, LongSupplier step) {
            return real.loop(name, step);
        }

        @Override
        public void close() {
            real.close();
        }
    }

    @AfterEach
    void close() {

        engine.close();
        driver.close();
    }

    /** Whatever the device is called, a virtual strip stands in for it. */
    private Strip open(StripRequest request) throws StripException {
        openers.add(Thread.currentThread().getName());
        toHold.set(Thread.currentThread());
        return driver.open(new StripRequest(request.owner(), "virtual", request.chip(), request.leds()));
    }

    private StripController start(String id, Map<String, Object> more) {
        Map<String, Object> parameters =
                new HashMap<>(Map.of("device", "virtual", "chip", "ws2812b", "leds", 2, "transition", 0));
        parameters.putAll(more);
        engine.strip(id).start(StripSettings.parse(parameters, ChipCatalog.builtIn()), Map.of(), this);
        return engine.strip(id);
    }

    private static ConditionFactory soon() {
        return await().atMost(Duration.ofSeconds(30)).pollInterval(Duration.ofMillis(10));
    }

    private static void awaitLeds(StripController strip, String hex) {
        soon().untilAsserted(() -> assertThat(
                        HexFormat.of().formatHex(strip.view().orElseThrow().rgb()))
                .isEqualTo(hex));
    }

    @Test
    void aFrameThatComesWhileTheOutputStillTakesTheSupplyForOffIsSent() {
        holdAfterOpening = Duration.ofMillis(900);
        StripController strip = start("relay", Map.of("supplyDelay", 500, "startup", "on"));

        soon().until(() -> strip.view().orElseThrow().rgb()[0] != 0);
    }

    @Test
    void aShortenedNetworkStripIsOpenedOnlyOnItsOutputThread() {
        StripController strip = start("far", Map.of("device", "ddp://127.0.0.1", "leds", 4));
        strip.light(StripState.STRIP).send(ChannelSpec.COLOR, "red");
        awaitLeds(strip, "ff0000".repeat(4));
        openers.clear();

        for (int leds = 3; leds > 0; leds--) {
            long frames = strip.view().orElseThrow().frames();

            start("far", Map.of("device", "ddp://127.0.0.1", "leds", leds));
            int opens = 3 * (4 - leds);
            soon().until(() ->
                    openers.size() == opens && strip.view().orElseThrow().frames() > frames);
        }

        assertThat(openers).containsOnly("ledstrip-out-far");
    }

    @Override
    public void report(String light, ChannelSpec channel, Reading reading) {}

    @Override
    public void status(StripStatus status) {}

    @Override
    public void notice(String message) {}
}
