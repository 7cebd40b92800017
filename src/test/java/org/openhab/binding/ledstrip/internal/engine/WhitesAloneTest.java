package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.output.spi.board.Board;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Waveform;
import org.openhab.binding.ledstrip.internal.output.spi.wire.WaveformSolver;
import org.openhab.binding.ledstrip.testing.Rig;

/** Strips with no colors, and the FW1906, whose wire has other bytes than its frames. */
class WhitesAloneTest {
    private static Rig lit(String chip, String color) {
        return Rig.started("gamma=2.2 chip=" + chip).send("desk color " + color);
    }

    @ParameterizedTest
    @CsvSource({
        "ws2811-cct, 2700 K, 255, 0, 0",
        "ws2811-cct, 6500 K, 0, 255, 0",
        "ws2811-cct, 2000 K, 255, 0, 0",
        "ws2811-cct, red, 255, 0, 0",
        "ws2811-cct, blue, 0, 255, 0",
        "ws2811-cct warmLedKelvin=3000 whiteBalance=50;50;50, 3000 K, 255, 0, 0",
        "sk6812-wwa, 2000 K, 0, 0, 255",
        "sk6812-wwa, 2850 K, 255, 0, 0",
        "sk6812-wwa, 6500 K, 0, 255, 0",
        "ws2811-white, 2700 K, 255, 0, 0",
        "ws2811-white, blue, 255, 0, 0"
    })
    void aColorShowsAsItsNearestWhite(String chip, String color, int warm, int cool, int amber) {
        assertThat(lit(chip, color).led(9)).containsExactly(warm, cool, amber);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ws2811-cct", "sk6812-wwa"})
    void everyTemperatureIsAsBrightAndEachStepCooler(String chip) {
        Rig rig = lit(chip, "white");
        int cool = 0;
        for (int kelvin = 2000; kelvin <= 6500; kelvin += 100) {
            int[] led = rig.send("desk color " + kelvin + " K").led(0);
            assertThat(IntStream.of(led).sum()).as("%d K", kelvin).isBetween(254, 256);
            assertThat(led[1]).as("%d K", kelvin).isGreaterThanOrEqualTo(cool);
            cool = led[1];
        }
        assertThat(rig.send("desk color 4000 K").led(0)[1]).isBetween(100, 160);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ws2811-cct", "sk6812-wwa", "ws2811-white"})
    void theDimmersBottomIsLitAndFaint(String chip) {
        for (int kelvin = 2000; kelvin <= 6500; kelvin += 500) {
            assertThat(IntStream.of(lit(chip, kelvin + " K 1%").led(0)).sum()).isBetween(1, 3);
        }
    }

    @ParameterizedTest
    @CsvSource({"ws2811-cct, 16.5, 0.3", "sk6812-wwa, 20, 1", "ws2811-white, 16.5, 0.1", "fw1906, 18, 3"})
    void theCurrentIsLimitedByTheWhitesThatAreLit(String chip, double each, double idle) {
        Rig rig = lit(chip + " leds=100 maxCurrent=1000", "4000 K");
        assertThat(rig.shown().sum() * each / 255 + 100 * idle).isBetween(960.0, 1000.0);
    }

    /** The wire is read as that of plain RGB chips with the same pulses. */
    @ParameterizedTest
    @CsvSource({
        "fw1906, '', 1, 0102030405, 020103050400",
        "fw1906, RGBWC, 1, 0102030405, 010203040500",
        "ws2811-cct, XCW, 1, 010200, 000201",
        "sk6812-wwa, '', 1, 010203, 020103",
        "ws2811-white, '', 4, 010000020000030000040000, 010203040000"
    })
    void eachOutputGetsItsByte(String id, String order, int leds, String frame, String wire) throws Exception {
        Chip chip = ChipCatalog.builtIn().get(id);
        Waveform waveform = WaveformSolver.solve(chip, Board.PI4.clock(), leds);
        byte[] spi = new byte[waveform.frameBytes()];
        waveform.writer(chip.orderFor(order)).encode(HexFormat.of().parseHex(frame), ByteBuffer.wrap(spi));

        ColorOrder rgb = new ColorOrder("RGB");
        Chip plain = new Chip(
                id, "", "", "", rgb, chip.signal(), 5, chip.currents(), chip.whites(), chip.gamma(), Optional.empty());
        Protocol.Reader chips = new Waveform(
                        plain, wire.length() / 6, waveform.requestHertz(), waveform.realHertz(), waveform.symbols())
                .reader(rgb);
        byte[] read = new byte[wire.length() / 2];
        chips.read(spi);
        chips.copyShown(read);
        assertThat(HexFormat.of().formatHex(read)).isEqualTo(wire);
    }

    @Test
    void anOrderOfOtherOutputsIsRefused() {
        assertThatThrownBy(() -> Rig.started("chip=ws2811-cct colorOrder=GRB"))
                .hasMessageContaining("has the outputs WCX");
        assertThatThrownBy(() -> Rig.started("chip=ws2812b colorOrder=WC")).hasMessageContaining("has the outputs GRB");
    }
}
