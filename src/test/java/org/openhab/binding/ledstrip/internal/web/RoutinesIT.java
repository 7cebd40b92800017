package org.openhab.binding.ledstrip.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.config.MotionSettings;
import org.openhab.binding.ledstrip.internal.light.routine.Motion;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The cards of the timer, a motion and the day's white. */
class RoutinesIT extends InBrowser {

    @Test
    void aButtonSetsTheTimerAndAnotherCancelsIt() {
        open("/ledstrip?light=left&view=more");
        click(".timer button:nth-child(3)");
        awaitReading("left timer", "1800 s");
        press(".timer button:last-child");
        awaitReading("left timer", "0 s");
    }

    @Test
    void aMotionShowsItsSensorsAndPlaysAWalk() {
        Motion motion = rig.engine()
                .motions()
                .start(
                        "ends",
                        MotionSettings.parse(Map.of("light", "left", "look", "red", "sweep", 0)),
                        () -> rig.strip().light("left"),
                        status -> {});
        motion.send("illuminance", "300");
        motion.send("end", "ON");
        open("/ledstrip?light=desk&view=more");
        soon(() -> assertThat(texts(".sensors li:not([hidden]) b"))
                .containsExactly("No reading", "Somebody", "300 lx, too bright"));
        awaitText(".motions h3", "Motion: " + MARKUP);
        click(".motions .row > button:not(.switch)");
        awaitLeds("RRRRRRRRRR..........");
    }

    @Test
    void aPointOfTheCurveIsDraggedAndMovedByKeys() {
        open("/ledstrip?light=desk&view=more");
        press(".switch[aria-label*=white]");
        awaitReading("left adaptive", "ON");
        type(".handle:nth-child(2)", Keys.ARROW_RIGHT, Keys.ARROW_UP);
        soon(() -> assertThat(curve()).contains("\nsunrise+5min 2700 K 71%\n"));
        WebElement last = element(".handle:last-child");
        int hour = element(".plot").getSize().getWidth() / 24;
        new Actions(browser).dragAndDropBy(last, -hour, -32).perform();
        soon(() -> assertThat(curve()).matches("(?s).*\n22:3[05] 2000 K 30%"));
    }

    private static String curve() {
        return element("[name=curve]").getDomProperty("value");
    }
}
