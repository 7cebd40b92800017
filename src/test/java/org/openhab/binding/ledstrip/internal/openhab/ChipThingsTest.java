package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;

/** What a chip changes about a thing. */
class ChipThingsTest extends Installed {
    private static double volts(String chip, Object voltage) {
        Map<String, Object> stored = Map.of("device", "virtual", "chip", chip, "leds", 1, "voltage", voltage);
        return new StripForm(stored).settings(ChipCatalog.builtIn()).power().volts();
    }

    @Test
    void theFiveVoltsThatTheFirstReleaseFilledInYieldOnlyWhereTheyCannotBeTrue() {
        assertThat(volts("ws2815", 5.0)).isEqualTo(12);
        assertThat(volts("ws2815", 11.5)).isEqualTo(11.5);
        assertThat(volts("ws2811", 5.0)).isEqualTo(5);
        assertThat(volts("ws2811", "")).isEqualTo(12);
    }

    @Test
    void aVirtualStripWithBrightnessBitsShowsItsPicture() {
        addDesk("chip=sk9822 startup=on");
        pass(1);
        assertThat(leds()).matches("(ff[0-9a-f]{4}){10}");
    }
}
