package org.openhab.binding.ledstrip.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/** The guides, answered as a person would who looks at a strip that is not as it is set. */
class SetUpIT extends InBrowser {
    private static final String DARK = "....................";

    private void start(String guide) {
        open("/ledstrip?light=desk&view=setup");
        press(".guides [value=" + guide + "]");
    }

    private void answer(String value) {
        press(".answers [value='" + value + "']");
    }

    private void awaitSaved(String json) {
        press("[name=save] button");
        soon(() -> assertThat(server.requests)
                .contains("PUT /rest/things/desk/config {\"chip\":\"sk6813\"," + json.substring(1)));
    }

    /** We send GRB, so red is the second byte and green the first. */
    @ParameterizedTest
    @CsvSource({"RGB", "BRG"})
    void itFindsTheColorOrder(String real) {
        start("order");
        awaitLeds("RRRRRRRRRRRR........");
        answer(real.substring(1, 2));
        awaitLeds("GGGGGGGGGGGG........");
        answer(real.substring(0, 1));

        awaitText(".question", "color order is " + real);
        awaitLeds(DARK);
        awaitSaved("{\"colorOrder\":\"" + real + "\"}");
    }

    private void awaitLed(int led, int... bytes) {
        soon(() -> {
            synchronized (server) {
                int[] shown = rig.led(led);
                IntStream.range(0, bytes.length)
                        .forEach(at -> assertThat(shown[at]).isBetween(bytes[at] - 1, bytes[at] + 1));
            }
        });
    }

    @Test
    void itMatchesASegmentWithAnother() {
        start("match");
        answer("right");
        answer("left");
        answer("6500");
        awaitLed(15, 128, 128, 128);
        type("[name=level]", Keys.HOME);
        awaitLed(15, 14, 14, 14);
        awaitLed(5, 128, 128, 128);
        press(".dialogue .primary");
        awaitText(".dialogue pre", "match: 0,0,10");
        awaitLeds(DARK);
    }

    /** We send WCX to a strip that is wired XWC. */
    @Test
    void itFindsTheWhitesOfAStripThatHasNoColors() {
        chip = "ws2811-cct";
        rig.configure("chip=" + chip);
        start("order");
        awaitLed(0, 128, 0, 0);
        answer("X");
        awaitLed(0, 0, 128, 0);
        answer("W");
        awaitSaved("{\"colorOrder\":\"XWC\"}");
    }

    @Test
    void aStripThatIsOfflineIsNotBlamedOnItsWiring() {
        rig.fault = new StripException(StripException.Kind.SETUP, "Enable SPI.");
        send("desk color ON");
        start("order");
        awaitText(".dialogue .fault", "Enable SPI.");
    }

    @Test
    void aThingFromAFileIsLeftAlone() {
        server.isEditable = false;
        start("length");
        answer("before");
        awaitText(".dialogue", "comes from a file");
        assertThat(server.requests).noneMatch(line -> line.startsWith("PUT"));
    }

    @Test
    void itFindsTheLengthOfAShorterStrip() {
        rig.removeSegment("left").removeSegment("right");
        int real = 13;
        start("length");
        int red = -1;
        while (red != real - 1) {
            int before = red;
            soon(() -> assertThat(leds().indexOf('R')).isNotIn(-1, before));
            red = leds().indexOf('R');
            answer(red >= real ? "missing" : red == real - 1 ? "end" : "before");
        }
        awaitText(".question", "Your strip has 13 LEDs.");
        awaitSaved("{\"leds\":13}");
    }

    @Test
    void forALongerStripItRaisesTheNumberAndLooksAgain() {
        start("length");
        answer("before");
        awaitSaved("{\"leds\":40}");
        synchronized (server) {
            rig.strip().stop();
        }
        long asked = server.dataRequests();
        soon(() -> assertThat(server.dataRequests()).isGreaterThan(asked));
        synchronized (server) {
            rig.configure("leds=40");
        }
        soon(() -> assertThat(leds().indexOf('R')).isEqualTo(39));
        answer("end");
        awaitText(".question", "40 LEDs is right.");
    }

    @Test
    void itFindsAPanelsWiring() {
        start("wiring");
        awaitLeds("G...................");
        answer("bottom-right");
        awaitLeds("GR..................");
        answer("columns");
        type("[name=line]", Keys.ARROW_RIGHT);
        awaitLeds("GWWW................");
        answer("fits");
        awaitLeds("GWWWR...............");
        answer("far");

        awaitText(".question", "5 LEDs wide and 4 high");
        awaitSaved("{\"width\":5,\"wiring\":\"columns-zigzag\",\"origin\":\"bottom-right\"}");
    }

    @Test
    void twoHandlesLightARangeAndOfferItToTheInbox() {
        start("segment");
        type("[name=range-0]", Keys.HOME, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        retype("[name=number-1]", "6");
        awaitLeds("..GWWWR.............");

        type("[name=label]", "<b>", Keys.ENTER);
        awaitText(".answer.fault", "no < or >");
        retype("[name=label]", "Küche & Co", Keys.ENTER);
        awaitText(".question", "“Küche & Co” is in the Inbox");
        assertThat(offers).containsExactly("desk Küche & Co 2-6");
        awaitLeds(DARK);
    }

    @Test
    void neitherAnotherViewNorAClosedTabLeavesAPatternBehind() {
        start("order");
        awaitLeds("RRRRRRRRRRRR........");
        click("[data-view=color]");
        awaitLeds(DARK);

        String first = browser.getWindowHandle();
        browser.switchTo().newWindow(WindowType.TAB);
        start("order");
        awaitLeds("RRRRRRRRRRRR........");
        // As when a phone leaves the network: its goodbye never arrives.
        server.dropsConnections = true;
        browser.close();
        browser.switchTo().window(first);
        pass(3000);
        assertThat(leds()).isEqualTo(DARK);
    }
}
