package org.openhab.binding.ledstrip.internal.output.spi.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.testing.Pulses;

/** The lines here are spelt out by the test at 10 MHz, so that one character is 100 ns. */
class DecoderTest {
    private static final String RESET = "0".repeat(801);
    private static final String ZERO = bit(3, 9);
    private static final String ONE = bit(8, 4);

    private static String bit(int high, int low) {
        return "1".repeat(high) + "0".repeat(low);
    }

    private static String spell(String hex) {
        return Pulses.spell(ZERO, ONE, HexFormat.of().parseHex(hex));
    }

    private static PulseDecoder twoLeds(String chip) {
        return new PulseDecoder(
                new Waveform(Strips.chip(chip), 2, 10_000_000, 1e7, new Symbols(4, 1, 3)), new ColorOrder("GRB"));
    }

    private static String shownAfter(String... transfers) throws PulseException {
        PulseDecoder chain = twoLeds("sk6813");
        for (String line : transfers) {
            chain.read(Pulses.spi(line));
        }
        byte[] shown = new byte[6];
        chain.copyShown(shown);
        return HexFormat.of().formatHex(shown);
    }

    @Test
    void eachLedKeepsItsBitsAndTheRestFallOffTheEnd() throws Exception {
        assertThat(shownAfter(RESET + spell("112233445566778899") + RESET)).isEqualTo("221133554466");
    }

    @Test
    void anLedThatGetsTooFewBitsKeepsItsColour() throws Exception {
        assertThat(shownAfter(
                        RESET + spell("112233445566") + RESET, RESET + spell("aabbccddee") + ONE.repeat(7) + RESET))
                .isEqualTo("bbaacc554466");
    }

    @Test
    void aPauseInsideAFrameLatchesHalfOfItAndStartsAgain() throws Exception {
        assertThat(shownAfter(RESET + spell("112233") + RESET + spell("445566") + RESET))
                .isEqualTo("554466000000");
    }

    @Test
    void pulsesOnTheEdgesOfTheirWindowsAreRead() throws Exception {
        String fourBits = bit(2, 10) + bit(4, 8) + bit(10, 2) + bit(7, 11);
        assertThat(shownAfter(RESET + fourBits.repeat(6) + RESET)).isEqualTo("333333000000");
    }

    @ParameterizedTest
    @CsvSource({
        "1, 11, T0H is 100 ns, 200-400", "5, 9, T0H is 500 ns, 200-400", "6, 9, T0H is 600 ns, 200-400",
        "11, 3, T1H is 1100 ns, 650-1000", "4, 7, T0L is 700 ns, 800 or more", "10, 1, T1L is 100 ns, 200 or more",
        "3, 8, period is 1100 ns, 1200-1850", "8, 11, period is 1900 ns, 1200-1850",
                "3, 800, period is 80300 ns, 1200-1850"
    })
    void aPulseOutsideItsWindowIsAFault(int high, int low, String pulse, String window) {
        assertThatThrownBy(() -> shownAfter(RESET + spell("000000") + bit(high, low) + ZERO + RESET))
                .isInstanceOf(PulseException.class)
                .hasMessage("At LED 1, " + pulse + ", but sk6813 takes " + window + " ns.");
    }

    @Test
    void aTransferNeedsAResetAtBothEnds() {
        assertThatThrownBy(() -> shownAfter(RESET.substring(1) + spell("112233") + RESET))
                .hasMessageContaining("starts with no reset");
        assertThatThrownBy(() -> shownAfter(RESET + spell("112233") + "0".repeat(700)))
                .hasMessageContaining("ends with no reset");
    }

    @Test
    void oneChipsWaveformIsAFaultOnAnother() {
        byte[] spi = Pulses.spi(RESET + spell("ff0000") + RESET);
        assertThatThrownBy(() -> twoLeds("sk6812-side").read(spi)).hasMessageContaining("T1H is 800 ns");
    }
}
