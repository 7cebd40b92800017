package org.openhab.binding.ledstrip.benchmark;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.openhab.binding.ledstrip.driver.StripDriver;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.internal.command.ActionSpec;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.report.Subscriber;
import org.openhab.binding.ledstrip.internal.light.store.PresetStore;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.light.strip.UserFiles;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.testing.MemoryStore;

/** The real engine with strips of SK6813, set up as a user would. */
final class House implements AutoCloseable {
    static final int LEDS = 1024;
    static final int SEGMENTS = 8;
    static final String SPI = "/dev/spidev0.0";

    private static final ChipCatalog CHIPS = ChipCatalog.builtIn();
    static final Chip CHIP = CHIPS.get("sk6813");

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final DriverService service = new DriverService(() -> CHIPS);
    private final Engine engine;

    private static final class Deaf implements Subscriber {
        @Override
        public void report(String light, ChannelSpec channel, Reading reading) {}

        @Override
        public void status(StripStatus status) {}

        @Override
        public void notice(String message) {
            System.err.println(message);
        }
    }

    /** With the real driver service. */
    House(Scheduler scheduler) {
        engine = new Engine(service, new MemoryStore(), scheduler);
    }

    House(Scheduler scheduler, UserFolder folder) {
        engine = new Engine(
                service, new MemoryStore(), new UserFiles(folder, PresetStore.NONE, System.err::println), scheduler);
    }

    House(Scheduler scheduler, StripDriver driver) {
        engine = new Engine(driver, new MemoryStore(), scheduler);
    }

    Engine engine() {
        return engine;
    }

    void add(Effect effect) {
        engine.effects().add(effect);
    }

    /** Starts a strip with equal segments. It has 1024 LEDs, no fade and no limit unless {@code parameters} say otherwise. */
    StripController start(String id, int segments, Map<String, ?> parameters) {
        Map<String, Object> all =
                new HashMap<>(Map.of("device", SPI, "chip", CHIP.id(), "leds", LEDS, "transition", 0, "maxCurrent", 0));
        all.putAll(parameters);
        StripSettings settings = StripSettings.parse(all, CHIPS);
        Map<String, SegmentSettings> layout = new LinkedHashMap<>();
        for (int index = 0; index < segments; index++) {
            int first = index * settings.leds() / segments;
            int last = (index + 1) * settings.leds() / segments - 1;
            layout.put("part" + index, SegmentSettings.parse(Map.of("range", first + "-" + last)));
        }
        StripController strip = engine.strip(id);
        strip.start(settings, layout, new Deaf());
        return strip;
    }

    Chain chain(List<StripController> strips) {
        Chain chain = engine.chain("chain");
        chain.start(
                ChainSettings.parse(
                        Map.of(
                                "strips",
                                strips.stream().map(StripController::id).toList()),
                        id -> id),
                new Deaf());
        return chain;
    }

    /** Gives each segment a run of the effect of its own, under a fade that outlasts any benchmark. */
    static StripController animate(StripController strip, String effect) {
        for (String segment : strip.segments().keySet()) {
            strip.light(segment).send(ChannelSpec.COLOR, "30,80,80");
            strip.light(segment).send(ChannelSpec.EFFECT, effect);
            strip.light(segment).act(ActionSpec.FADE_TO, List.of("OFF", StripSettings.LONGEST_TIME.toMillis()));
        }
        return strip;
    }

    static void awaitOnline(StripController strip) {
        Awaitility.await().atMost(PATIENCE).until(strip::status, StripStatus.Online.class::isInstance);
    }

    /** A figure from a strip that sends nothing would be a very good one. */
    static void requireOnline(StripController strip) {
        if (!(strip.status() instanceof StripStatus.Online)) {
            throw new IllegalStateException("The strip " + strip.id() + " is " + strip.status());
        }
    }

    static long frames(StripController strip) {
        return strip.view().orElseThrow().frames();
    }

    @Override
    public void close() {
        engine.close();
        service.close();
    }
}
