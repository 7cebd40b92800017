package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.light.store.StateStore;
import org.openhab.binding.ledstrip.internal.light.strip.StripLight;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;

/** On real threads: a subscriber, a disk or a device that waits holds up no frame, no command and no other strip. */
class NothingHoldsUpTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final CountDownLatch release = new CountDownLatch(1);
    private final CountDownLatch stuck = new CountDownLatch(1);
    private final Map<String, String> saved = new ConcurrentHashMap<>();
    private final Map<String, String> heard = new ConcurrentHashMap<>();
    private final DriverService driver = new DriverService(ChipCatalog::builtIn);
    private final Engine engine = new Engine(this::open, new SlowStore(), new ThreadScheduler());
    private volatile String waitsIn = "";

    private void waitIf(String place, String strip) {
        if (waitsIn.equals(place) && strip.equals("first")) {
            stuck.countDown();
            await().atMost(PATIENCE.multipliedBy(2)).until(() -> release.getCount() == 0);
        }
    }

    private Strip open(StripRequest request) throws StripException {
        waitIf("open", request.owner());
        return driver.open(request);
    }

    private final class SlowStore implements StateStore {
        @Override
        public Optional<String> load(String strip) {
            return Optional.empty();
        }

        @Override
        public void save(String strip, String json) {
            waitIf("disk", strip);
            saved.put(strip, json);
        }

        @Override
        public String keepAside(String strip) {
            throw new AssertionError("Nothing was saved that could be damaged.");
        }

        @Override
        public void remove(String strip) {
            saved.remove(strip);
        }
    }

    private StripLight start(String id) {
        engine.strip(id)
                .start(
                        StripSettings.parse(
                                Map.of("device", "virtual", "chip", "sk6813", "leds", 1, "transition", 0),
                                ChipCatalog.builtIn()),
                        Map.of(),
                        new Subscriber() {
                            @Override
                            public void report(String light, ChannelSpec channel, Reading reading) {
                                waitIf("subscriber", id);
                                heard.put(id + " " + channel.id(), reading.toString());
                            }

                            @Override
                            public void status(StripStatus status) {}

                            @Override
                            public void notice(String message) {}
                        });
        return engine.strip(id).light(StripState.STRIP);
    }

    @AfterEach
    void close() {
        release.countDown();
        engine.close();
        driver.close();
    }

    private static void awaitBlue(StripLight light) {
        await().atMost(PATIENCE)
                .untilAsserted(() ->
                        assertThat(light.strip().view().orElseThrow().rgb()).containsExactly(0, 0, 255));
    }

    @ParameterizedTest
    @ValueSource(strings = {"subscriber", "disk", "open"})
    void allElseGoesOnAndTheLastStateArrivesAfterwards(String place) throws InterruptedException {
        waitsIn = place;
        StripLight first = start("first");
        assertThat(stuck.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        StripLight second = start("second");

        for (int hue = 0; hue <= 240; hue++) {
            first.send(ChannelSpec.COLOR, hue + ",100,100");
            second.send(ChannelSpec.COLOR, hue + ",100,100");
        }

        awaitBlue(second);
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(saved.get("second")).contains("240,100,100"));
        await().atMost(PATIENCE).until(() -> first.strip().snapshot().supply().equals(Optional.of(true)));
        if (!place.equals("open")) {
            awaitBlue(first);
        }
        release.countDown();
        awaitBlue(first);
        await().atMost(PATIENCE).untilAsserted(() -> {
            assertThat(heard).containsEntry("first color", "240,100,100");
            assertThat(saved.get("first")).contains("240,100,100");
        });
    }

    @Test
    void theLastWordOnARemovedStripsSupplyIsOff() {
        for (int round = 0; round < 200; round++) {
            String id = "brief" + round;
            start(id).send(ChannelSpec.COLOR, "ON");
            engine.remove(id);
            assertThat(heard).containsEntry(id + " supply", "OFF");
        }
        await().atMost(PATIENCE)
                .until(() -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().contains("brief")));
        assertThat(heard.entrySet())
                .noneMatch(state ->
                        state.getKey().endsWith("supply") && state.getValue().equals("ON"));
    }

    @Test
    void aSecondSubscriberHearsWhileTheFirstIsStuck() throws InterruptedException {
        waitsIn = "subscriber";
        StripLight first = start("first");
        assertThat(stuck.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        List<String> colors = new CopyOnWriteArrayList<>();
        Runnable unsubscribe = first.strip().subscribe(new Subscriber() {
            @Override
            public void report(String light, ChannelSpec channel, Reading reading) {
                colors.add(reading.toString());
            }

            @Override
            public void status(StripStatus status) {}

            @Override
            public void notice(String message) {}
        });
        first.send(ChannelSpec.COLOR, "blue");
        await().atMost(PATIENCE).until(() -> colors.contains("240,100,100"));
        unsubscribe.run();
    }
}
