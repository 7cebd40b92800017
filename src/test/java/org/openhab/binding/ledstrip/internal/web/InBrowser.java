package org.openhab.binding.ledstrip.internal.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.testing.Chromium;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;

/** The page over the real engine, in one browser that all these tests share. */
@ExtendWith(InBrowser.Shared.class)
abstract class InBrowser {
    static final String MARKUP = "<img src=x onerror=alert(1)> & <b>Küche</b>";

    static ChromeDriver browser;

    final AtomicLong nanos = new AtomicLong();
    final Map<String, String> refusals = new ConcurrentHashMap<>();
    final Map<String, String> refusedSegments = new ConcurrentHashMap<>();
    final List<String> offers = new CopyOnWriteArrayList<>();
    volatile String chip = "sk6813";
    Rig rig;
    PreviewSite site;
    GuardedServer server;

    @TempDir
    Path folder;

    /** Starts the browser for the first class, and quits it after the last. */
    static final class Shared implements BeforeAllCallback {
        @Override
        public void beforeAll(ExtensionContext context) {
            context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(Shared.class, unused -> {
                browser = Chromium.start();
                return (AutoCloseable) browser::quit;
            });
        }
    }

    private final class AsInOpenHab implements PageHost {
        @Override
        public String labelOf(String id) {
            return Map.of("desk", "Desk " + MARKUP, "ends", MARKUP).getOrDefault(id, id);
        }

        @Override
        public Optional<Message> refusalOf(String strip) {
            return Optional.ofNullable(refusals.get(strip)).map(Message::joined);
        }

        @Override
        public Map<String, Message> refusedSegmentsOf(String strip) {
            return refusedSegments.entrySet().stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, entry -> Message.joined(entry.getValue())));
        }

        @Override
        public StripSettings settingsWith(String strip, Map<String, String> changes) {
            Map<String, String> parameters = new HashMap<>(Map.of("device", "virtual", "chip", chip, "leds", "20"));
            parameters.putAll(changes);
            return StripSettings.parse(parameters, ChipCatalog.builtIn());
        }

        @Override
        public Optional<Inbox> inbox() {
            return Optional.of((strip, label, range) -> offers.add(strip + " " + label + " " + range));
        }
    }

    @BeforeEach
    void startServer() throws IOException {
        rig = Rig.started("leds=20", "left range=0-9", "right range=19-10").in(folder);
        site = new PreviewSite(rig.engine(), new AsInOpenHab(), nanos::get);
        server = new GuardedServer(site);
        // Long enough for a fade.
        server.afterChange = () -> rig.pass(400);
        screen(1280, "light");
    }

    /** The console may show a request that was refused or cut off, but no fault in a script. */
    @AfterEach
    void stopServer() {
        browser.get("about:blank");
        server.close();
        assertThat(browser.manage().logs().get("browser").getAll())
                .map(Object::toString)
                .filteredOn(line -> line.contains("SEVERE"))
                .allMatch(
                        line -> line.matches(
                                ".*Failed to load resource: (net::.*|.*status of (40[01349]|429|503).*)|.*(blocked by CORS|Failed to fetch dynamically).*"));
    }

    void open(String path) {
        browser.get(server.url(path));
    }

    void send(String... lines) {
        synchronized (server) {
            rig.send(lines).pass(400);
        }
    }

    void pass(long millis) {
        synchronized (server) {
            rig.pass(millis);
        }
    }

    /** As decoded from the pulses. */
    String leds() {
        synchronized (server) {
            return rig.letters();
        }
    }

    void awaitLeds(String letters) {
        soon(() -> assertThat(leds()).isEqualTo(letters));
    }

    void awaitReading(String lightAndChannel, String state) {
        soon(() -> {
            synchronized (server) {
                assertThat(rig.reads(lightAndChannel)).isEqualTo(state);
            }
        });
    }

    static void screen(int width, String scheme) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 1000, "deviceScaleFactor", 1, "mobile", width < 500));
        // Pictures that stand still spare a machine that is busy.
        browser.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of(
                        "features",
                        List.of(
                                Map.of("name", "prefers-color-scheme", "value", scheme),
                                Map.of("name", "prefers-reduced-motion", "value", "reduce"))));
    }

    static WebElement element(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    /** Waits until it is there and can be clicked; likewise {@link #type}. */
    static void click(String selector) {
        soon(() -> element(selector).click());
    }

    /** By the keyboard, since the page takes two quick clicks on one spot for one. */
    static void press(String selector) {
        type(selector, Keys.ENTER);
    }

    static void type(String selector, CharSequence... keys) {
        soon(() -> element(selector).sendKeys(keys));
    }

    static void retype(String selector, CharSequence... keys) {
        soon(() -> element(selector).clear());
        type(selector, keys);
    }

    /** As a person sees them: a hidden element has none. */
    static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(WebElement::getText)
                .toList();
    }

    static void awaitText(String selector, String text) {
        soon(() -> assertThat(element(selector).getText()).contains(text));
    }

    static void soon(ThrowingRunnable check) {
        await().atMost(Duration.ofSeconds(60))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .pollInSameThread()
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(check);
    }
}
