package org.openhab.binding.ledstrip.internal.output.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.testing.FakeSpidev;
import org.openhab.binding.ledstrip.testing.MemoryStore;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.SimulatedTime;
import org.openhab.binding.ledstrip.testing.UnderFakeSpidev;

/** Two strips that name one bus. */
@ExtendWith(UnderFakeSpidev.class)
class KeptBusTest implements AutoCloseable {
    private static final String SPI0 = "/dev/spidev0.0";

    private final DriverService driver = new DriverService(ChipCatalog::builtIn);
    private final SimulatedTime time = new SimulatedTime();
    private final Engine engine = new Engine(driver, new MemoryStore(), time);

    @Override
    public void close() {
        engine.close();
        driver.close();
    }

    private void start(String id, String device) {
        Map<String, Object> typed = Map.of("device", device, "chip", "sk6813", "leds", 3);
        engine.strip(id).start(StripSettings.parse(typed, ChipCatalog.builtIn()), Map.of(), new Rig());
        time.pass(Duration.ofMillis(700));
    }

    private StripStatus statusOf(String id) {
        return engine.strip(id).status();
    }

    private void failFor(int seconds) {
        FakeSpidev.inherited().vanish(SPI0);
        time.pass(Duration.ofSeconds(seconds));
        assertThat(statusOf("first")).isInstanceOf(StripStatus.Offline.class);
    }

    private void recover() {
        FakeSpidev.inherited().add(SPI0);
        time.pass(Duration.ofSeconds(11));
    }

    @Test
    void theBusGoesBackToTheStripThatHadIt() {
        start("first", SPI0);
        start("second", SPI0);

        for (int seconds = 3; seconds < 25; seconds++) {
            failFor(seconds);
            recover();
            assertThat(statusOf("first")).as("after %d s", seconds).isInstanceOf(StripStatus.Online.class);
            assertThat(statusOf("second")).asString().contains("in use by 'first'");
        }
    }

    @Test
    void aStripThatIsStoppedOrMovedWhileItsBusFailsLeavesItToTheOther() {
        start("first", SPI0);
        start("second", SPI0);
        failFor(9);
        engine.strip("first").stop();
        recover();
        assertThat(statusOf("second")).isInstanceOf(StripStatus.Online.class);

        start("first", SPI0);
        failFor(9);
        start("second", "virtual");
        recover();
        assertThat(statusOf("first")).isInstanceOf(StripStatus.Online.class);
    }
}
