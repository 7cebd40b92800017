package org.openhab.binding.ledstrip.internal.output.spi.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.testing.Pulses;
import org.openhab.binding.ledstrip.testing.Seeded;

class WaveformSolverTest {
    private static final SpiClock PI4 = Strips.clock("pi4");

    /** The figures come from a separate search over every divider and pattern. */
    @ParameterizedTest
    @CsvSource({
        "sk6813, 80, 40",
        "sk6813-05, 80, 40",
        "sk6812-side, 138, 138",
        "sk6812-mini, 138, 138",
        "sk6805-mini, 138, 138",
        "sk6812-ec20, 80, 70",
        "sk6805-ec20, 80, 70",
        "sk6812, 36, 36",
        "sk6812-rgbw, 36, 36",
        "ws2811, 30, 30",
        "ws2812b, 10, 10",
        "ws2812b-v5, 40, 40",
        "ws2812c, 76, 76",
        "ws2813, 20, 20",
        "ws2813b-v5, 30, 30",
        "ws2813-rgbw, 40, 40",
        "ws2814, 30, 30",
        "ws2814a, 30, 30",
        "ws2805, 30, 30",
        "ws2815, 76, 76",
        "ws2815b, 50, 50",
        "ws2818, 108, 108",
        "ws2818b, 40, 40",
        "sm16703, 40, 40",
        "gs8208, 38, 38",
    })
    void theWorstBoardHasTheBestMarginThereIs(String id, double withRoom, double withFourBits) throws Exception {
        Chip chip = Strips.chip(id);
        double worstWithRoom = Double.MAX_VALUE;
        double worstWithFourBits = Double.MAX_VALUE;
        for (String board : Strips.BOARDS) {
            Waveform roomy = WaveformSolver.solve(chip, Strips.clock(board), 200, 65532);
            Waveform tight = WaveformSolver.solve(chip, Strips.clock(board), 180, 4096);
            assertThat(tight.symbols().bits()).isEqualTo(4);
            assertThat(roomy.marginNanos())
                    .isCloseTo(Strips.measure(roomy, board).marginNanos(), within(1e-6));
            worstWithRoom = Math.min(worstWithRoom, Strips.measure(roomy, board).marginNanos());
            worstWithFourBits =
                    Math.min(worstWithFourBits, Strips.measure(tight, board).marginNanos());
        }
        assertThat(worstWithRoom).isCloseTo(withRoom, within(0.01));
        assertThat(worstWithFourBits).isCloseTo(withFourBits, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "2400000, 100, 110, -24, -98, 26, -24", // rpi_ws281x, diozero
        "3000000, 1000, 1100, 20, 30, -230, 60", // Hyperion's SK6812
        "3200000, 1000, 1100, -20, 90, -190, 50", // pi4j-drivers
        "6400000, 11000000, 11110000, -10, 90, -190, 60" // Adafruit NeoPixel SPI
    })
    void everyPeersFixedWaveformIsOutOfSpecOnSomeChip(
            int hertz, String zero, String one, double sk6813, double side, double mini, double ec20) {
        byte[] spi = Pulses.spi(Pulses.spell(zero, one, (byte) 0x35, (byte) 0xCA));
        List<Double> worst = Stream.of("sk6813", "sk6812-side", "sk6812-mini", "sk6812-ec20")
                .map(chip -> Pulses.PARENT_HERTZ.values().stream()
                        .mapToDouble(parent -> Pulses.measure(chip, Pulses.realHertz(parent, hertz), spi)
                                .marginNanos())
                        .min()
                        .orElseThrow())
                .map(margin -> (double) Math.round(margin))
                .toList();
        assertThat(worst).containsExactly(sk6813, side, mini, ec20).anyMatch(margin -> margin < 0);
    }

    @Test
    void everyRgbChipShows1024LedsThirtyTimesASecondOnEveryBoard() throws Exception {
        for (Chip chip : Strips.oneWireChips()) {
            for (String board : chip.colorOrder().channels() == 3 ? Strips.BOARDS : List.<String>of()) {
                for (int buffer : new int[] {16384, 65532}) {
                    Waveform waveform = WaveformSolver.solve(chip, Strips.clock(board), 1024, buffer);
                    double seconds = waveform.frameBytes()
                            * 8
                            / Pulses.realHertz(Pulses.PARENT_HERTZ.get(board), waveform.requestHertz());
                    assertThat(seconds).as("%s on %s", chip.id(), board).isLessThanOrEqualTo(1 / 30.0);
                    assertThat(waveform.maxFrameRate()).isCloseTo(1 / seconds, within(1e-6));
                }
            }
        }
    }

    @Test
    void everyChipIsWellInsideEachOfItsSheetsOnEveryBoardWithAnyBuffer() throws Exception {
        for (Chip chip : Strips.oneWireChips()) {
            assertThat(chip.source()).as(chip.id()).containsPattern("revision");
            for (String board : Strips.BOARDS) {
                for (int buffer : new int[] {4096, 65532}) {
                    Waveform waveform = WaveformSolver.solve(chip, Strips.clock(board), 180, buffer);
                    assertThat(Strips.measure(waveform, board).marginNanos())
                            .as("%s on %s", chip.id(), board)
                            // A Pi 1's clock has no step that lies further inside the FW1906's 80 ns for a 0.
                            .isGreaterThan("fw1906 pi1".equals(chip.id() + " " + board) ? 7.999 : 9.999);
                }
            }
        }
    }

    @Test
    void ofEqualMarginsTheShorterSymbolsWin() {
        Waveform side = WaveformSolver.solve(Strips.chip("sk6812-side"), PI4, 10);
        assertThat(side.symbols()).isEqualTo(new Symbols(4, 1, 2));
        assertThat(side.requestHertz()).isEqualTo(3_333_334);
    }

    @Test
    void threeBitSymbolsServeOnlyWhereNothingElseFits() throws Exception {
        Chip mini = Strips.chip("sk6812-mini");
        assertThat(WaveformSolver.solve(mini, PI4, 320, 4096).symbols().bits()).isEqualTo(4);
        for (String board : Strips.BOARDS) {
            Waveform waveform = WaveformSolver.solve(mini, Strips.clock(board), 400, 4096);
            assertThat(waveform.symbols().bits()).isEqualTo(3);
            assertThat(Strips.measure(waveform, board).marginNanos()).isCloseTo(50, within(0.01));
        }
        // Three bits would have the wider margin here.
        assertThat(WaveformSolver.solve(Strips.chipAround(400, 800, 800, 400, 80), PI4, 200, 4096)
                        .symbols()
                        .bits())
                .isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sk6812-side", "sk6813", "sk6812-ec20"})
    void threeBitSymbolsWithNoMarginAreRefusedWithTheBytesNeeded(String id) throws Exception {
        for (String board : Strips.BOARDS) {
            Chip chip = Strips.chip(id);
            SpiClock clock = Strips.clock(board);
            FrameTooLargeException refusal = catchThrowableOfType(
                    FrameTooLargeException.class, () -> WaveformSolver.solve(chip, clock, 340, 4096));
            assertThat(refusal.bytesNeeded()).isBetween(340 * 12 + 220, 340 * 12 + 260);
            assertThat(refusal).hasMessageContainingAll("340 LEDs", "4096", refusal.bytesNeeded() + " bytes");
            assertThat(WaveformSolver.solve(chip, clock, 340, refusal.bytesNeeded())
                            .frameBytes())
                    .isEqualTo(refusal.bytesNeeded());
            assertThatThrownBy(() -> WaveformSolver.solve(chip, clock, 340, refusal.bytesNeeded() - 1))
                    .isInstanceOf(FrameTooLargeException.class);
            assertThat(WaveformSolver.solve(chip, clock, refusal.mostLeds(), 4096)
                            .marginNanos())
                    .isGreaterThan(35);
            assertThatThrownBy(() -> WaveformSolver.solve(chip, clock, refusal.mostLeds() + 1, 4096))
                    .isInstanceOf(FrameTooLargeException.class);
        }
    }

    @Test
    void aBufferSmallerThanTheResetsHoldsNoLed() {
        assertThat(catchThrowableOfType(
                                FrameTooLargeException.class,
                                () -> WaveformSolver.solve(Strips.chip("sk6813"), PI4, 1, 64))
                        .mostLeds())
                .isZero();
    }

    @Test
    void anUnknownBoardIsTakenToMakeTheClockThatItIsAskedFor() {
        Waveform waveform = WaveformSolver.solve(Strips.chip("sk6813"), SpiClock.EXACT, 1);
        assertThat(waveform.realHertz()).isEqualTo(waveform.requestHertz());
        assertThat(Pulses.measure("sk6813", waveform.requestHertz(), Strips.encode(waveform, new byte[] {1, 2, 3}))
                        .marginNanos())
                .isCloseTo(80, within(0.01));
    }

    @Test
    void theRealClockIsTheKernelsForAnyRequest() {
        Seeded.forAll(500, random -> {
            long parent = 100_000_000L + random.nextInt(900_000_000);
            int request = 500_000 + random.nextInt(20_000_000);
            assertThat(new SpiClock(parent).realHertz(request)).isEqualTo(Pulses.realHertz(parent, request));
        });
    }

    @Test
    void aSlowChipWithALongResetGetsBoth() {
        Waveform waveform = WaveformSolver.solve(Strips.chipAround(500, 2000, 1200, 1300, 1000), PI4, 1);
        assertThat(waveform.marginNanos()).isPositive();
        assertThat(waveform.nanos(waveform.symbols().bits())).isBetween(2200.0, 2800.0);
        assertThat(waveform.resetNanos()).isBetween(1_020_000.0, 1_025_000.0);
    }

    @Test
    void windowsThatNoClockMeetsAreRefused() {
        assertThatThrownBy(() -> WaveformSolver.solve(Strips.chipAround(300, 300, 900, 900, 80), PI4, 1))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("mine", "Check the chip file");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, -1, Limits.LEDS + 1, Integer.MAX_VALUE})
    void anLedCountOutOfRangeIsRefused(int leds) {
        assertThatThrownBy(() -> WaveformSolver.solve(Strips.chip("sk6813"), PI4, leds))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("leds is " + leds + ", but must be from 1 to 16384.");
    }
}
