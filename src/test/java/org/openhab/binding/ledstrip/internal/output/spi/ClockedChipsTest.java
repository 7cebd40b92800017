package org.openhab.binding.ledstrip.internal.output.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.cli.LightLines;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.testing.BoardLayout;
import org.openhab.binding.ledstrip.testing.FakeSpidev;
import org.openhab.binding.ledstrip.testing.MemoryStore;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.Sigrok;
import org.openhab.binding.ledstrip.testing.SimulatedTime;
import org.openhab.binding.ledstrip.testing.UnderFakeSpidev;

/** The frames are as the makers' sheets draw them, and sigrok reads them. */
@ExtendWith(UnderFakeSpidev.class)
class ClockedChipsTest implements AutoCloseable {
    private static final String SPI0 = "/dev/spidev0.0";
    private static final byte[] PIXELS = HexFormat.of().parseHex("ff0000" + "00ff00" + "123456");

    private final DriverService driver = new DriverService(ChipCatalog::builtIn);

    @Override
    public void close() {
        driver.close();
    }

    @Test
    void theApa102FamilyGetsAStartFrameAndBlueGreenRedAtFullBrightnessOnEveryBoard() throws Exception {
        List<Function<Path, BoardLayout>> boards =
                List.of(BoardLayout::pi1, BoardLayout::pi3, BoardLayout::pi4, BoardLayout::pi5);
        for (String chip : List.of("apa102", "sk9822", "hd107s")) {
            for (Function<Path, BoardLayout> board : boards) {
                board.apply(UnderFakeSpidev.board().root());
                try (Strip strip = open(SPI0, chip, 3)) {
                    strip.show(PIXELS);
                    assertThat(strip.warnings()).isEmpty();
                    assertThat(strip.hasSteadyClock()).isTrue();
                }
                assertThat(last().bytes()).asHexString().isEqualTo("00000000FF0000FFFF00FF00FF5634120000000000");
                assertThat(last().speedHertz()).isEqualTo(4_000_000);
            }
        }
        assertThat(Sigrok.clockedWords(last())).containsExactly("00", "FF0000FF", "FF00FF00", "FF563412", "00");
    }

    @Test
    void eachLedsBrightnessGoesIntoItsFiveBits() throws Exception {
        open(SPI0, "sk9822", 3).showWithBrightness(HexFormat.of().parseHex("11223301" + "00000000" + "445566ff"));

        assertThat(Sigrok.clockedWords(last())).containsExactly("00", "E1332211", "E0000000", "FF665544", "00");
    }

    @Test
    void aLongStripGetsHalfAClockMoreForEachLedAndFitsTheDefaultBuffer() throws Exception {
        UnderFakeSpidev.board().bufferBytes(4096);
        FakeSpidev.inherited().bufferBytes(4096);
        assertThatThrownBy(() -> open(SPI0, "apa102", 1007)).hasMessageContaining("spidev.bufsiz");

        open(SPI0, "apa102", 1006).show(new byte[3 * 1006]);
        assertThat(Arrays.copyOfRange(last().bytes(), 4 + 4 * 1006, last().length()))
                .isEqualTo(new byte[4 + 63]);
    }

    @Test
    void aWs2801GetsItsColoursAloneAndThenAPauseThatShowsThem() throws Exception {
        Strip strip = open(SPI0, "ws2801", 3);
        for (int frame = 0; frame < 20; frame++) {
            strip.show(PIXELS);
        }

        assertThat(Sigrok.clockedColors(last())).containsExactly("ff0000", "00ff00", "123456");
        List<FakeSpidev.Transfer> sent = FakeSpidev.inherited().transfers();
        for (int frame = 1; frame < sent.size(); frame++) {
            assertThat(sent.get(frame).startNanos() - sent.get(frame - 1).startNanos())
                    .isGreaterThan(600_000);
        }
    }

    @Test
    void theyWorkOnABusThatOneWireChipsCannotUseAndNameItsClockPin() throws Exception {
        BoardLayout.pi3(UnderFakeSpidev.board().root());
        FakeSpidev.inherited().add("spidev1.0");
        Strip strip = driver.open(new StripRequest("test", "spidev1.0", "hd107s", 3), 12_000_000);
        strip.show(PIXELS);

        assertThat(strip.warnings()).isEmpty();
        assertThat(last().speedHertz()).isEqualTo(12_000_000);
        // 400 MHz / 34
        assertThat(strip.properties())
                .containsEntry("spiClock", "11.765 MHz")
                .containsEntry("dataPin", "GPIO 20, header pin 38")
                .containsEntry("clockPin", "GPIO 21, header pin 40")
                .doesNotContainKey("timingMargin");
    }

    @Test
    void theBootFlashAndAClockBeyondTheSheetAreRefused() {
        BoardLayout.pi5(UnderFakeSpidev.board().root());
        FakeSpidev.inherited().add("spidev10.0");

        assertThatThrownBy(() -> open("spidev10.0", "apa102", 3)).hasMessageContaining("boot flash");
        assertThatThrownBy(() -> driver.open(new StripRequest("test", SPI0, "ws2801", 3), 26_000_000))
                .isInstanceOf(StripException.class)
                .hasMessageContaining("to 25 MHz");
    }

    @Test
    void aFrameWithBrightnessAllocatesNothing() throws Exception {
        FakeSpidev.inherited().record(FakeSpidev.Recording.NOTHING);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Strip strip = open(SPI0, "apa102", 3);
        byte[] frame = new byte[12];
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 1000; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            strip.showWithBrightness(frame);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    private Strip open(String device, String chip, int leds) throws StripException {
        return driver.open(new StripRequest("test", device, chip, leds));
    }

    private static FakeSpidev.Transfer last() {
        List<FakeSpidev.Transfer> transfers = FakeSpidev.inherited().transfers();
        return transfers.get(transfers.size() - 1);
    }

    @Test
    void aDimLightReachesTheWireWithFewBitsOfBrightnessAtTheStripsClock() {
        SimulatedTime time = new SimulatedTime();
        try (Engine engine = new Engine(driver, new MemoryStore(), time)) {
            StripController strip = engine.strip("desk");
            Map<String, Object> typed =
                    Map.of("device", SPI0, "chip", "apa102", "leds", 1, "spiClock", 2, "transition", 0);
            strip.start(StripSettings.parse(typed, ChipCatalog.builtIn()), Map.of(), new Rig());
            LightLines lines = new LightLines();
            lines.add(strip);
            lines.carryOut("desk color 30,100,10");
            time.pass(Duration.ofMillis(100));

            assertThat(last().bytes()).asHexString().isEqualTo("00000000" + "E1002094" + "0000000000");
            assertThat(last().speedHertz()).isEqualTo(2_000_000);
        }
    }
}
