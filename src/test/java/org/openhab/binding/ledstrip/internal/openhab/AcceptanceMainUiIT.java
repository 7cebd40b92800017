package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.openhab.binding.ledstrip.internal.openhab.MainUi.OPENED;
import static org.openhab.binding.ledstrip.internal.openhab.MainUi.labelled;
import static org.openhab.binding.ledstrip.internal.openhab.MainUi.named;
import static org.openhab.binding.ledstrip.internal.openhab.MainUi.saying;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.WebElement;

/** A new user's everyday jobs, clicked through in Main UI 5.2. Each test leaves its last page in {@code target/}. */
@EnabledIfSystemProperty(
        named = "openhab.login",
        matches = ".+:.+",
        disabledReason = "Main UI needs -Dopenhab.login=NAME:PASSWORD")
class AcceptanceMainUiIT extends InOpenHab {
    private static final String THING_PAGE = "/settings/things/" + STRIP;
    private static final String ACTIONS = "org.openhab.binding.ledstrip.internal.openhab.ActionForm#all";
    private static final String SLIDER = "//*[contains(@class,'range-slider')]";
    private static MainUi ui;

    @BeforeAll
    static void logIn() {
        ui = new MainUi(System.getProperty("openhab.login"));
    }

    @AfterAll
    static void quit() {
        if (ui != null) {
            ui.close();
        }
    }

    @AfterEach
    void keepThePage(TestInfo test) throws IOException {
        ui.screenshot(Path.of(
                "target", "main-ui-" + test.getTestMethod().orElseThrow().getName() + ".png"));
    }

    @Test
    void aBusFromTheInboxBecomesALightInTheModel() {
        rest.succeed("POST", "/rest/discovery/bindings/ledstrip/scan", "");
        ui.open("/settings/things/inbox");
        ui.click("LED Strip");
        ui.click("Add as Thing");
        ui.type("//input[contains(@class,'id-input')]", "acceptance");
        ui.type("//input[contains(@class,'label-input')]", "LedStripAcceptance");
        ui.click("OK");
        awaitStatus(STRIP, "OFFLINE");

        ui.open(THING_PAGE);
        ui.awaitText("Choose the LED Chip and enter the number of LEDs");
        ui.pick("LED Chip", choices("chip").get("sk6813"));
        ui.type(named("leds"), "10");
        ui.save();
        ui.awaitText("ONLINE");
        save(STRIP, Map.of("gamma", 1));

        ui.open(THING_PAGE);
        ui.click("Channels");
        ui.click("Add Equipment to Model");
        ui.awaitText("Add Items from Thing");
        added.add("/rest/items/LedStripAcceptance");
        for (String channel : List.of("Switch", "Brightness", "Color")) {
            added.add("/rest/items/" + item(channel));
            ui.clickAt("//label[contains(@class,'item-checkbox')][.//*" + saying(channel) + "]/i");
        }
        ui.click("Add to Model");
        // The page closes when it is done. Its message shows for two seconds, which a busy machine misses.
        ui.awaitGone("//*" + saying("Add to Model"));
        assertThat(rest.text("/rest/items/LedStripAcceptance")).contains("\"LightStrip\"");

        rest.succeed("POST", "/rest/items/" + item("Color"), "0,100,100");
        awaitState("Switch", "ON");
        ui.open("/settings/items/" + item("Brightness"));
        ui.slide(SLIDER, 0.4);
        awaitLeds("660000".repeat(10));
        ui.open("/settings/items/" + item("Switch"));
        ui.clickAt("//*[contains(@class,'oh-toggle')]");
        awaitLeds(DARK.repeat(10));
    }

    /** The labels of a parameter's choices, by value. */
    private Map<String, String> choices(String parameter) {
        Map<String, String> labels = new LinkedHashMap<>();
        Rest.by("value", form().get(parameter).get("options"))
                .forEach(
                        (value, option) -> labels.put(value, option.get("label").getAsString()));
        return labels;
    }

    private Map<String, JsonObject> form() {
        return Rest.by(
                "name",
                rest.get("/rest/config-descriptions/thing:" + STRIP)
                        .getAsJsonObject()
                        .get("parameters"));
    }

    @Test
    void everyListShowsAllItsChoicesByLabel() {
        addVirtualStrip();
        save(STRIP, Map.of("chip", "SK6813", "startup", "Restore"));
        form().forEach((name, parameter) -> {
            List<String> labels = List.copyOf(choices(name).values());
            if (!labels.isEmpty()) {
                ui.open(THING_PAGE);
                ui.click("Show advanced");
                ui.click(parameter.get("label").getAsString());
                soon(() -> assertThat(ui.shown("//label[contains(@class,'item-radio')]"))
                        .extracting(WebElement::getText)
                        .containsAll(labels));
            }
        });
    }

    @Test
    void afterEachSaveThePageShowsTheStatusThatHolds() throws InterruptedException {
        addVirtualStrip();
        ui.open(THING_PAGE);
        for (int leds : new int[] {11, 12, 0, 13, 0, 14, 15, 16}) {
            ui.type(named("leds"), String.valueOf(leds));
            ui.save();
            soon(() -> assertThat(thing(STRIP)
                            .getAsJsonObject("configuration")
                            .get("leds")
                            .getAsInt())
                    .isEqualTo(leds));
            // The page reloads after a save, and only what it shows after that counts.
            Thread.sleep(Statuses.REPEAT_AFTER.toMillis());
            ui.awaitText(leds == 0 ? "LEDs is 0" : "ONLINE");
        }
    }

    @ParameterizedTest
    @MethodSource(ACTIONS)
    void eachActionRunsInARuleWithATrigger(ActionForm action) {
        assertRunsInARule(action, () -> {
            startRule("/settings/rules/add", "Rule");
            ui.click("Add Trigger");
            ui.click("Show All");
            ui.click("an item receives a command");
            ui.clickAt(OPENED + "//*[contains(@class,'item-picker-container')]//*[@class='item-title']");
            pickItem("Trigger");
            saveModule();
            ui.click("Add Action");
            ui.click("Show All");
            ui.click(action.label());
            ui.click("Select Thing");
            ui.clickAt(OPENED + "//*[text()[contains(.,'Acceptance')]]");
            action.examples().forEach((input, example) -> ui.type(named(input), example));
            saveModule();
            ui.save();
        });
    }

    private void startRule(String page, String kind) {
        ui.open(page);
        ui.type(labelled(kind + " UID"), RULE);
        ui.type(labelled("Label"), "Acceptance");
    }

    private void pickItem(String name) {
        ui.clickAt(OPENED + "//*[text()[contains(.,'(" + item(name) + ")')]]");
    }

    private void saveModule() {
        ui.clickAt(OPENED + "//*" + saying("Save"));
        ui.awaitGone(OPENED);
    }

    @Test
    void anActionOnTheThingsPageConfirmsOrGivesItsWholeMessage() {
        addVirtualStrip();
        ui.open(THING_PAGE);
        ui.click("Fade to a color");
        ui.type(named("color"), "rde");
        ui.click("Execute Action");
        ui.click("Raw Output Value");
        String message = run(STRIP, "fadeTo", Map.of("color", "rde"));
        soon(() -> assertThat(ui.shown("//code")).anyMatch(raw -> raw.getText().contains(message)));

        ui.type(named("color"), "red");
        ui.click("Execute Action");
        ui.awaitText("Done");
        soon(() -> assertThat(leds()).isEqualTo(RED.repeat(10)));
    }

    @Test
    void theColourPickerDimsAnEffect() {
        addVirtualStrip();
        link("Color", "Color", STRIP + ":color");
        link("Effect", "String", STRIP + ":effect");
        link("White", "Dimmer", STRIP + ":color-temperature");
        send("White", "63", "White", "63");
        send("Effect", "rainbow", "Effect", "rainbow");
        ui.open("/settings/items/" + item("Color"));
        // Near black, and in the dark, a hue could get lost in the picker's rounding.
        for (int percent : new int[] {40, 3, 0, 80}) {
            ui.slide("//*[contains(@class,'color-picker-slider-brightness')]", percent / 100.0);
            soon(() -> assertThat(rest.text("/rest/items/" + item("Color") + "/state"))
                    .isIn("277,3," + (percent - 1), "277,3," + percent, "277,3," + (percent + 1)));
        }
        awaitState("Effect", "rainbow");
    }

    @Test
    void aSceneBringsBackALook() {
        addVirtualStrip();
        Map<String, String> look = new LinkedHashMap<>();
        look.put("Palette", "ocean");
        look.put("Effect", "rainbow");
        look.put("Color", "277,3,60");
        look.forEach((name, state) -> {
            link(name, name.equals("Color") ? "Color" : "String", STRIP + ":" + name.toLowerCase(Locale.ROOT));
            send(name, state, name, state);
        });
        startRule("/settings/scenes/add", "Scene");
        ui.click("Select Items");
        List.of("Effect", "Palette", "Color").forEach(this::pickItem);
        ui.clickAt(OPENED + "//*" + saying("Close"));
        soon(() -> assertThat(ui.shown("//*[@class='inline-command-input']//input"))
                .extracting(input -> input.getDomProperty("value"))
                .containsExactlyInAnyOrderElementsOf(look.values()));
        ui.save();
        soon(() -> assertThat(rest.text("/rest/rules/" + RULE)).contains("IDLE"));

        send("Palette", "lava", "Palette", "lava");
        send("Effect", "none", "Effect", "none");
        send("Color", "0,100,100", "Color", "0,100,100");
        rest.succeed("POST", "/rest/rules/" + RULE + "/runnow", Map.of());
        await().during(Duration.ofSeconds(1)).untilAsserted(() -> look.forEach(this::awaitState));
    }

    @Test
    void theProgressSliderOfANewStripGivesABar() {
        addVirtualStrip();
        link("Progress", "Dimmer", STRIP + ":progress");
        soon(() -> assertThat(rest.text("/rest/items/" + item("Progress") + "/state"))
                .matches("\\d+"));
        ui.open("/settings/items/" + item("Progress"));
        ui.slide(SLIDER, 0.6);
        soon(() -> assertThat(leds()).isEqualTo(GREEN.repeat(6) + DARK.repeat(4)));
    }

    @Test
    void theWhiteSliderWorksFromItsFirstMoveAfterEachColour() {
        addVirtualStrip();
        link("Color", "Color", STRIP + ":color");
        link("White", "Dimmer", STRIP + ":color-temperature");
        ui.open("/settings/items/" + item("White"));
        for (int warmth : new int[] {10, 60}) {
            send("Color", "0,100,40", "Color", "0,100,40");
            ui.slide(SLIDER, warmth / 100.0);
            awaitState("White", String.valueOf(warmth));
            soon(() -> assertThat(leds()).matches("(66(?!00)....){10}"));
        }
    }

    @Test
    void theChannelsThatCanReadUndefOrServeAnAssistantAreUnderShowAdvanced() {
        addVirtualStrip();
        ui.open(THING_PAGE);
        ui.click("Channels");
        ui.awaitText("Color Temperature");
        List<String> advanced = List.of("White in Kelvin", "Hue and Saturation");
        assertThat(advanced).allMatch(label -> ui.shown("//*" + saying(label)).isEmpty());
        ui.click("Show advanced");
        advanced.forEach(ui::awaitText);
    }

    @Test
    void theLiveToggleFallsBackWithNoStream() {
        addVirtualStrip();
        link("Live", "Switch", STRIP + ":live");
        awaitState("Live", "OFF");
        ui.open("/settings/items/" + item("Live"));
        ui.clickAt("//*[contains(@class,'oh-toggle')]");
        assertThat(ui.isOn()).isTrue();
        soon(() -> assertThat(ui.isOn()).isFalse());
    }
}
