package org.openhab.binding.ledstrip.internal.output.spi.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.testing.BoardLayout;

/** The pins are from Raspberry Pi's page on SPI. */
class SpiBusTest {
    @TempDir
    Path root;

    @Test
    void eachUsableBusIsListedOnceWithItsPin() {
        BoardLayout.pi4(root).devices("spidev1.0", "spidev4.1", "spidev4.2", "spidev6.0", "spidev0.0.bak", "null");

        assertThat(machine().buses())
                .extracting(SpiBus::device, bus -> bus.label().toString())
                .containsExactly(
                        tuple("/dev/spidev0.0", "SPI0 (GPIO 10, header pin 19)"),
                        tuple("/dev/spidev4.1", "SPI4 (GPIO 6, header pin 31)"),
                        tuple("/dev/spidev6.0", "SPI6 (GPIO 20, header pin 38)"));
    }

    @Test
    void aPi5HasDmaForFourBusesAndKeepsItsBootFlashToItself() {
        BoardLayout layout = BoardLayout.pi5(root).devices("spidev1.0", "spidev2.0", "spidev3.0");
        assertThat(machine().buses()).hasSize(4).allMatch(bus -> bus.fitness() == SpiBus.Fitness.DMA);

        layout.write("sys/class/spi_master/spi5/uevent", "");
        assertThat(TimingChecks.bus(machine(), machine().bus(0, 0)).severity()).isEqualTo(Finding.Severity.WARNING);

        layout.remove("sys").devices("spidev5.0");
        assertThat(TimingChecks.bus(machine(), machine().bus(5, 0)).fact()).contains("DMA channels for only 4");
        assertThat(machine().buses())
                .extracting(bus -> bus.dataPin().orElseThrow().header() + " "
                        + bus.clockPin().orElseThrow().header())
                .containsExactly("19 23", "38 40", "3 5", "31 26", "8 10");
    }

    @Test
    void anUnknownBoardsBusesHaveNoPin() {
        new BoardLayout(root).devices("spidev1.0");

        assertThat(machine().buses()).extracting(bus -> bus.label().toString()).containsExactly("SPI1");
    }

    @Test
    void aPi4sFurtherBusesAreAWarningUnlessTheDeviceTreeGivesThemDma() {
        BoardLayout layout = BoardLayout.pi4(root);
        Finding stock = TimingChecks.bus(machine(), machine().bus(3, 0));
        assertThat(stock.severity()).isEqualTo(Finding.Severity.WARNING);
        assertThat(stock.fact()).contains("no DMA", "cannot hold the timing");

        layout.write("sys/class/spi_master/spi3/of_node/dmas", "");
        assertThat(TimingChecks.bus(machine(), machine().bus(3, 0)).severity()).isEqualTo(Finding.Severity.OK);
    }

    @Test
    void aMissingBusNamesItsOverlayAndTheBusesThatExist() {
        BoardLayout.pi4(root);
        assertThat(missing(3)).contains("dtoverlay=spi3-1cs at", "Or set device to /dev/spidev0.0.");

        BoardLayout.pi5(root);
        assertThat(missing(3)).contains("dtoverlay=spi3-1cs-pi5 at");
        assertThat(missing(1)).contains("dtoverlay=spi1-1cs at");
    }

    private String missing(int bus) {
        return new DeviceChecks(machine(), machine().bus(bus, 0)).missing().cure();
    }

    private Machine machine() {
        return new Machine(root, Optional.empty());
    }
}
