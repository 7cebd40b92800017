package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.testing.BoardLayout;
import org.openhab.binding.ledstrip.testing.Log;
import org.openhab.binding.ledstrip.testing.SimulatedTime;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingHandlerService;

/** The base of tests that have the binding in a {@link House}, on a Pi 4 and in simulated time. */
abstract class Installed {
    static final String RED = "ff0000";
    static final String GREEN = "00ff00";
    static final String BLUE = "0000ff";
    static final String DARK = "000000";

    final House house = new House();
    final SimulatedTime time = new SimulatedTime();
    boolean thingsAreLoaded = true;
    BoardLayout board;
    BindingServices services;

    @TempDir
    Path folder;

    private AutoCloseable installedBoard;

    @BeforeEach
    void install() {
        board = BoardLayout.readyPi4(folder.resolve("root"));
        installedBoard = board.install();
        System.setProperty("openhab.conf", folder.toString());
        System.setProperty("openhab.userdata", folder.resolve("userdata").toString());
        startBinding();
        Log.takeWarnings();
    }

    @AfterEach
    void uninstall() throws Exception {
        stopBinding();
        installedBoard.close();
        System.clearProperty("openhab.conf");
        System.clearProperty("openhab.userdata");
        assertThat(Log.takeWarnings())
                .as("warnings that the test did not expect")
                .isEmpty();
        assertThat(house.listeners).isEmpty();
    }

    void startBinding() {
        services = new BindingServices(
                Optional.empty(), house.storage(), house.registry(), house.translations(), () -> thingsAreLoaded, time);
        house.plug(new HandlerFactory(services)::createHandler, thing -> {});
    }

    void stopBinding() {
        house.unplug();
        services.deactivate();
    }

    void addDesk(String parameters) {
        house.addStrip(House.DESK, "device=virtual " + House.PLAIN + " " + parameters);
        pass(0.1);
    }

    /** A thing's actions, made as openHAB makes them. */
    ThingActions actionsOf(String uid) throws ReflectiveOperationException {
        ThingHandlerService actions = house.handler(uid)
                .getServices()
                .iterator()
                .next()
                .getConstructor()
                .newInstance();
        actions.setThingHandler(house.handler(uid));
        return (ThingActions) actions;
    }

    void pass(double seconds) {
        time.pass(Duration.ofMillis(Math.round(seconds * 1000)));
    }

    /** What the desk's LEDs show a moment later, as decoded from the pulses. */
    String leds() {
        pass(0.1);
        return HexFormat.of()
                .formatHex(
                        services.engine().strip(House.DESK).view().orElseThrow().rgb());
    }

    void writeChip(String file, String json) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("ledstrip/chips")).resolve(file), json);
    }

    /** A sound chip file with this id. */
    static String chip(String id) throws IOException {
        JsonObject chip = JsonParser.parseString(Files.readString(Path.of("src/test/resources/format-1/chip.json")))
                .getAsJsonObject();
        chip.addProperty("id", id);
        return chip.toString();
    }
}
