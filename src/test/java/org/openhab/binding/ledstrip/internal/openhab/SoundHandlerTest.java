package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.core.library.types.OnOffType;

/** The sound thing, with the demo's music. */
class SoundHandlerTest extends Installed {
    private static final String MUSIC = "ledstrip:sound:music";

    @Test
    void itsChannelsFollowTheMusicUntilListenIsOff() {
        house.add(MUSIC, null, Map.of("source", "demo"));
        pass(8);
        assertThat(house.status(MUSIC)).isEqualTo("ONLINE NONE");
        assertThat(house.state(MUSIC, "playing")).isEqualTo("OnOffType ON");
        assertThat(house.state(MUSIC, "tempo")).matches("DecimalType (119|120|121)");
        house.command(MUSIC, "listen", OnOffType.OFF);
        house.save(MUSIC, "delay=100");
        pass(5);
        assertThat(house.state(MUSIC, "listen")).isEqualTo("OnOffType OFF");
        assertThat(house.state(MUSIC, "playing")).isEqualTo("OnOffType OFF");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "delay | 0 | Source is missing",
                "source | pipe: | pipe:PATH",
                "source | wled://a:99999 | an address and a port",
            })
    void aWrongParameterIsAStatusWithItsCure(String name, String value, String cure) {
        house.add(MUSIC, null, Map.of(name, value));
        assertThat(house.status(MUSIC))
                .startsWith("OFFLINE CONFIGURATION_ERROR")
                .containsIgnoringCase(cure);
    }
}
