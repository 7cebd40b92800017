package org.openhab.binding.ledstrip.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.model.geometry.Grouping;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRange;
import org.openhab.binding.ledstrip.internal.model.geometry.SegmentShape;
import org.openhab.binding.ledstrip.internal.render.pixel.Calibration;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/** Parameters as people type them, in a thing or a file. */
class SettingsTest {
    private static StripSettings with(String name, Object value) {
        Map<String, Object> parameters =
                new HashMap<>(Map.of("device", "/dev/spidev0.0", "chip", "sk6813", "leds", 60));
        parameters.put(name, value);
        return StripSettings.parse(parameters, ChipCatalog.builtIn());
    }

    @ParameterizedTest
    @CsvSource({"ws2815, '', 2.2", "gs8208, '', 1", "gs8208, 1.4, 1.4"})
    void aChipWithACurveOfItsOwnDoesNotGetOursToo(String chip, String typed, double gamma) {
        Map<String, String> parameters = Map.of("device", "virtual", "chip", chip, "leds", "1", "gamma", typed);
        assertThat(StripSettings.parse(parameters, ChipCatalog.builtIn())
                        .calibration()
                        .gamma())
                .isEqualTo(gamma);
    }

    @Test
    void theDefaultsAreTheManuals() {
        StripSettings settings = with("colorOrder", "");
        assertThat(settings.request("me"))
                .isEqualTo(new StripRequest("me", "/dev/spidev0.0", "sk6813", 60, "GRB", "auto"));
        assertThat(settings.calibration()).isEqualTo(new Calibration(2.2, 1, 1, 1, 6500));
        assertThat(settings.transition()).hasMillis(400);
        assertThat(settings.frameRate()).isEqualTo(60);
        assertThat(settings.refreshInterval()).hasSeconds(2);
        assertThat(settings.power())
                .isEqualTo(new PowerSettings(120 + 850, true, 5, Duration.ofSeconds(5), Duration.ZERO));
        assertThat(settings.startup()).isEqualTo(Startup.RESTORE);
        assertThat(settings.stream()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chip         | SK6813          | sk6813
            chip         | sk6812 mini     | sk6812-mini
            colorOrder   | rgb             | RGB
            leds         | 60.0            | 60
            leds         | ' 60 '          | 60
            gamma        | 2,4             | 2.4
            device       | spidev0.0       | /dev/spidev0.0
            board        | Pi 4            | pi4
            startup      | ON              | on
            startup      | false           | off
            whiteBalance | 100% 85% 70%    | 100,85,70
            whiteBalance | 100; 85,5; 70   | 100, 85.5, 70
            """)
    void anUntidyValueGivesTheSameAsTheCleanOne(String name, String untidy, String clean) {
        assertThat(with(name, untidy)).isEqualTo(with(name, clean));
    }

    @Test
    void valuesComeAsAnyTypeAndNamesInAnyCase() {
        assertThat(with("leds", new BigDecimal("6E+1")).leds()).isEqualTo(60);
        assertThat(with("max_current", 2000.0).power().maxMilliamps()).isEqualTo(2000);
        assertThat(with("whiteBalance", List.of(100, 80, 60)).calibration().blueShare())
                .isEqualTo(0.6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chip         | sk6831      | Did you mean 'sk6813'?
            chip         | ''          | chip is missing
            leds         | 0           | leds is 0, but must be from 1 to 16384
            leds         | 16385       | from 1 to 16384
            leds         | 60.5        | whole number
            device       | /etc/passwd | must be an SPI device
            gamma        | NaN         | not a number
            gamma        | 0           | from 0.5 to 5
            transition   | 86400001    | from 0 to 86400000
            transition   | 400ms       | with no unit
            frameRate    | Infinity    | not a number
            maxCurrent   | 5           | draw 120 mA while dark
            maxCurent    | 2000        | Did you mean 'maxCurrent'?
            LEDS         | 60          | given twice
            whiteBalance | 100,85      | three percentages
            whiteBalance | 1,0.8,0.7   | not all 1 or less
            whiteBalance | 255,200,180 | from 0 to 100
            startup      | restor      | Did you mean 'restore'?
            ddpPort      | 70000       | from 0 to 65535
            """)
    void aBadValueIsRefusedWithItsLimit(String name, String value, String message) {
        assertThatThrownBy(() -> with(name, value))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSegmentInheritsItsTransitionUnlessItHasOneEvenOfZero() {
        assertThat(SegmentSettings.parse(Map.of("range", "0-9")).transition()).isEmpty();
        assertThat(SegmentSettings.parse(Map.of("range", 5, "transition", 0, "mirror", "Yes", "grouping", "2.0")))
                .isEqualTo(new SegmentSettings(
                        new SegmentShape(LedRange.parse("5"), true, Grouping.parse("2")),
                        Optional.of(Duration.ZERO),
                        Optional.empty()));
    }
}
