package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules as the rule editor stores them, with no wait between their steps. Each must be right every time. */
class AcceptanceOrderIT extends InOpenHab {
    private static final int RUNS = Integer.getInteger("openhab.runs", 100);
    private static final String CHAIN = "ledstrip:chain:acceptance";
    private static final String SECOND = STRIP + "-second";

    /** Two LEDs or more that differ and are lit. */
    private static final String MANY_COLOURS = "(?!000000)(.{6})(?!\\1|000000).*";

    private String reset;

    @BeforeEach
    void aStripWithASegmentInAChain() {
        addVirtualStrip();
        addThing(SECOND, Map.of("device", "virtual", "chip", "sk6813", "leds", 1));
        addSegment("0-4");
        rest.succeed(
                "POST",
                "/rest/things",
                Map.of(
                        "UID",
                        CHAIN,
                        "thingTypeUID",
                        "ledstrip:chain",
                        "configuration",
                        Map.of("strips", List.of(STRIP, SECOND), "transition", 0)));
        awaitStatus(CHAIN, "ONLINE");
        link("Color", "Color", STRIP + ":color");
        link("Left", "Color", SEGMENT + ":color");
        link("Chain", "Color", CHAIN + ":color");
        link("White", "Dimmer", STRIP + ":color-temperature");
        link("Progress", "Dimmer", STRIP + ":progress");
        link("Effect", "String", STRIP + ":effect");
        link("Preset", "String", STRIP + ":preset");
        rest.succeed("PUT", addItem("Room", "Group") + "/members/" + item("Color"), "");
        reset = "/rest/actions/" + STRIP + "/" + typeOf(STRIP, "fadeTo").replace("#", "%23");
    }

    @AfterEach
    void removeTheOthers() {
        List.of(CHAIN, SECOND).forEach(this::remove);
    }

    /** A step is an item and its command, or an action of the strip and its inputs. */
    private void addRule(String steps) {
        List<Object> actions = new ArrayList<>();
        for (String step : steps.split("; ", -1)) {
            String[] words = step.split(" ", -1);
            Map<String, Object> inputs = new HashMap<>();
            boolean isCommand = Character.isUpperCase(step.charAt(0));
            if (isCommand) {
                inputs.putAll(Map.of("itemName", item(words[0]), "command", words[1]));
            } else {
                inputs.put("config", STRIP);
                Stream.of(words).skip(1).map(pair -> pair.split("=", 2)).forEach(pair -> inputs.put(pair[0], pair[1]));
            }
            actions.add(Map.of(
                    "id",
                    "step" + actions.size(),
                    "type",
                    isCommand ? "core.ItemCommandAction" : typeOf(STRIP, words[0]),
                    "configuration",
                    inputs));
        }
        Map<String, Object> trigger = Map.of(
                "id", "when", "type", "core.ItemCommandTrigger", "configuration", Map.of("itemName", item("Trigger")));
        // The last step is a command to the strip, so once it shows, all before it have been carried out.
        link("Done", "Dimmer", STRIP + ":effect-intensity");
        addItem("Trigger", "Dimmer");
        actions.add(Map.of(
                "id",
                "done",
                "type",
                "core.ItemCommandAction",
                "inputs",
                Map.of("command", "when.command"),
                "configuration",
                Map.of("itemName", item("Done"))));
        rest.succeed(
                "POST",
                "/rest/rules",
                Map.of("uid", RULE, "name", "Acceptance", "triggers", List.of(trigger), "actions", actions));
        soon(() -> assertThat(rest.text("/rest/rules/" + RULE)).contains("\"IDLE\""));
    }

    private void runOnAGreenStrip(int run) {
        rest.succeed("POST", reset, Map.of("color", "lime", "milliseconds", 0));
        awaitLeds(run, GREEN.repeat(10));
        String mark = String.valueOf(10 + run % 80);
        rest.succeed("POST", "/rest/items/" + item("Trigger"), mark);
        quickly()
                .until(() -> rest.text("/rest/items/" + item("Done") + "/state").equals(mark));
    }

    private void awaitLeds(int run, String pattern) {
        quickly().untilAsserted(() -> assertThat(leds()).as("run %d", run).matches(pattern));
    }

    private static ConditionFactory quickly() {
        return await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofSeconds(20));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " -> ",
            value = {
                "Color OFF; Effect rainbow -> " + MANY_COLOURS,
                "Color OFF; Progress 50 -> (00ff00){5}(000000){5}",
                "Effect rainbow; Color 0,100,100 -> (ff0000){10}",
                "Effect rainbow; White 0 -> (ffffff){10}",
                "Color OFF; sunriseTo color=blue minutes=0.001 -> (0000ff){10}",
                "Color OFF; fadeTo color=blue milliseconds=20 -> (0000ff){10}",
                "Color 0,100,100; setPixels range=0-1 color=blue -> (0000ff){2}(ff0000){8}",
                "Effect rainbow; savePreset name=Kept; Color 0,100,100; Preset Kept -> " + MANY_COLOURS,
                "Color OFF; Left 240,100,100 -> (0000ff){5}(000000){5}",
                "Left 240,100,100; Color 0,100,100 -> (ff0000){10}",
                "Chain OFF; Left 240,100,100 -> (0000ff){5}(000000){5}",
                "Chain 0,100,100; setPixels range=0-1 color=blue -> (0000ff){2}(ff0000){8}",
                "Room OFF; Left 240,100,100 -> (0000ff){5}(000000){5}",
                "Room OFF; Color 0,100,100; setPixels range=0-1 color=blue -> (0000ff){2}(ff0000){8}"
            })
    void theStepsHappenInTheOrderWritten(String steps, String leds) {
        addRule(steps);
        for (int run = 1; run <= RUNS; run++) {
            runOnAGreenStrip(run);
            awaitLeds(run, leds);
        }
    }

    /** A marker that got lost would cost each action the whole of its longest wait. */
    @Test
    void anActionDoesNotWaitWhenNothingIsOnItsWay() {
        long start = System.nanoTime();
        for (int run = 0; run < 20; run++) {
            rest.succeed("POST", reset, Map.of("color", "lime", "milliseconds", 0));
        }
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(StepOrder.LONGEST_WAIT.multipliedBy(5));
    }
}
