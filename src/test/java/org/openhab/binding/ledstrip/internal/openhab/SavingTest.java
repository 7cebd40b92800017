package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.ledstrip.internal.openhab.House.DESK;
import static org.openhab.binding.ledstrip.internal.openhab.House.LEFT;

import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.text.Language;
import org.openhab.binding.ledstrip.internal.text.Message;

/** What a thing's page shows while a user fills in its form. */
class SavingTest extends Installed {
    @Test
    void anUnfinishedFormGetsItsNextStepInWords() {
        house.addStrip(DESK, "device=network");
        assertThat(house.status(DESK))
                .isEqualTo(
                        "OFFLINE CONFIGURATION_PENDING Choose the LED Chip and enter the number of LEDs in the thing's settings, then save.");
        house.save(DESK, House.PLAIN);
        assertThat(house.status(DESK))
                .startsWith("OFFLINE CONFIGURATION_PENDING")
                .contains("Network Address");
        house.save(DESK, "device=virtual");
        pass(1);
        assertThat(house.status(DESK)).isEqualTo("ONLINE NONE");
    }

    @Test
    void aSaveOfEitherKindNeverPassesThroughUnknown() {
        addDesk("");
        house.addSegment(LEFT, "range=0-4");
        house.events.clear();
        house.save(DESK, "leds=20");
        pass(5);
        house.handler(DESK).handleConfigurationUpdate(Map.of());
        pass(5);
        assertThat(house.events).contains(DESK + " ONLINE").noneMatch(event -> event.endsWith("UNKNOWN"));
    }

    @ParameterizedTest
    @ValueSource(strings = {DESK, LEFT})
    void theStatusIsToldAgainOnceThePageHasReloaded(String uid) {
        addDesk("");
        house.addSegment(LEFT, "range=0-4");
        pass(5);
        house.save(uid, "transition=-1");
        pass(1);
        house.events.clear();
        pass(60);
        assertThat(house.events).containsOnlyOnce(uid + " OFFLINE");
    }

    @Test
    void aStripGoesOnWithItsLastGoodParametersAndShowsNoOldProperties() {
        addDesk("");
        house.save(DESK, "chip=foo");
        house.color(DESK, "0,100,100");
        assertThat(leds()).isEqualTo(RED.repeat(10));
        assertThat(house.status(DESK)).startsWith("OFFLINE CONFIGURATION_ERROR").contains("'foo'");
        assertThat(house.properties(DESK)).isEmpty();

        house.save(DESK, "chip=sk6813");
        pass(1);
        assertThat(house.status(DESK)).isEqualTo("ONLINE NONE");
        assertThat(house.properties(DESK)).containsKey("spiClock");
    }

    @Test
    void aSentenceThatNamesAParameterIsTranslatedAndHasItsLabel() {
        house.speak(Locale.GERMAN);
        addDesk("whiteBalance=gamma");
        assertThat(house.status(DESK)).contains("Falscher Parameter. Ein Teil von Weißabgleich");
    }

    @Test
    void everyParameterIsNamedByItsLabel() {
        for (String type : new String[] {"strip", "segment"}) {
            Descriptions.parameters(type)
                    .forEach(parameter -> assertThat(services.wording()
                                    .withLabels(
                                            Message.joined(parameter.getAttribute("name"), " is 0, but"),
                                            Language.ENGLISH))
                            .isEqualTo(Descriptions.child(parameter, "label") + " is 0, but"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "leds=0 | Wrong parameter. LEDs is 0, but",
                "maxCurrent=1 | Wrong parameter. Current Limit is 1 mA",
                "whiteBalance=gamma | A part of White Balance is 'gamma'",
                "chip=maxCurrent | Unknown chip 'maxCurrent'",
                "chip=ws2812x | Did you mean 'ws2812b'?",
                "maxCurent=1 | , colorOrder,",
                "chip=<b>x</b> | '&lt;b>x&lt;/b>'"
            })
    void aStatusHasLabelsAndLeavesWhatWasTypedAsText(String parameter, String words) {
        addDesk(parameter);
        assertThat(house.status(DESK)).contains(words);
    }
}
