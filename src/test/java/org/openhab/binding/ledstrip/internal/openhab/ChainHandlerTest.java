package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.ledstrip.internal.openhab.House.DESK;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.StringType;

/** The chain as a thing. */
class ChainHandlerTest extends Installed {
    private static final String ALL = "ledstrip:chain:all";
    private static final String SHELF = "ledstrip:strip:shelf";

    @BeforeEach
    void aChainThatIsAddedBeforeItsStrips() {
        house.add(ALL, null, Map.of("strips", List.of("shelf", DESK), "reversed", List.of(DESK)));
        assertThat(house.status(ALL)).startsWith("OFFLINE").contains("is missing");
        assertThat(house.state(ALL, "color")).isEqualTo("never reported");
        house.addStrip(SHELF, "device=virtual " + House.PLAIN);
        addDesk("");
    }

    private void showBar() {
        house.color(ALL, "0,100,100");
        house.command(ALL, "progress", new PercentType(BigDecimal.valueOf(60)));
    }

    @Test
    void itIsOneLightWithChannelsActionsAndPresets() throws Exception {
        assertThat(house.status(ALL)).isEqualTo("ONLINE NONE");
        assertThat(house.properties(ALL)).containsEntry("leds", "20");
        showBar();
        assertThat(leds()).isEqualTo(DARK.repeat(8) + RED.repeat(2));
        assertThat(house.state(ALL, "switch")).isEqualTo("OnOffType ON");
        LedStripActions actions = (LedStripActions) actionsOf(ALL);
        assertThat(actions.savePreset("Bar")).isEmpty();
        assertThat(actions.setPixels("19", "blue")).isEmpty();
        assertThat(leds()).startsWith(BLUE);
        house.command(ALL, "preset", new StringType("bar"));
        assertThat(leds()).startsWith(DARK);
        assertThat(house.state(ALL, "preset")).isEqualTo("StringType Bar");
    }

    @Test
    void aStripThatIsDisabledIsNamedByItsLabel() {
        house.disable(SHELF);
        pass(0.1);
        assertThat(house.status(ALL)).isEqualTo("ONLINE NONE Warning. The strip 'The shelf' is not running.");
        house.enable(SHELF);
        pass(0.1);
        assertThat(house.status(ALL)).isEqualTo("ONLINE NONE");
    }

    @Test
    void theFormsEntriesHaveLabelsAndADeletedStripIsNoLongerReversed() {
        String other = "ledstrip:chain:other";
        house.add(
                other,
                null,
                Map.of(
                        "strips", List.of(ChainHandler.entryFor(DESK, "Desk, left (old)")),
                        "reversed", List.of(DESK, "ledstrip:strip:deleted")));
        pass(0.1);
        assertThat(house.status(other)).isEqualTo("ONLINE NONE");
        house.color(other, "0,100,100");
        house.command(other, "progress", new PercentType(BigDecimal.valueOf(20)));
        assertThat(leds()).isEqualTo(DARK.repeat(8) + RED.repeat(2));
    }

    @Test
    void aWrongParameterIsNamedAndCanBeMended() {
        house.save(ALL, "strips=" + House.LEFT);
        assertThat(house.status(ALL)).startsWith("OFFLINE CONFIGURATION_ERROR").contains("whole strips");
        house.save(ALL, "strips=shelf");
        assertThat(house.status(ALL)).contains("Reversed Strips has 'The desk'");
        house.save(ALL, "strips=desk");
        showBar();
        assertThat(leds()).isEqualTo(DARK.repeat(4) + RED.repeat(6));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onceItIsGoneItsStripsShowTheLookAlongThemselvesAndNothingOfItIsStored(boolean inUi) {
        showBar();
        stopBinding();
        startBinding();
        assertThat(leds()).isEqualTo(DARK.repeat(8) + RED.repeat(2));
        if (inUi) {
            house.removeInUi(ALL);
        } else {
            house.deleteFromFile(ALL);
        }
        pass(700);
        assertThat(leds()).isEqualTo(RED.repeat(6) + DARK.repeat(4));
        assertThat(house.stored).containsOnlyKeys(DESK, SHELF);
    }
}
