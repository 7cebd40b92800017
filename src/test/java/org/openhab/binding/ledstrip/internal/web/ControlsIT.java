package org.openhab.binding.ledstrip.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.config.ChainSettings;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** From a tap or a key to the decoded LEDs. */
class ControlsIT extends InBrowser {
    private static final String DARK = "....................";

    @Test
    void switchDimmerWheelAndWhite() {
        open("/ledstrip?light=left&view=color");
        click(".dot[title=Blue]");
        awaitLeds("BBBBBBBBBB..........");

        // Green is a third of the way round from red, which is at the top.
        WebElement wheel = element(".wheel");
        new Actions(browser)
                .moveToElement(wheel, -40, 0)
                .clickAndHold()
                .moveToElement(wheel, 111, 64)
                .release()
                .perform();
        awaitReading("left color", "120,100,100");
        type("[name=brightness]", Keys.HOME, Keys.ARROW_RIGHT.toString().repeat(20));
        awaitReading("left color", "120,100,20");
        assertThat(rig.led(0)).containsExactly(0, 51, 0);

        click(".hero-top .switch");
        awaitLeds(DARK);
        awaitText(".panel .words", "Off");
        click(".dot[title=Red]");
        awaitReading("left color", "0,100,20");

        click(".choices [value='2700']");
        awaitReading("left color-temperature-abs", "2700 K");
        awaitText(".white output", "2700 K");
        type("[name=white]", Keys.END);
        awaitReading("left color-temperature-abs", "6500 K");
    }

    @Test
    void theKeyboardAloneChoosesALightAColorAndAnEffect() {
        send("desk color 0,100,100");
        open("/ledstrip");
        type("[data-light=left] .switch", Keys.SPACE);
        awaitLeds("..........RRRRRRRRRR");
        keys(Keys.TAB, Keys.ENTER);
        awaitText(".panel h2", "right");
        type("[data-view=color]", Keys.ENTER);
        soon(() ->
                assertThat(element(".wheel").getDomAttribute("aria-valuetext")).isEqualTo("Hue 0, saturation 100 %"));
        type(".wheel", Keys.PAGE_UP.toString().repeat(4));
        awaitLeds("..........GGGGGGGGGG");

        type("[data-view=effects]", Keys.ENTER);
        soon(() -> element(".tile[value=rainbow]"));
        type("input[type=search][placeholder*=effect]", "comet");
        // The other two have comets in their descriptions.
        soon(() -> assertThat(texts(".tile")).containsExactly("No effect", "Comet", "Collide", "Swirl"));
        keys(Keys.TAB, Keys.ARROW_RIGHT, Keys.ENTER);
        awaitReading("right effect", "comet");
    }

    private static void keys(CharSequence... keys) {
        new Actions(browser).sendKeys(keys).perform();
    }

    @Test
    void anEffectsThumbnailMovesAndATapRunsItInThePaletteChosen() {
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
        open("/ledstrip?view=effects");
        press(".tile[value=gradient]");
        awaitReading("desk effect", "gradient");
        press(".tile[value=rainbow]");
        Set<Object> pictures = new HashSet<>();
        soon(() -> {
            pictures.add(
                    browser.executeScript("return document.querySelector('.tile[value=rainbow] canvas').toDataURL()"));
            assertThat(pictures).hasSizeGreaterThan(3);
        });
        soon(() -> assertThat(leds().chars().distinct().count()).isGreaterThan(2));

        type("[name=effect-speed]", Keys.END);
        awaitReading("desk effect-speed", "100");
        press(".options .switch");
        awaitReading("desk effect-reverse", "ON");
        type("[name=effect-shape]", "M");
        awaitReading("desk effect-shape", "mirror");
        send("desk color 240,100,100", "desk effect gradient");
        click("[data-view=palettes]");
        press(".tile[value=color]");
        soon(() -> assertThat(leds()).matches("[B.]+").contains("B"));
    }

    @Test
    void presetsAndPlaylistsAreSavedRecalledAndDeleted() {
        String odd = "<b>a; b</b> 2";
        send("desk color 240,100,100", "desk savePreset Zed", "left color 0,100,100");
        open("/ledstrip?view=presets");
        type("[name=preset] input", odd, Keys.ENTER);
        soon(() -> assertThat(texts(".presets .tile")).containsExactly(odd, "Zed"));
        click(".tile[value=Zed]");
        awaitLeds("B".repeat(20));

        press("[name=playlist] .add");
        press("[name=playlist] .add");
        type("[name=playlist] [name=name]", "Show", Keys.ENTER);
        press(".tile[value=Show]");
        awaitLeds("RRRRRRRRRRBBBBBBBBBB");
        pass(30_000);
        awaitLeds("B".repeat(20));

        press(".entries [value=delete]");
        browser.switchTo().alert().accept();
        soon(() -> assertThat(texts(".presets .tile")).containsExactly("Zed", "Show"));
    }

    @Test
    void anOverlayIsAddedListedAndRemovedAndAFaultKeepsWhatWasTyped() {
        open("/ledstrip?light=right&view=more");
        retype("[name=overlay] [name=name]", MARKUP);
        browser.executeScript("document.querySelector('[name=overlay] [name=color]').value = '#0000ff'");
        type("[name=range]", "0-10", Keys.ENTER);
        awaitText(".answer.fault", "within 0-9");
        type("[name=range]", Keys.BACK_SPACE, Keys.ENTER);
        awaitLeds("..................BB");
        awaitText(".entries", MARKUP + "\nLEDs 0-1 · 60 s left");

        click(".entries button");
        browser.switchTo().alert().accept();
        awaitLeds(DARK);
    }

    @Test
    void aChainIsOneLightThatShowsItsStrips() {
        rig.engine()
                .chain("all")
                .start(
                        ChainSettings.parse(Map.of("strips", List.of("desk"), "reversed", List.of("desk")), id -> id),
                        new Rig());
        open("/ledstrip?light=all&view=color");
        click(".dot[title=Green]");
        awaitLeds("G".repeat(20));
        awaitText(".brackets", "← Desk");

        click("[data-view=more]");
        browser.executeScript("document.querySelector('[name=overlay] [name=color]').value = '#0000ff'");
        type("[name=range]", "0-1", Keys.ENTER);
        awaitLeds("G".repeat(18) + "BB");
        soon(() -> assertThat(
                        browser.executeScript(
                                "return document.querySelector('.swatch').getContext('2d').getImageData(0, 0, 1, 1).data.join()"))
                .isEqualTo("0,0,255,255"));
    }

    @Test
    void aViewerGetsNoControlsAndAUserNoForms() {
        server.role = Role.VIEWER;
        open("/ledstrip?view=presets");
        awaitText(".read-only", "only looks");
        assertThat(element(".hero-top .switch").isEnabled()).isFalse();

        server.role = Role.USER;
        awaitText(".view", "Ready-made");
        assertThat(texts("[name=preset]")).isEmpty();
        assertThat(texts(".tools button")).containsExactly("", "", "Details");
    }

    @Test
    void aRefusedCommandIsToldAndItsControlGoesBack() {
        open("/ledstrip");
        awaitText(".panel .words", "Off");
        // The clock of the allowance stands still.
        IntStream.range(0, PageLimits.COMMANDS_A_SECOND)
                .forEach(count -> new Client(site, Role.USER).post("/command", "{}"));
        click(".hero-top .switch");

        awaitText("#toast", "200 commands a second");
        soon(() -> assertThat(element(".hero-top .switch").getDomAttribute("aria-checked"))
                .isEqualTo("false"));
        assertThat(leds()).isEqualTo(DARK);

        nanos.set(Duration.ofSeconds(2).toNanos());
        press(".hero-top .switch");
        soon(() -> assertThat(texts("#toast")).containsExactly(""));
    }

    @Test
    void aPageOfAnotherOriginCannotCommand() throws IOException {
        try (GuardedServer other = new GuardedServer(site)) {
            browser.get(other.url(GuardedServer.DASHBOARD));
            browser.executeAsyncScript("""
                    const [address, done] = arguments;
                    const body = JSON.stringify({ light: 'desk', name: 'color', arguments: ['ON'] });
                    const send = (options) => fetch(address, { method: 'POST', body, ...options });
                    Promise.allSettled([send({ mode: 'no-cors' }), send({ headers: { 'Content-Type': 'application/json' } })])
                      .then(() => done());
                    """, server.url("/ledstrip/command"));
            assertThat(server.requests).filteredOn("/ledstrip/command"::equals).hasSize(2);
            assertThat(leds()).isEqualTo(DARK);
        }
    }
}
