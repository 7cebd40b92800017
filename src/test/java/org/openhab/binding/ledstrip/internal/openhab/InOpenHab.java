package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.awaitility.core.ConditionTimeoutException;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.openhab.binding.ledstrip.testing.FakeSpidev;
import org.openhab.binding.ledstrip.testing.Pulses;

/** The base of tests in a running openHAB. Each removes all that it adds. */
@Tag("acceptance")
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class InOpenHab {
    static final String STRIP = "ledstrip:strip:acceptance";
    static final String SEGMENT = "ledstrip:segment:acceptance:left";
    static final String RULE = "ledstrip-acceptance";
    static final String GREEN = "00ff00";
    static final String RED = "ff0000";
    static final String BLUE = "0000ff";
    static final String DARK = "000000";

    final Rest rest = new Rest();
    final List<String> added = new ArrayList<>();
    /** The fake spidev that openHAB runs under, if {@code -Dopenhab.fake} names its folder. */
    final Optional<FakeSpidev> fake = Optional.ofNullable(System.getProperty("openhab.fake"))
            .map(Path::of)
            .map(FakeSpidev::in);

    @AfterEach
    void tidyUp() {
        rest.send("DELETE", "/rest/rules/" + RULE, null);
        for (int last = added.size() - 1; last >= 0; last--) {
            rest.send("DELETE", added.get(last), null);
        }
        remove(SEGMENT);
        remove(STRIP);
    }

    /** Not by force, which would leave the light's state behind for the next test. */
    void remove(String uid) {
        rest.send("DELETE", "/rest/things/" + uid, null);
        awaitGone(uid);
    }

    void addThing(String strip, Map<String, Object> parameters) {
        rest.succeed(
                "POST",
                "/rest/things",
                Map.of(
                        "UID",
                        strip,
                        "thingTypeUID",
                        "ledstrip:strip",
                        "label",
                        "Acceptance",
                        "configuration",
                        parameters));
    }

    void addSegment(String range) {
        rest.succeed(
                "POST",
                "/rest/things",
                Map.of(
                        "UID",
                        SEGMENT,
                        "thingTypeUID",
                        "ledstrip:segment",
                        "bridgeUID",
                        STRIP,
                        "label",
                        "Acceptance Left",
                        "configuration",
                        Map.of("range", range)));
        awaitStatus(SEGMENT, "ONLINE");
    }

    /** Ten green LEDs in the preview, in place of any strip from before. */
    void addVirtualStrip() {
        remove(STRIP);
        addThing(STRIP, Map.of("device", "virtual", "chip", "sk6813", "leds", 10, "gamma", 1, "transition", 0));
        awaitStatus(STRIP, "ONLINE");
        run(STRIP, "fadeTo", Map.of("color", "lime", "milliseconds", 0));
        soon(() -> assertThat(leds()).isEqualTo(GREEN.repeat(10)));
    }

    /**
     * Runs an action with its form's examples, first directly and then from a rule. openHAB swallows what an action in a
     * rule returns, so the proof is that the LEDs change if they did before.
     *
     * @param addRule adds the rule {@link #RULE}, which runs the action when the item Trigger gets a command
     */
    void assertRunsInARule(ActionForm action, Runnable addRule) {
        addItem("Trigger", "Switch");
        addVirtualStrip();
        savePresetsFor(action);
        // The test cannot put a file into openHAB's folder, so the import may only say that it misses it.
        assertThat(run(STRIP, action.name(), action.examples()))
                .matches(result -> action.name().equals("removeOverlay")
                        ? result.contains("has no overlay 'night'")
                        : action.succeeded(result) || result.contains("'presets.json'"));
        boolean shows = ledsChangeWithin(Duration.ofSeconds(3));

        addVirtualStrip();
        savePresetsFor(action);
        addRule.run();
        soon(() -> assertThat(rest.text("/rest/rules/" + RULE))
                .contains("\"IDLE\"", "ledstrip." + action.name(), item("Trigger")));
        rest.succeed("POST", "/rest/items/" + item("Trigger"), "ON");
        assertThat(ledsChangeWithin(Duration.ofSeconds(shows ? 20 : 3))).isEqualTo(shows);
    }

    private void savePresetsFor(ActionForm action) {
        if (action.name().matches(".*(Preset|Playlist)")) {
            ActionForm.PRESETS.forEach(name -> run(STRIP, "savePreset", Map.of("name", name)));
        }
    }

    private boolean ledsChangeWithin(Duration time) {
        try {
            await().pollInterval(Duration.ofMillis(20)).atMost(time).until(() -> !leds().equals(GREEN.repeat(10)));
            return true;
        } catch (ConditionTimeoutException unchanged) {
            return false;
        }
    }

    void awaitGone(String uid) {
        soon(() -> assertThat(rest.send("GET", "/rest/things/" + uid, null).statusCode())
                .isEqualTo(404));
    }

    JsonObject thing(String uid) {
        return rest.get("/rest/things/" + uid).getAsJsonObject();
    }

    /** The UI sends the whole configuration. */
    void save(String uid, Map<String, Object> changes) {
        JsonObject configuration = thing(uid).getAsJsonObject("configuration");
        changes.forEach((name, value) -> configuration.add(name, new Gson().toJsonTree(value)));
        rest.succeed("PUT", "/rest/things/" + uid + "/config", configuration);
    }

    static String item(String name) {
        return "LedStripAcceptance_" + name;
    }

    String addItem(String name, String type) {
        String item = "/rest/items/" + item(name);
        added.add(item);
        rest.succeed("PUT", item, Map.of("name", item(name), "type", type, "label", "Acceptance " + name));
        return item;
    }

    void link(String name, String type, String channel) {
        String item = addItem(name, type);
        String link = "/rest/links/" + item(name) + "/" + channel;
        added.add(link);
        if (type.endsWith("Temperature")) {
            rest.succeed("PUT", item + "/metadata/unit", Map.of("value", "K"));
        }
        rest.succeed("PUT", link, Map.of("itemName", item(name), "channelUID", channel));
    }

    void send(String name, String command, String watched, String state) {
        rest.succeed("POST", "/rest/items/" + item(name), command);
        awaitState(watched, state);
    }

    /** The id of an action's module type, which holds a hash of its signature. */
    String typeOf(String uid, String action) {
        Set<String> listed =
                Rest.by("actionUid", rest.get("/rest/actions/" + uid)).keySet();
        assertThat(listed).hasSameSizeAs(ActionForm.all());
        return listed.stream()
                .filter(name -> name.matches("ledstrip\\." + action + "(#.*)?"))
                .findFirst()
                .orElseThrow();
    }

    String run(String uid, String action, Map<String, ?> inputs) {
        String id = typeOf(uid, action);
        return JsonParser.parseString(
                        rest.succeed("POST", "/rest/actions/" + uid + "/" + id.replace("#", "%23"), inputs))
                .getAsJsonObject()
                .get("result")
                .getAsString();
    }

    void awaitStatus(String uid, String... words) {
        soon(() -> assertThat(thing(uid).get("statusInfo").toString()).contains(words));
    }

    void awaitState(String name, String state) {
        soon(() -> assertThat(rest.text("/rest/items/" + item(name) + "/state")).isEqualTo(state));
    }

    void awaitLeds(String rgb) {
        soon(() -> assertThat(leds()).isEqualTo(rgb));
        fake.ifPresent(spidev -> soon(() -> assertThat(frames(spidev)).endsWith(rgb)));
    }

    /** As the preview has them. */
    String leds() {
        JsonObject strip = Rest.by(
                        "id", rest.get("/ledstrip/data").getAsJsonObject().get("strips"))
                .get(STRIP);
        return HexFormat.of()
                .formatHex(Base64.getDecoder().decode(strip.get("rgb").getAsString()));
    }

    /** As red, green and blue, decoded from the pulses of a Pi 4. */
    static List<String> frames(FakeSpidev spidev) {
        return spidev.transfers().stream()
                .map(transfer -> Pulses.decode(
                        "sk6813",
                        Pulses.realHertz(Pulses.PARENT_HERTZ.get("pi4"), transfer.speedHertz()),
                        transfer.bytes()))
                .map(grb -> HexFormat.of().formatHex(grb).replaceAll("(..)(..)(..)", "$2$1$3"))
                .toList();
    }

    static void soon(ThrowingRunnable assertion) {
        await().pollInSameThread()
                .pollInterval(Duration.ofMillis(50))
                .atMost(Duration.ofSeconds(20))
                .untilAsserted(assertion);
    }
}
