package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.config.Gamut;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ChannelBuilder;

class OfferedChannelsTest {
    private static final List<Channel> ALL =
            channels("switch color color-temperature color-temperature-abs hue-saturation palette adaptive");

    private static List<Channel> channels(String ids) {
        return Stream.of(ids.split(" "))
                .map(id -> ChannelBuilder.create(new ChannelUID(new ThingUID("ledstrip:strip:desk"), id))
                        .build())
                .toList();
    }

    private static Optional<String> offered(List<Channel> now, String chip, String linked) {
        Gamut gamut = StripSettings.parse(Map.of("device", "virtual", "chip", chip, "leds", 3), ChipCatalog.builtIn())
                .gamut();
        return OfferedChannels.offered(now, gamut, channel -> channel.getId().equals(linked), () -> ALL)
                .map(next ->
                        next.stream().map(channel -> channel.getUID().getId()).collect(Collectors.joining(" ")));
    }

    @Test
    void aLightKeepsWhatItCanDoAndWhatIsLinked() {
        assertThat(offered(ALL, "ws2805", "")).isEmpty();
        assertThat(offered(ALL, "ws2811-cct", "")).contains("switch color-temperature color-temperature-abs adaptive");
        assertThat(offered(ALL, "ws2811-white", "")).contains("switch");
        assertThat(offered(ALL, "ws2811-white", "color")).contains("switch color");
    }

    @Test
    void anotherChipBringsTheChannelsBackInTheirPlaces() {
        assertThat(offered(channels("switch mine"), "ws2811-cct", ""))
                .contains("switch color-temperature color-temperature-abs adaptive mine");
    }
}
