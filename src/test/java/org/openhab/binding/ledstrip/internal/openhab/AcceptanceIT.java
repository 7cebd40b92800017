package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledstrip.testing.FakeSpidev;

/**
 * A user's way from the Inbox to a lit strip and back, over the routes that openHAB's UI uses. It takes the first free
 * SPI bus, or a virtual strip if there is none.
 */
class AcceptanceIT extends InOpenHab {
    @Test
    void fromTheInboxToALitStripAndBack() {
        addStrip();
        configure();
        addSegmentAndItems();
        command();
        changeConfigurations();
        rename();
        runActions();
        removeWithAWrongChip();
    }

    @ParameterizedTest
    @MethodSource("org.openhab.binding.ledstrip.internal.openhab.ActionForm#all")
    void eachActionRunsInARuleWithATrigger(ActionForm action) {
        Map<String, Object> inputs = new HashMap<>(action.examples());
        inputs.put("config", STRIP);
        assertRunsInARule(
                action,
                () -> rest.succeed(
                        "POST",
                        "/rest/rules",
                        Map.of(
                                "uid",
                                RULE,
                                "name",
                                "Acceptance",
                                "triggers",
                                List.of(Map.of(
                                        "id",
                                        "1",
                                        "type",
                                        "core.ItemCommandTrigger",
                                        "configuration",
                                        Map.of("itemName", item("Trigger")))),
                                "actions",
                                List.of(Map.of(
                                        "id", "2", "type", typeOf(STRIP, action.name()), "configuration", inputs)))));
    }

    @Test
    void everyParameterAndActionHasItsWords() {
        addVirtualStrip();
        assertThat(rest.text("/rest/actions/" + STRIP)).doesNotContain("@text");
        for (String type : List.of("strip", "segment")) {
            Map<String, JsonObject> form = Rest.by(
                    "name",
                    rest.get("/rest/thing-types/ledstrip:" + type)
                            .getAsJsonObject()
                            .get("configParameters"));
            assertThat(Descriptions.parameters(type))
                    .allSatisfy(parameter -> assertThat(form.get(parameter.getAttribute("name"))
                                    .get("description")
                                    .getAsString())
                            .isEqualTo(Descriptions.child(parameter, "description")));
        }
    }

    /** The manual gives this as the cure. */
    @Test
    void aDisabledThingGoesAtTheSecondRemoval() {
        // openHAB remembers for good that a UID was disabled, so this test has its own.
        String uid = STRIP + "-disabled";
        String path = "/rest/things/" + uid;
        added.add(path + "?force=true");
        addThing(uid, Map.of("device", "virtual"));
        rest.succeed("PUT", path + "/enable", "false");
        awaitStatus(uid, "DISABLED");
        rest.succeed("DELETE", path, null);
        awaitStatus(uid, "REMOVING");
        // Main UI forces the removal of a thing that is REMOVING.
        rest.succeed("DELETE", path + "?force=true", null);
        awaitGone(uid);
    }

    private void addStrip() {
        rest.succeed("POST", "/rest/discovery/bindings/ledstrip/scan", "");
        Optional<String> found = Rest.by("thingUID", rest.get("/rest/inbox")).keySet().stream()
                .filter(uid -> uid.startsWith("ledstrip:"))
                .sorted()
                .findFirst();
        if (found.isEmpty()) {
            assertThat(fake).as("a fake spidev that was not discovered").isEmpty();
            addThing(STRIP, Map.of("device", "virtual"));
        } else {
            rest.succeed("POST", "/rest/inbox/" + found.get() + "/approve?newThingId=acceptance", "Acceptance");
            soon(() -> assertThat(Rest.by("thingUID", rest.get("/rest/inbox"))).doesNotContainKey(found.get()));
        }
        awaitStatus(STRIP, "OFFLINE", "Choose the LED Chip");
    }

    private void configure() {
        Map<String, JsonObject> form = Rest.by(
                "name",
                rest.get("/rest/config-descriptions/thing:" + STRIP)
                        .getAsJsonObject()
                        .get("parameters"));
        assertThat(Rest.by("value", form.get("chip").get("options"))).containsKeys("sk6813", "ws2812b");
        assertThat(Rest.by("value", form.get("device").get("options"))).containsKey("virtual");
        assertThat(List.of("device", "chip", "colorOrder", "board", "startup"))
                .allMatch(name -> form.get(name).get("limitToOptions").getAsBoolean()
                        && !form.get(name).getAsJsonArray("options").isEmpty());

        save(STRIP, Map.of("chip", "sk6831", "leds", 10, "gamma", 1, "transition", 0));
        awaitStatus(STRIP, "OFFLINE", "Did you mean 'sk6813'?");
        save(STRIP, Map.of("chip", "SK6813", "leds", 0));
        awaitStatus(STRIP, "OFFLINE", "LEDs is 0, but must be from 1 to 16384");
        save(STRIP, Map.of("leds", "10.0", "colorOrder", "grb", "startup", "Restore"));
        awaitStatus(STRIP, "ONLINE");
        assertThat(thing(STRIP).getAsJsonObject("properties").keySet())
                .contains("board", "spiClock", "timingMargin", "maxFrameRate");
    }

    private void addSegmentAndItems() {
        addSegment(" 0 - 4 ");
        link("Lamp", "Color", STRIP + ":color");
        link("Level", "Dimmer", STRIP + ":brightness");
        link("Toggle", "Switch", STRIP + ":switch");
        link("Effect", "String", STRIP + ":effect");
        link("White", "Number:Temperature", STRIP + ":color-temperature-abs");
        link("Left", "Color", SEGMENT + ":color");
        send("Toggle", "OFF", "Level", "0");
    }

    private void command() {
        sayRed();
        awaitState("Lamp", "0,100,100");
        send("Level", "40", "Lamp", "0,100,40");
        send("Toggle", "OFF", "Level", "0");
        send("Toggle", "ON", "Level", "40");
        awaitLeds("660000".repeat(10));
        send("White", "400 mired", "White", "2500 K");
        assertThat(rest.text("/rest/items/" + item("White"))).contains("\"minimum\":2000", "\"maximum\":6500");
        assertThat(rest.text("/rest/items/" + item("Effect"))).contains("\"command\":\"rainbow\"");
        send("Effect", "Rainbow", "Effect", "rainbow");
        say("dim the acceptance lamp");
        awaitState("Lamp", "277,3,30");
        sayRed();
        awaitState("Effect", "none");
        send("Effect", "rainbow", "Lamp", "277,3,100");
        say("turn the acceptance lamp off");
        awaitState("Lamp", "277,3,0");
        sayRed();
        send("Left", "240,100,100", "Left", "240,100,100");
        awaitLeds(BLUE.repeat(5) + RED.repeat(5));
    }

    private void say(String sentence) {
        assertThat(rest.succeed("POST", "/rest/voice/interpreters/system", sentence))
                .isEqualTo("Ok.");
    }

    private void sayRed() {
        say("set the acceptance lamp to red");
        awaitLeds(RED.repeat(10));
    }

    private void changeConfigurations() {
        fake.ifPresent(FakeSpidev::forgetTransfers);
        save(STRIP, Map.of("transition", 200));
        save(SEGMENT, Map.of("transition", 100));
        for (String uid : List.of(SEGMENT, STRIP)) {
            rest.succeed("PUT", "/rest/things/" + uid + "/enable", "false");
            awaitStatus(uid, "DISABLED");
            rest.succeed("PUT", "/rest/things/" + uid + "/enable", "true");
            awaitStatus(SEGMENT, "ONLINE");
        }
        awaitLeds(BLUE.repeat(5) + RED.repeat(5));
        fake.ifPresent(
                spidev -> assertThat(frames(spidev)).as("no blink").containsOnly(BLUE.repeat(5) + RED.repeat(5)));

        save(SEGMENT, Map.of("range", "0-14"));
        awaitStatus(SEGMENT, "OFFLINE", "within 0-9");
        save(SEGMENT, Map.of("range", "0-2"));
        awaitStatus(SEGMENT, "ONLINE");
        soon(() -> assertThat(leds()).startsWith(BLUE.repeat(3)).doesNotStartWith(BLUE.repeat(4)));
    }

    /** For this the UI sends the whole thing back, and openHAB must still not predict a state afterwards. */
    private void rename() {
        for (String uid : List.of(STRIP, SEGMENT)) {
            JsonObject thing = thing(uid);
            thing.addProperty("label", "Renamed");
            rest.succeed("PUT", "/rest/things/" + uid, thing);
            awaitStatus(SEGMENT, "ONLINE");
        }
        for (String name : List.of("Lamp", "Left")) {
            send(name, "0,100,40", name, "0,100,40");
            send(name, "OFF", name, "0,100,0");
            try (Stream<String> events = rest.eventsOf(item(name))) {
                rest.succeed("POST", "/rest/items/" + item(name), "ON");
                assertThat(events.takeWhile(event -> !event.matches(".*/statechanged.*0,100,40.*oldValue.*0,100,0.*"))
                                .peek(event -> assertThat(event).doesNotContain("statepredicted"))
                                .toList())
                        .anyMatch(event -> event.contains("/command"));
            }
        }
    }

    private void runActions() {
        assertThat(run(STRIP, "fadeTo", Map.of("color", "rde", "milliseconds", 0)))
                .contains("'rde'");
        assertThat(run(STRIP, "sunrise", Map.of("minutes", 0.005))).isEmpty();
        assertThat(run(STRIP, "gradient", Map.of("colors", "red; blue"))).isEmpty();
        soon(() -> assertThat(leds()).startsWith(RED).endsWith(BLUE));
        assertThat(run(STRIP, "wipe", Map.of("color", "blue", "milliseconds", "100", "reverse", true)))
                .isEmpty();
        awaitLeds(BLUE.repeat(10));
        assertThat(run(STRIP, "fadeTo", Map.of("color", "#ff0000", "milliseconds", 100)))
                .isEmpty();
        awaitState("Lamp", "0,100,100");
        assertThat(run(STRIP, "flash", Map.of("color", "white", "times", 1))).isEmpty();
        assertThat(run(SEGMENT, "identify", Map.of())).isEmpty();
        assertThat(run(SEGMENT, "setPixels", Map.of("range", "1", "color", "blue")))
                .isEmpty();
        awaitLeds(RED + BLUE + RED.repeat(8));
    }

    private void removeWithAWrongChip() {
        save(STRIP, Map.of("chip", "foo"));
        awaitStatus(STRIP, "OFFLINE", "'foo'");
        assertThat(thing(STRIP).getAsJsonObject("properties").keySet()).containsOnly("thingTypeVersion");
        assertThat(rest.text("/ledstrip/data")).contains(STRIP, "foo");
        remove(SEGMENT);
        remove(STRIP);
        assertThat(rest.text("/ledstrip/data")).doesNotContain(STRIP);
        fake.ifPresent(spidev -> soon(() -> assertThat(frames(spidev)).endsWith(DARK.repeat(10))));
    }
}
