package org.openhab.binding.ledstrip.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.net.Loopback;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.Items;
import org.openhab.binding.ledstrip.testing.MemoryStore;

/** The recipe for a TV light, with real packets on loopback and real time. Only its device and port are replaced. */
class StreamRecipeTest implements Subscriber {
    private static final String PICTURE = "102030".repeat(60) + "c08000".repeat(60);

    private final DriverService driver = new DriverService(ChipCatalog::builtIn);
    private final Engine engine = new Engine(driver, new MemoryStore(), new ThreadScheduler());
    private final StripController strip = engine.strip("tv");
    private final Map<ChannelSpec, String> readings = new ConcurrentHashMap<>();
    private Section recipe;
    private Loopback sender;
    private int port;

    private void startRed(Map<String, String> more) throws IOException {
        recipe = Section.of("recipes.md", "TV or music light");
        sender = new Loopback();
        port = Loopback.freePort();
        Map<String, String> parameters = new HashMap<>(recipe.things().parameters());
        assertThat(parameters).containsEntry("streamAddress", Loopback.HOST).containsKey("ddpPort");
        parameters.putAll(Map.of("device", "virtual", "ddpPort", String.valueOf(port)));
        parameters.putAll(more);
        strip.start(StripSettings.parse(parameters, ChipCatalog.builtIn()), Map.of(), this);
        command("TV", "0,100,100");
        soon().untilAsserted(() -> assertShows("ff0000".repeat(120), "OFF"));
    }

    @AfterEach
    void close() {
        engine.close();
        driver.close();
        sender.close();
    }

    @Test
    void theStreamShowsAsSentAndTheLampComesBackInItsLatestColour() throws IOException {
        startRed(Map.of());
        streamUntilItShows(PICTURE, "ON");
        command("TV", "240,100,100");
        streamUntilItShows(PICTURE, "ON");
        soon().untilAsserted(() -> assertShows("0000ff".repeat(120), "OFF"));
    }

    @Test
    void offOnLiveBringsTheLampBackWhileTheStreamGoesOn() throws IOException {
        startRed(Map.of());
        streamUntilItShows(PICTURE, "ON");
        command("TV_Live", "OFF");
        streamUntilItShows("ff0000".repeat(120), "OFF");
    }

    @Test
    void withFollowDimAndOffActOnTheStream() throws IOException {
        startRed(Map.of("liveMode", "follow"));
        assertThat(recipe.text()).contains("`liveMode` to `follow`");
        streamUntilItShows(PICTURE, "ON");
        command("TV", "50");
        // Half way, the dimmer gives 65 of 255. Dark LEDs round up or down by turns along the strip.
        streamUntilItShows("0[45]0[89]0[cd]".repeat(60) + "312000".repeat(60), "ON");
        command("TV", "OFF");
        streamUntilItShows("000000".repeat(120), "ON");
    }

    private void streamUntilItShows(String leds, String live) {
        // Version 1 with push, RGB, the display, offset 0, 360 bytes.
        byte[] packet = HexFormat.of().parseHex("41000b01" + "00000000" + "0168" + PICTURE);
        soon().untilAsserted(() -> {
            sender.send(port, packet);
            assertShows(leds, live);
        });
    }

    private void assertShows(String leds, String live) {
        assertThat(HexFormat.of().formatHex(strip.view().orElseThrow().rgb())).matches(leds);
        assertThat(readings).containsEntry(link("TV_Live").channel(), live);
    }

    private static ConditionFactory soon() {
        return await().atMost(Duration.ofSeconds(30)).pollInterval(Duration.ofMillis(20));
    }

    private void command(String item, String command) {
        Items.send(
                strip.light(recipe.things().light(link(item).thing())),
                link(item).channelId(),
                command);
    }

    private ItemLine.Link link(String name) {
        return recipe.items().stream()
                .filter(item -> item.name().equals(name))
                .findFirst()
                .flatMap(ItemLine::link)
                .orElseThrow();
    }

    @Override
    public void report(String light, ChannelSpec channel, Reading reading) {
        readings.put(channel, reading.toString());
    }

    @Override
    public void status(StripStatus status) {}

    @Override
    public void notice(String message) {}
}
