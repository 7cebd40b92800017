package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.command.ActionSpec;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.GuestEffect;
import org.openhab.binding.ledstrip.testing.MemoryStore;
import org.openhab.binding.ledstrip.testing.Seeded;

/** The engine on real threads. */
class ThreadsTest implements Subscriber {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final DriverService driver = new DriverService(ChipCatalog::builtIn);
    private final Engine engine = new Engine(driver, new MemoryStore(), new ThreadScheduler());
    private final StripController strip = engine.strip("threads");
    private final Map<String, Reading> readings = new ConcurrentHashMap<>();
    private final List<String> trouble = new CopyOnWriteArrayList<>();

    @AfterEach
    void close() {
        engine.close();
        driver.close();
    }

    private void start(int transition) {
        strip.start(
                StripSettings.parse(
                        Map.of("device", "virtual", "chip", "sk6813", "leds", 30, "gamma", 1, "transition", transition),
                        ChipCatalog.builtIn()),
                Map.of("fixed", SegmentSettings.parse(Map.of("range", "0-9"))),
                this);
    }

    private void awaitEveryLed(int red, int green, int blue) {
        await().atMost(PATIENCE).untilAsserted(() -> {
            Frame frame = new Frame(0, "", 3, strip.view().orElseThrow().rgb());
            IntStream.range(0, 30).forEach(led -> assertThat(frame.led(led)).containsExactly(red, green, blue));
        });
    }

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    @Test
    void aHundredThousandCommandsFromEightThreadsEndInTheLastStateWithFlatMemory() throws Exception {
        start(50);
        flood(1000);
        long before = usedHeap();
        flood(12_500);
        assertThat(usedHeap() - before).isLessThan(2 << 20);

        // Whichever thread came last, the last report is the state.
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(readings.get("fixed color"))
                        .isEqualTo(strip.view()
                                .orElseThrow()
                                .segments()
                                .get(0)
                                .channels()
                                .get(ChannelSpec.COLOR)));
        strip.light(StripState.STRIP).send(ChannelSpec.EFFECT, "none");
        strip.light(StripState.STRIP).send(ChannelSpec.COLOR, "240,100,100");
        awaitEveryLed(0, 0, 255);
        assertThat(trouble).isEmpty();
    }

    private void flood(int commandsEach) throws Exception {
        ExecutorService senders = Executors.newFixedThreadPool(8);
        try {
            List<Future<?>> sent = new ArrayList<>();
            IntStream.range(0, 8).forEach(sender -> sent.add(senders.submit(() -> send(sender, commandsEach))));
            for (Future<?> done : sent) {
                done.get(3, TimeUnit.MINUTES);
            }
        } finally {
            senders.shutdownNow();
        }
    }

    private void send(int sender, int commands) {
        Random random = new Random(sender);
        for (int round = 0; round < commands / 50; round++) {
            String own = "passing-" + sender + "-" + round;
            strip.putSegment(
                    own, SegmentSettings.parse(Map.of("range", random.nextInt(30) + "-" + random.nextInt(30))));
            for (int command = 0; command < 50; command++) {
                String light = Seeded.oneOf(random, own, "fixed", StripState.STRIP);
                switch (random.nextInt(8)) {
                    case 0 -> strip.light(light).send(ChannelSpec.EFFECT, Seeded.oneOf(random, "fire", "comet"));
                    case 1 -> strip.light(light).send(ChannelSpec.EFFECT_SPEED, String.valueOf(random.nextInt(101)));
                    case 2 -> strip.light(light).act(ActionSpec.FLASH, List.of("red", 1));
                    case 3 -> strip.light(light).send(ChannelSpec.COLOR, Seeded.oneOf(random, "ON", "OFF"));
                    default ->
                        strip.light(light).send(ChannelSpec.COLOR, random.nextInt(360) + ",100," + random.nextInt(101));
                }
            }
            strip.removeSegment(own);
        }
    }

    @Test
    void twoHundredRestartsLeaveOneThreadAndClosingLeavesNone() {
        for (int cycle = 0; cycle < 200; cycle++) {
            start(cycle % 2);
            strip.light(StripState.STRIP).send(ChannelSpec.COLOR, cycle + ",100,100");
            strip.stop();
        }
        start(0);
        strip.light(StripState.STRIP).send(ChannelSpec.COLOR, "red");
        awaitEveryLed(255, 0, 0);
        assertThat(stripThreads()).singleElement().matches(Thread::isDaemon);
        engine.close();
        await().atMost(PATIENCE).until(() -> stripThreads().isEmpty());
        assertThat(trouble).isEmpty();
    }

    private static List<Thread> stripThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("ledstrip-threads"))
                .toList();
    }

    @Test
    void anEffectThatHangsBlocksNoCommandAndIsReported() {
        CountDownLatch release = new CountDownLatch(1);
        engine.effects()
                .add(new GuestEffect("stuck", canvas -> await().atMost(PATIENCE).until(() -> release.getCount() == 0)));
        start(0);
        strip.light(StripState.STRIP).send(ChannelSpec.EFFECT, "stuck");
        await().atMost(PATIENCE).until(() -> !trouble.isEmpty());
        assertThat(trouble.get(0)).contains("An effect has not finished");
        strip.light(StripState.STRIP).send(ChannelSpec.EFFECT, "none");
        strip.light(StripState.STRIP).send(ChannelSpec.COLOR, "lime");
        release.countDown();
        awaitEveryLed(0, 255, 0);
        await().atMost(PATIENCE).until(() -> strip.status() instanceof StripStatus.Online);
    }

    @Override
    public void report(String light, ChannelSpec channel, Reading reading) {
        if (!light.startsWith("passing")) {
            readings.put(light + " " + channel.id(), reading);
        }
    }

    @Override
    public void status(StripStatus status) {
        if (status instanceof StripStatus.Offline offline) {
            trouble.add(offline.message());
        }
    }

    @Override
    public void notice(String message) {
        trouble.add(message);
    }
}
