package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/** Chains and universes in a {@code serve} file. */
class ServeChainsTest {
    @TempDir
    Path folder;

    private ServeFile read(String secondDevice, String chains) throws IOException {
        String json = """
                {"strips": [{"id": "a", "device": "sacn://node.test?universe=1", "chip": "ws2812b", "leds": 200},
                            {"id": "b", "device": "%s", "chip": "ws2812b", "leds": 10}],
                 "chains": [%s]}""".formatted(secondDevice, chains);
        return ServeFile.read(
                Files.writeString(folder.resolve("serve.json"), json), ChipCatalog.builtIn(), UserFolder.NONE);
    }

    @Test
    void aChainIsReadInItsOwnOrder() throws IOException {
        assertThat(read("virtual", "{\"id\": \"all\", \"strips\": [\"B\", \"a\"], \"reversed\": \"b\"}")
                        .chains()
                        .get("all"))
                .extracting(ChainSettings::strips, ChainSettings::reversed)
                .containsExactly(List.of("b", "a"), Set.of("b"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"id\": \"all\", \"strips\": [\"a\", \"c\"]}|chain 'all': Unknown strip 'c'",
                "{\"id\": \"a\", \"strips\": [\"b\"]}|used twice",
                "{\"id\": \"all\", \"strips\": [\"a\"], \"reverse\": [\"a\"]}|Did you mean 'reversed'?",
                "{\"id\": \"all\", \"strips\": [\"a\"], \"reversed\": true}|Unknown strip 'true'",
                "{\"id\": \"all\", \"strips\": []}|strips is"
            })
    void aWrongChainIsNamedWithTheCure(String chain, String message) {
        assertThatThrownBy(() -> read("virtual", chain))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void twoStripsCannotOverlapInAUniverse() throws IOException {
        assertThat(read("sacn://node.test?universe=3", "").strips()).hasSize(2);
        assertThatThrownBy(() -> read("sacn://node.test?universe=2", ""))
                .hasMessageContaining("another bus or universe");
    }
}
