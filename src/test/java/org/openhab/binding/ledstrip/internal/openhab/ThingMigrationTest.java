package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.testing.Log;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.ManagedThingProvider;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;

/** Strips that an earlier release stored. */
class ThingMigrationTest extends Installed {
    private static Thing stored(String version, Map<String, Object> parameters) {
        Configuration configuration = new Configuration(parameters);
        return Partial.of(Thing.class, new Object() {
            ThingUID getUID() {
                return new ThingUID(House.DESK);
            }

            ThingTypeUID getThingTypeUID() {
                return ThingTypes.STRIP;
            }

            Map<String, String> getProperties() {
                return version == null ? Map.of() : Map.of("thingTypeVersion", version);
            }

            Configuration getConfiguration() {
                return configuration;
            }
        });
    }

    /** What is stored once the binding has started. */
    private Map<String, Object> after(String version, Map<String, Object> parameters) {
        Map<String, Object> kept = new HashMap<>(parameters);
        new HandlerFactory(services, new ManagedThingProvider(house.storage()) {
            @Override
            public Collection<Thing> getAll() {
                return List.of(stored(version, parameters));
            }

            @Override
            public Thing update(Thing thing) {
                kept.clear();
                kept.putAll(thing.getConfiguration().getProperties());
                return thing;
            }
        });
        return kept;
    }

    @ParameterizedTest
    @CsvSource({
        ",ws2815,5.0,false",
        "1,WS2815,5,false",
        "1,ws2815,11.5,true",
        "1,ws2811,5,true",
        "1,gone,5,true",
        "2,ws2815,5,true"
    })
    void theFiveVoltsThatTheFormFilledInGoOnceAndOnlyWhereTheyCannotBeTrue(
            String version, String chip, BigDecimal volts, boolean stays) {
        assertThat(after(version, Map.of("chip", chip, "voltage", volts)))
                .isEqualTo(stays ? Map.of("chip", chip, "voltage", volts) : Map.of("chip", chip));
    }

    @Test
    void fiveVoltsMeanFiveOnEveryChip() {
        addDesk("chip=ws2815 voltage=5");
        assertThat(services.settingsOf(house.handler(House.DESK).getThing())
                        .power()
                        .volts())
                .isEqualTo(5);
    }

    @Test
    void aFilterMovesToItsNewName() {
        assertThat(after(
                        null,
                        Map.of(
                                "ddpAddress",
                                "127.0.0.1",
                                "ddp_senders",
                                "10.0.0.0/8",
                                "streamSenders",
                                " ",
                                "leds",
                                "9")))
                .isEqualTo(Map.of("streamAddress", "127.0.0.1", "streamSenders", "10.0.0.0/8", "leds", "9"));
        assertThat(after("1", Map.of("ddpAddress", "", "ddpSenders", "10.0.0.1", "streamSenders", "10.0.0.1")))
                .isEqualTo(Map.of("streamSenders", "10.0.0.1"));
    }

    @Test
    void ofTwoFiltersThatDifferTheNewerStaysAndTheLogHasTheOther() {
        assertThat(after("1", Map.of("ddpSenders", "10.0.0.1", "streamSenders", "10.0.0.2")))
                .isEqualTo(Map.of("streamSenders", "10.0.0.2"));
        assertThat(Log.takeWarnings()).singleElement().asString().contains("ddpSenders '10.0.0.1'");
    }

    @Test
    void aThingFromAFileIsRefusedWithTheNewName() {
        addDesk("ddpSenders=10.0.0.1");
        assertThat(house.status(House.DESK))
                .startsWith("OFFLINE CONFIGURATION_ERROR")
                .contains("ddpSenders is now called 'streamSenders'");
    }
}
