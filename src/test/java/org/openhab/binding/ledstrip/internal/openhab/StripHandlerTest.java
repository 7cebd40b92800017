package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.openhab.binding.ledstrip.internal.openhab.House.DESK;
import static org.openhab.binding.ledstrip.internal.openhab.House.LEFT;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.testing.Log;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.type.AutoUpdatePolicy;
import org.openhab.core.types.RefreshType;

class StripHandlerTest extends Installed {
    @Test
    void aColourReachesTheLedsAndEveryChannelReportsInItsOwnType() {
        addDesk("");
        house.color(DESK, "120,100,100");
        pass(2);

        assertThat(house.status(DESK)).isEqualTo("ONLINE NONE");
        assertThat(leds()).isEqualTo(GREEN.repeat(10));
        assertThat(house.state(DESK, "color")).isEqualTo("HSBType 120,100,100");
        assertThat(house.state(DESK, "color-temperature-abs")).isEqualTo("UnDefType UNDEF");
        assertThat(house.state(DESK, "effect")).isEqualTo("StringType none");
        assertThat(house.state(DESK, "effect-speed")).isEqualTo("PercentType 50");
        assertThat(house.state(DESK, "current")).matches("QuantityType [\\d.]+ mA");
        assertThat(house.state(DESK, "power")).matches("QuantityType [\\d.]+ W");
        assertThat(house.state(DESK, "supply")).isEqualTo("OnOffType ON");
        assertThat(house.state(DESK, "live")).isEqualTo("OnOffType OFF");
    }

    @Test
    void dimmerAndSwitchCommandsWorkOnTheColourChannel() {
        addDesk("");
        house.color(DESK, "0,100,100");
        house.command(DESK, "color", new PercentType(new BigDecimal(40)));
        house.command(DESK, "color", OnOffType.OFF);
        assertThat(house.state(DESK, "color")).isEqualTo("HSBType 0,100,0");

        house.command(DESK, "color", OnOffType.ON);
        assertThat(house.state(DESK, "color")).isEqualTo("HSBType 0,100,40");
        assertThat(leds()).isEqualTo("660000".repeat(10));
    }

    @ParameterizedTest
    @ValueSource(strings = {DESK, LEFT})
    void theSwitchAndTheBrightnessAreTheColourChannelsAndKeepAnEffect(String uid) {
        addDesk("");
        house.addSegment(LEFT, "range=0-4");
        house.command(uid, "effect", new StringType("rainbow"));
        house.command(uid, "brightness", new PercentType(new BigDecimal(40)));
        house.command(uid, "switch", OnOffType.OFF);
        pass(0.1);
        assertThat(house.state(uid, "brightness")).isEqualTo("PercentType 0");
        assertThat(house.state(uid, "switch")).isEqualTo("OnOffType OFF");
        house.command(uid, "switch", OnOffType.ON);
        pass(0.1);
        assertThat(house.state(uid, "switch")).isEqualTo("OnOffType ON");
        assertThat(house.state(uid, "brightness")).isEqualTo("PercentType 40");
        assertThat(house.state(uid, "color")).endsWith(",40");
        assertThat(house.state(uid, "effect")).isEqualTo("StringType rainbow");
    }

    @Test
    void liveSwitchedOnWithNoStreamChangesAndFallsBack() {
        addDesk("");
        house.events.clear();
        house.command(DESK, "live", OnOffType.ON);
        pass(2);
        assertThat(house.events)
                .filteredOn(event -> event.contains(":live"))
                .endsWith(DESK + ":live ON", DESK + ":live OFF");
    }

    @Test
    void aDarkColourTurnsTheLightOffAtAnyPaceButOnHueSaturationOnlyTints() {
        addDesk("");
        house.command(DESK, "color", OnOffType.ON);
        house.color(DESK, "0,100,0");
        assertThat(leds()).isEqualTo(DARK.repeat(10));
        house.command(DESK, "hue-saturation", new HSBType("120,100,100"));
        assertThat(leds()).isEqualTo(DARK.repeat(10));
        house.command(DESK, "color", OnOffType.ON);
        assertThat(leds()).isEqualTo(GREEN.repeat(10));
        house.command(DESK, "hue-saturation", new HSBType("0,100,0"));
        assertThat(leds()).isEqualTo(RED.repeat(10));
        assertThat(house.state(DESK, "hue-saturation")).isEqualTo("HSBType 0,100,100");
    }

    @ParameterizedTest
    @CsvSource({"400 mired, 2500 K", "3000 K, 3000 K", "9000 K, 6500 K"})
    void aColourTemperatureComesInKelvinOrMired(String command, String state) {
        addDesk("");
        house.command(DESK, "color-temperature-abs", new QuantityType<>(command));
        assertThat(house.state(DESK, "color-temperature-abs")).isEqualTo("QuantityType " + state);
    }

    @Test
    void aRefusedCommandIsOneLogLineAndTheItemIsToldWhatHolds() {
        addDesk("");
        house.forgetStates();
        house.command(DESK, "effect", new StringType("rainbw"));

        assertThat(Log.takeWarnings()).singleElement().asString().contains(DESK + ":effect", "Did you mean 'rainbow'?");
        assertThat(house.state(DESK, "effect")).isEqualTo("StringType none");
    }

    @Test
    void tappingAHeadingInTheListOfEffectsChangesNothingAndLogsNothing() {
        addDesk("");
        house.command(DESK, "effect", new StringType("fire"));
        house.command(DESK, "effect", new StringType("REFRESH"));

        assertThat(Log.takeWarnings()).isEmpty();
        assertThat(house.state(DESK, "effect")).isEqualTo("StringType fire");
    }

    @Test
    void linkingAnItemToAStripThatCannotStartLogsNothing() {
        addDesk("leds=0");
        house.command(DESK, "color", RefreshType.REFRESH);
        assertThat(Log.takeWarnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "leds=0 | from 1 to 16384",
                "chip=sk6831 | Did you mean 'sk6813'?",
                "device=/etc/passwd | such as /dev/spidev0.0, virtual, or awa:/dev/ttyACM0",
                "maxCurent=500 | Did you mean 'maxCurrent'?",
                "chip=[a,{0},b] | '[a,{0},b]'"
            })
    void aWrongParameterIsOfflineWithOurWholeMessage(String parameter, String words) {
        addDesk(parameter);
        assertThat(house.status(DESK))
                .startsWith("OFFLINE CONFIGURATION_ERROR Wrong parameter. ")
                .contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {DESK, LEFT})
    void aVetoThatTheUiDroppedIsPutBack(String uid) {
        addDesk("");
        house.addSegment(LEFT, "range=0-4");
        house.disable(uid);
        house.channels(uid)
                .add(ChannelBuilder.create(new ChannelUID(new ThingUID(uid), "color"))
                        .build());
        house.channels(uid)
                .add(ChannelBuilder.create(new ChannelUID(new ThingUID(uid), "effect"))
                        .withAutoUpdatePolicy(AutoUpdatePolicy.RECOMMEND)
                        .build());
        house.enable(uid);

        assertThat(house.handler(uid).getThing().getChannels())
                .extracting(channel -> channel.getAutoUpdatePolicy())
                .containsExactly(AutoUpdatePolicy.VETO, AutoUpdatePolicy.RECOMMEND);
    }

    @Test
    void untidyParametersWork() {
        house.add(
                DESK,
                null,
                Map.of(
                        "device",
                        " Virtual",
                        "chip",
                        "SK6813",
                        "leds",
                        new BigDecimal("60.0"),
                        "colorOrder",
                        "grb",
                        "startup",
                        "Restore"));
        assertThat(leds()).isEqualTo(DARK.repeat(60));
        assertThat(house.status(DESK)).isEqualTo("ONLINE NONE");
    }

    @Test
    void aStripComesOnlineByItselfOnceItsChipFileIsMended() throws IOException {
        writeChip("mine.json", "{ broken");
        addDesk("chip=mine whiteLedKelvin=4000");
        house.addSegment(LEFT, "range=0-4");
        pass(60);
        assertThat(house.status(DESK)).startsWith("OFFLINE CONFIGURATION_ERROR").contains("mine.json");
        assertThat(house.status(LEFT)).startsWith("OFFLINE BRIDGE_OFFLINE");
        assertThat(Log.takeWarnings()).singleElement().asString().contains("mine.json");

        writeChip("mine.json", chip("mine"));
        pass(6);
        assertThat(house.status(DESK)).isEqualTo("ONLINE NONE");
        assertThat(house.status(LEFT)).isEqualTo("ONLINE NONE");
    }

    @Test
    void aDisabledStripIsNotStartedByALateRetry() throws IOException {
        addDesk("chip=mine whiteLedKelvin=4000");
        house.disable(DESK);
        writeChip("mine.json", chip("mine"));
        pass(60);
        assertThat(services.engine().strip(DESK).view()).isEmpty();
    }

    @Test
    void propertiesFollowTheDevice() throws IOException {
        addDesk("");
        assertThat(house.properties(DESK)).containsOnlyKeys("board", "spiClock", "timingMargin", "maxFrameRate");

        try (DatagramSocket receiver = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"))) {
            house.save(DESK, "device=ddp://127.0.0.1:" + receiver.getLocalPort());
            pass(0.1);
            assertThat(house.properties(DESK)).containsOnlyKeys("receiver", "packetsPerFrame", "maxFrameRate");
        }
    }

    @Test
    void startupAppliesOnceAStartAndNotAtEachSave() {
        addDesk("startup=off");
        house.color(DESK, "0,100,100");
        house.save(DESK, "frameRate=30");
        assertThat(leds()).isEqualTo(RED.repeat(10));

        stopBinding();
        startBinding();
        assertThat(leds()).isEqualTo(DARK.repeat(10));
    }

    @Test
    void anUnreadableStateIsKeptAsideUnderAKeyOfItsOwnEachTime() {
        for (String damaged : List.of("{ first", "{ second")) {
            stopBinding();
            house.stored.put(DESK, damaged);
            startBinding();
            if (damaged.contains("first")) {
                addDesk("");
            }
            assertThat(Log.takeWarnings()).singleElement().asString().contains(DESK + "#unreadable-");
        }
        pass(3600);
        assertThat(house.stored)
                .contains(entry(DESK + "#unreadable-1", "{ first"), entry(DESK + "#unreadable-2", "{ second"));
    }

    @Test
    void aStripRemovedInTheUiIsForgotten() {
        addDesk("");
        house.color(DESK, "0,100,100");
        pass(5);
        assertThat(house.stored).containsKey(DESK);

        house.removeInUi(DESK);
        pass(5);
        assertThat(house.stored).isEmpty();
        addDesk("");
        assertThat(leds()).isEqualTo(DARK.repeat(10));
    }
}
