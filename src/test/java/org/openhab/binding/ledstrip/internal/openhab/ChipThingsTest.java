package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What a chip changes about a thing. */
class ChipThingsTest extends Installed {
    @Test
    void aVirtualStripWithBrightnessBitsShowsItsPicture() {
        addDesk("chip=sk9822 startup=on");
        pass(1);
        assertThat(leds()).matches("(ff[0-9a-f]{4}){10}");
    }
}
