package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;

class SetupCommandTest {
    private static final Path SHIPPED = Path.of("src/assembly/debian/ledstrip.json");

    private final StringWriter said = new StringWriter();
    private Path config;

    @BeforeEach
    void install(@TempDir Path folder) throws IOException {
        config = Files.copy(SHIPPED, folder.resolve("ledstrip.json"));
    }

    private int setUp(String options) {
        return Main.commandLine(new SetupCommand())
                .setOut(new PrintWriter(said))
                .setErr(new PrintWriter(said))
                .execute(Stream.concat(Stream.of(options.split(" ")), Stream.of("--config=" + config))
                        .toArray(String[]::new));
    }

    private List<Map<String, String>> strips() {
        return ServeFile.read(config, ChipCatalog.builtIn(), UserFolder.NONE).strips().stream()
                .map(ServeFile.Entry::parameters)
                .toList();
    }

    @Test
    void aSecondStripGetsItsOwnPortAndAChangeKeepsTheRest() {
        setUp("--server 10.0.0.2 --chip ws2812b --leds 60 --max-current 2000");
        setUp("--server 10.0.0.2 --chip sk6813 --leds 5 --id porch --device /dev/spidev1.0");
        assertThat(setUp("--server 10.0.0.3 --chip ws2812b --leds 90")).isZero();

        assertThat(strips()).hasSize(2);
        assertThat(strips().get(0))
                .isEqualTo(Map.of(
                        "device",
                        "/dev/spidev0.0",
                        "chip",
                        "ws2812b",
                        "leds",
                        "90",
                        "maxCurrent",
                        "2000",
                        "ddpPort",
                        "4048",
                        "streamSenders",
                        "10.0.0.3"));
        assertThat(strips().get(1)).containsEntry("ddpPort", "4049");
    }

    @Test
    void aFileWithItsOwnersCommentsIsKept() throws IOException {
        String own = "{\"strips\": [] /* mine */}";
        Files.writeString(config, own);

        assertThat(setUp("--server 10.0.0.2 --chip ws2812b --leds 60")).isZero();

        assertThat(config.resolveSibling("ledstrip.json.before-1")).hasContent(own);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --server= --chip ws2812b --leds 60        | --server is empty
            --server 10.0.0.2 --chip ws2821b --leds 6 | ws2812b
            --server 10.0.0.2 --chip ws2812b --leds 0 | leds
            """)
    void aMistakeChangesNothing(String options, String words) {
        assertThat(setUp(options)).isEqualTo(2);

        assertThat(said.toString()).contains(words);
        assertThat(config).hasSameTextualContentAs(SHIPPED);
    }
}
