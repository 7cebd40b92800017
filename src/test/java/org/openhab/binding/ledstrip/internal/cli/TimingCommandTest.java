package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingCommandTest {
    private static CliRun timing(String arguments) {
        return CliRun.of(new TimingCommand(), arguments.split(" "));
    }

    @Test
    void printsWhatTheManualShows() throws Exception {
        CliRun run = timing("--chip sk6813 --board pi4 --leds 300");
        assertThat(run.exit()).isZero();
        assertThat(Files.readString(Path.of("docs/performance.md")))
                .containsIgnoringNewLines("timing --chip sk6813 --board pi4 --leds 300\n" + run.out() + "```");
    }

    @Test
    void jsonHasEachPulseBesideItsWindow() {
        // 200 MHz / 32 is 160 ns a bit; 300 us of it are 234.4 bytes.
        assertThat(JsonParser.parseString(
                        timing("--chip SK6813 --board Pi5 --leds 100.0 --json").out()))
                .isEqualTo(JsonParser.parseString("""
                        {"chip": "sk6813", "board": "pi5", "leds": 100, "bufferBytes": 65536,
                         "parentHertz": 200000000, "requestHertz": 6250000, "clockHertz": 6250000,
                         "zeroPattern": "11000000", "onePattern": "11111000", "pulses": [
                          {"name": "T0H", "nanos": 320, "minNanos": 200, "maxNanos": 400, "marginNanos": 80},
                          {"name": "T0L", "nanos": 960, "minNanos": 800, "maxNanos": null, "marginNanos": 160},
                          {"name": "T1H", "nanos": 800, "minNanos": 650, "maxNanos": 1000, "marginNanos": 150},
                          {"name": "T1L", "nanos": 480, "minNanos": 200, "maxNanos": null, "marginNanos": 280},
                          {"name": "period", "nanos": 1280, "minNanos": 1200, "maxNanos": 1850, "marginNanos": 80}],
                         "marginNanos": 80, "resetMicros": 300.8, "frameBytes": 2870, "maxFrameRate": 272.21,
                         "notes": []}
                        """));
    }

    @Test
    void saysWhenTheDefaultBufferWouldNotDo() {
        assertThat(timing("--chip sk6812-side --board pi4 --leds 340").out()).contains("4096 bytes only 320 LEDs fit");
        assertThat(timing("--chip sk6813 --board pi5 --leds 300 --buffer 4096").out())
                .contains("1 is 1110")
                .doesNotContain("default");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --chip sk6831 --board pi4                             | Did you mean 'sk6813'?
            --chip sk6813 --board auto                            | Use one of: pi1, pi3, pi4, pi5.
            --chip sk6813                                         | --board
            --chip sk6813 --board pi4 --leds 0                    | --leds is 0, but must be from 1 to 16384.
            --chip sk6812-side --board pi4 --leds 340 --buffer 4096 | need 4352 bytes, but the buffer holds 4096
            --chip apa102 --board pi4 --leds 1007 --buffer 4096   | use at most 1006 LEDs
            --chip sk6813 --board pi4 --spi-clock 4               | has no clock line
            --chip sk6813 --board pi4 --leds 6000 --buffer 100000 | at most 65532 in one piece
            """)
    void aBadRequestIsExplainedOnStderr(String arguments, String message) {
        CliRun run = timing(arguments);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message);
    }

    @Test
    void aClockedChipHasAClockAndNoPulses() {
        // 500 MHz / 64 is the fastest that is not above 8 MHz.
        assertThat(timing("--chip sk9822 --board pi4 --spi-clock 8").out())
                .contains("7.813 MHz", "252 bytes")
                .doesNotContain("T0H");
    }
}
