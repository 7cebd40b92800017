package org.openhab.binding.ledstrip.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.engine.Engine;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.store.StateStore;
import org.openhab.binding.ledstrip.internal.output.DriverService;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.SimulatedTime;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;

/** The page in a real browser, over the real engine. */
class PreviewPageIT extends InBrowser {
    private static final String TOKEN = "oh.preview.abc123";
    /** What a reader would have to scroll for within the page, or cannot see whole. */
    private static final String CUT_OFF = """
            return [...document.querySelectorAll('html, .lights ul, .lights b, .brackets span')]
              .filter((part) => part.scrollWidth > part.clientWidth + 1
                || (part.matches('ul') && part.scrollHeight > part.clientHeight + 1))
              .map((part) => part.tagName + ' ' + part.textContent.slice(0, 30));
            """;
    /** The colour that most pixels of the drawn LEDs have. */
    private static final String COMMONEST_COLOR = """
            const canvas = document.querySelector('.leds');
            const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
            const counts = new Map();
            for (let at = 0; at < data.length; at += 4) {
              if (data[at + 3] === 255) {
                const color = data.slice(at, at + 3).join();
                counts.set(color, (counts.get(color) ?? 0) + 1);
              }
            }
            return [...counts].sort((one, other) => other[1] - one[1])[0]?.[0];
            """;

    @Test
    void itShowsStripsAndSegmentsWithLabelsAsText() {
        rig.engine().strip("porch").start(settings("sk6812-side", 1), Map.of(), new Rig());
        rig.segment("ends range=0-3,16-19").send("left color 0,100,100");
        open("/ledstrip");

        soon(() -> assertThat(texts(".lights b")).containsExactly("Desk " + MARKUP, MARKUP, "left", "right", "porch"));
        soon(() -> assertThat(texts(".brackets span")).contains("left", "← right"));
        assertThat(texts(".lights .segment .words")).containsExactly("Off", "On · 100 %", "Off");
        assertThat(texts("main img")).isEmpty();
        click("[data-view=details]");
        soon(() -> assertThat(texts(".current")).containsExactly("170 mA · 0.9 W"));
    }

    @Test
    void aStripThatNeverRanIsListedWithItsFault() {
        rig.engine().strip("porch");
        refusals.put("porch", "LEDs is 0");
        open("/ledstrip?light=porch");

        soon(() -> assertThat(texts(".panel .words, .messages li")).containsExactly("Offline", "LEDs is 0"));
    }

    @Test
    void aSegmentThatIsOfflineTellsItsFaultAndLinksToItsThing() {
        refusedSegments.putAll(Map.of("left", "Its range is wrong.", "new", "It has no range."));
        open("/ledstrip?light=left");
        soon(() -> assertThat(texts(".lights .words")).containsExactly("Off", "Offline", "Off", "Offline"));
        assertThat(texts(".messages li")).containsExactly("Its range is wrong.");
        assertThat(element(".thing").getDomAttribute("href")).isEqualTo("/settings/things/left");
    }

    @Test
    void wordsAndSwatchesTellWhatTheLedsShowAndNotWhereTheyAreHeading() {
        rig.send("desk color 120,100,100", "desk progress 30");
        open("/ledstrip");
        soon(() -> assertThat(texts(".lights .words"))
                .containsExactly("Bar at 30 % · 100 %", "Part of a bar · 100 %", "Off"));

        send("desk gradient red;red;red;blue;blue;blue");
        soon(() -> assertThat(browser.executeScript("""
                        return [...document.querySelectorAll('.segment .swatch')]
                          .map((swatch) => swatch.getContext('2d').getImageData(0, 0, 1, 1).data.join())""")).isEqualTo(List.of("255,0,0,255", "0,0,255,255")));

        send("desk color OFF", "desk sunrise 30");
        soon(() -> assertThat(element(".panel .words").getText()).matches("At [01] %, reaching 100 % in 30 min"));
    }

    @Test
    void anUnknownStripLeadsOnToAllLights() {
        open("/ledstrip?strip=%3Cb%3Enone");
        soon(() -> assertThat(element("#empty").getText()).contains("“<b>none”"));
        click("#empty a");
        soon(() -> assertThat(texts(".lights li")).hasSize(3));
    }

    @Test
    void onAPhoneFortyLightsAreOneListWithWholeNamesAndEveryViewFits() {
        rig.configure("leds=400");
        IntStream.range(2, 39)
                .forEach(step ->
                        rig.segment("the-long-name-of-step-" + step + " range=" + step * 10 + "-" + (step * 10 + 9)));
        screen(320, "dark");
        open("/ledstrip");
        soon(() -> assertThat(browser.executeScript("return document.querySelectorAll('.lights li').length"))
                .isEqualTo(40L));
        assertThat(browser.executeScript(CUT_OFF)).isEqualTo(List.of());
        assertThat(element("body").getCssValue("background-color")).isEqualTo("rgba(20, 21, 25, 1)");

        click("[data-light=left] button");
        for (WebElement view : browser.findElements(By.cssSelector("[data-view]:not([hidden])"))) {
            view.click();
            assertThat(browser.executeScript(CUT_OFF)).as(view.getText()).isEqualTo(List.of());
        }
        browser.navigate().back();
        soon(() -> assertThat(element(".lights").isDisplayed()).isTrue());
    }

    @Test
    void theLedsFollowCommandsAndAreEncodedForTheScreen() throws IOException {
        // So many that they are a band of plain colour.
        Rig wall = Rig.started("leds=" + Limits.LEDS);
        try (GuardedServer other = new GuardedServer(new PreviewSite(wall.engine(), id -> id))) {
            browser.get(other.url("/ledstrip/"));
            soon(() -> assertThat(browser.executeScript(COMMONEST_COLOR))
                    .as("dark LEDs")
                    .isEqualTo("32,32,38"));
            wall.send("desk color 120,100,100").pass(1000);
            soon(() -> assertThat(browser.executeScript(COMMONEST_COLOR)).isEqualTo("0,255,0"));

            // A fifth of the light is 124 in sRGB.
            wall.send("desk color 240,100,20").pass(1000);
            soon(() -> assertThat(browser.executeScript(COMMONEST_COLOR)).isEqualTo("0,0,124"));
        }
    }

    @Test
    void thePulsesStandBesideTheDatasheetsWindows() throws IOException {
        SimulatedTime time = new SimulatedTime();
        Engine engine = new Engine(new DriverService(ChipCatalog::builtIn), StateStore.NONE, time);
        engine.strip("desk").start(settings("sk6813", 1), Map.of(), new Rig());
        time.pass(Duration.ofSeconds(1));
        try (GuardedServer other = new GuardedServer(new PreviewSite(engine, id -> id))) {
            browser.get(other.url("/ledstrip?view=details"));

            soon(() -> assertThat(texts("tbody tr")).contains("T0H 320 200–400 80", "T1L 480 ≥ 200 280"));
            assertThat(texts(".margin")).containsExactly("80 ns");
        }
    }

    @Test
    void theFrameRateIsTheStripsAndNotThePages() {
        rig.configure("frameRate=50").send("desk effect rainbow");
        open("/ledstrip?view=details");

        soon(() -> {
            pass(3000);
            assertThat(texts(".rate")).containsExactly("50 fps");
        });
    }

    @Test
    void aFaultShowsWithItsCure() {
        open("/ledstrip");
        soon(() -> assertThat(texts(".panel .words")).containsExactly("Off"));

        rig.fault = new StripException(StripException.Kind.SETUP, "Enable <SPI>.");
        send("desk color ON");
        soon(() -> assertThat(texts(".panel .words, .messages")).containsExactly("Offline", "Enable <SPI>."));
    }

    @Test
    void itSaysThatTheConnectionIsLostAndComesBack() {
        open("/ledstrip");
        soon(() -> assertThat(texts(".panel .words")).containsExactly("Off"));

        server.dropsConnections = true;
        soon(() -> assertThat(element("#notice").getText()).contains("connection is lost"));
        assertThat(texts(".words")).containsOnly("Unknown");
        server.dropsConnections = false;
        soon(() -> assertThat(texts("#notice, .panel .words")).containsExactly("", "Off"));
    }

    @Test
    void whenThePreviewIsFullItSaysSoAndWaitsItsTurn() {
        IntStream.range(0, Limits.PREVIEW_CLIENTS)
                .forEach(viewer -> new Client(site, Role.VIEWER).get("/data?viewer=" + viewer));
        open("/ledstrip");
        soon(() -> assertThat(element("#notice").getText()).contains("limit of 16 viewers"));

        nanos.set(Duration.ofSeconds(6).toNanos());
        soon(() -> assertThat(texts(".panel .words")).containsExactly("Off"));
    }

    @Test
    void aHiddenTabAsksForNothingUntilItIsShownAgain() {
        open("/ledstrip");
        soon(() -> assertThat(server.dataRequests()).isGreaterThan(1));
        String page = browser.getWindowHandle();

        browser.switchTo().newWindow(WindowType.TAB);
        AtomicLong seen = new AtomicLong();
        // Longer than the second to which browsers slow a hidden tab's timers.
        await().during(Duration.ofMillis(1500))
                .atMost(Duration.ofMinutes(1))
                .until(() -> seen.getAndSet(server.dataRequests()) == seen.get());
        browser.close();
        browser.switchTo().window(page);
        soon(() -> assertThat(server.dataRequests()).isGreaterThan(seen.get()));
    }

    @Test
    void withoutTheImplicitRoleItShowsNothingUntilGivenTheRightToken() {
        server.token = TOKEN;
        open("/ledstrip");
        soon(() ->
                assertThat(element("#sign-in").getText()).contains("API token").doesNotContain("refused"));
        assertThat(texts(".lights li")).isEmpty();

        element("#token").sendKeys("oh.wrong.€", Keys.ENTER);
        soon(() -> assertThat(element("#sign-in").getText()).contains("refused"));
        element("#token").sendKeys(" " + TOKEN + " ", Keys.ENTER);
        soon(() -> assertThat(texts(".panel .words")).containsExactly("Off"));

        server.token = "oh.another.one";
        soon(() -> assertThat(texts(".lights li")).isEmpty());
        assertThat(server.requests).noneMatch(uri -> uri.contains("oh."));
    }

    @Test
    void aTokenInTheAddressIsTakenOutOfItAndOutlivesAReload() {
        server.token = TOKEN;
        open("/ledstrip?strip=desk#token=" + TOKEN);
        soon(() -> assertThat(texts(".panel .words")).containsExactly("Off"));
        assertThat(browser.getCurrentUrl()).endsWith("/ledstrip?strip=desk");

        browser.navigate().refresh();
        soon(() -> assertThat(texts(".panel .words")).containsExactly("Off"));
    }

    @Test
    void whoeverIsSignedInToMainUiNeedsNoToken() {
        server.token = TOKEN;
        open("/ledstrip");
        browser.executeScript("localStorage.setItem('openhab.ui:refreshToken', 'abc')");
        browser.navigate().refresh();

        soon(() -> assertThat(texts(".panel .words")).containsExactly("Off"));
        assertThat(server.requests)
                .anyMatch(line -> line.matches("POST /rest/auth/token grant_type=refresh_token.*&refresh_token=abc"));
    }

    @Test
    void inAWidgetsFrameOneStripFillsItWithoutScrolling() {
        rig.engine().strip("porch").start(settings("sk6813", 1), Map.of(), new Rig());
        server.token = TOKEN;
        open(GuardedServer.DASHBOARD);
        browser.switchTo().frame(0);

        soon(() -> assertThat(browser.executeScript(COMMONEST_COLOR)).isNotNull());
        assertThat(texts(".stage")).hasSize(1);
        assertThat(browser.executeScript(
                        "const page = document.documentElement; return [page.scrollWidth, page.scrollHeight]"))
                .isEqualTo(List.of(360L, 140L));
    }

    private static StripSettings settings(String chip, int leds) {
        return StripSettings.parse(
                Map.of("device", "virtual", "chip", chip, "leds", leds, "board", "pi4"), ChipCatalog.builtIn());
    }
}
