package org.openhab.binding.ledstrip.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.input.stream.StreamInput;
import org.openhab.binding.ledstrip.internal.input.stream.StreamSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/** The parameters for incoming streams. Nothing here opens a socket. */
class StreamParametersTest {
    private static Optional<StreamSettings> parse(String typed) {
        Map<String, String> parameters = new HashMap<>(Map.of("device", "virtual", "chip", "ws2812b", "leds", "171"));
        Stream.of(typed.split(" ")).map(pair -> pair.split("=", 2)).forEach(pair -> parameters.put(pair[0], pair[1]));
        return StripSettings.parse(parameters, ChipCatalog.builtIn()).stream();
    }

    @Test
    void allProtocolsAreOffUntilAUniverseOrPortIsGiven() {
        assertThat(parse("sacnPort=5568 artnetPort=6454 ddpPort=0 wledPort=0 artnetUniverse= streamAddress=?"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "ddpPort=4048 chip=sk6812-rgbw, DDP, 4048, 0, 0",
        "ddpPort=4048 streamFormat=RGBW, DDP, 4048, 0, 4",
        "sacnUniverse=7, SACN, 5568, 7, 3",
        "sacnUniverse=7 sacnPort=15568 chip=sk6812-rgbw, SACN, 15568, 7, 4",
        "artnetUniverse=0 chip=sk6812-rgbw streamFormat=rgb, ARTNET, 6454, 0, 3",
        "wledPort=21324, WLED, 21324, 0, 0"
    })
    void anInputIsRead(String typed, StreamCodec codec, int port, int universe, int bytesPerLed) {
        assertThat(parse(typed).orElseThrow().inputs())
                .containsExactly(new StreamInput(
                        codec, port, universe, bytesPerLed, 0, codec == StreamCodec.SACN && bytesPerLed == 4));
    }

    @Test
    void theSendersGuardEveryProtocol() {
        assertThat(parse("sacnUniverse=1 streamAddress=127.0.0.1 streamSenders=10.0.0.0/8"))
                .hasValueSatisfying(settings -> assertThat(settings.senders()).containsExactly("10.0.0.0/8"));
    }

    @ParameterizedTest
    @CsvSource({
        "sacnUniverse=0, from 1 to 63999",
        "sacnUniverse=63999, Start at 63998 or lower",
        "artnetUniverse=-1, from 0 to 32767",
        "universeSize=500, 'must be auto, 510 or 512'",
        "streamFormat=rgbww, Did you mean 'rgbw'?",
        "wledPort=1 streamSenders=10.*, streamSenders has '10.*'",
        "wledPort=1 streamSenders=10.0.0.1 ddpSenders=10.0.0.2, ddpSenders is now called 'streamSenders'",
        "ddp_address=127.0.0.1, ddpAddress is now called 'streamAddress'"
    })
    void aWrongOneIsRefusedWithTheCure(String typed, String cure) {
        assertThatThrownBy(() -> parse(typed))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cure);
    }
}
