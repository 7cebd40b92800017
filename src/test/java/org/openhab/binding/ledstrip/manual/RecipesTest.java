package org.openhab.binding.ledstrip.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.config.MotionSettings;
import org.openhab.binding.ledstrip.internal.light.routine.Motion;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.Rig;

/** Each recipe, as the manual prints it, does what its text promises. */
class RecipesTest {
    private static final int MINUTE = 60_000;

    /** The pictures in order, each once however long it stood. */
    private static List<String> pictures(Rig rig) {
        List<String> pictures = new ArrayList<>();
        for (Frame frame : rig.frames) {
            if (pictures.isEmpty() || !pictures.get(pictures.size() - 1).equals(frame.letters())) {
                pictures.add(frame.letters());
            }
        }
        return pictures;
    }

    @Nested
    class WakeUp {
        private final Home home = new Home(
                StripLines.parse(
                        "Bridge ledstrip:strip:bed \"Bed\" [ device=\"virtual\", chip=\"sk6813\", leds=30 ]\n"),
                List.of(ItemLine.parse("Color Bed \"Bed\" { channel=\"ledstrip:strip:bed:color\" }")),
                List.of());

        /** As the template does. */
        private Home wake() {
            home.act("ledstrip:strip:bed", "sunriseTo", "5500 K", 30);
            return home;
        }

        @Test
        void itRisesFromDarkThroughRedToDaylightWithNoVisibleStep() {
            home.command("Bed", "0,0,100").settle();
            home.command("Bed", "OFF").settle().forget();
            assertThat(wake().pass(2000).frames)
                    .isNotEmpty()
                    .allMatch(frame -> frame.letters().matches("[.R]+") && frame.sum() <= frame.leds());
            double before = meanStep(home.rig);
            for (int second = 3; second <= 30 * 60; second++) {
                double now = meanStep(home.rig.forget().pass(1000));
                // Far below one step of 255 in the dark, and at most 2 % once there is light.
                assertThat(now - before).as("second " + second).isBetween(-0.01, Math.max(0.05, before * 0.02));
                before = now;
                if (second == 5 * 60) {
                    assertThat(home.rig.led(0)[0])
                            .isPositive()
                            .isGreaterThan(3 * home.rig.led(0)[1]);
                } else if (second == 29 * 60) {
                    assertThat(home.rig.led(0)[0]).isLessThan(250);
                }
            }
            assertThat(home.settle().led(29)[0]).isEqualTo(255);
            assertThat(home.rig.led(29)[2]).isGreaterThan(170);
        }

        /** The mean value of a channel over the frames, as the eye adds it up. */
        private double meanStep(Rig rig) {
            return rig.frames.stream()
                    .mapToDouble(frame -> (double) frame.sum() / frame.bytes().length)
                    .average()
                    .orElseThrow();
        }

        @Test
        void itGoesOnAfterARestart() {
            home.rig.configure("frameRate=5");
            int[] halfWay = wake().pass(15 * MINUTE).led(0);
            assertThat(halfWay[0]).isBetween(20, 120);
            assertThat(home.rig.restart("").frames.get(0).led(0)).isEqualTo(halfWay);
        }

        @Test
        void offEndsIt() {
            assertThat(wake().pass(MINUTE).shown().sum()).isPositive();
            assertThat(home.state("Bed")).endsWith(",100");
            home.command("Bed", "OFF").settle().forget();
            assertThat(home.pass(MINUTE).frames).isNotEmpty().allMatch(frame -> frame.sum() == 0);
        }

        @Test
        void aBrightnessStopsItThere() {
            wake().pass(10_000);
            byte[] stopped = home.command("Bed", 40).settle().shown().bytes();
            assertThat(home.pass(MINUTE).shown().bytes()).isEqualTo(stopped);
            assertThat(home.state("Bed")).endsWith(",40");
        }
    }

    @Nested
    class Doorbell {
        private final Home home = Home.recipe("Doorbell");

        @ParameterizedTest
        @ValueSource(strings = {"OFF", "0,100,40", "30,60,100"})
        void itFlashesThreeTimesAndIsAsBefore(String light) {
            byte[] before = home.command("Lounge", light).settle().shown().bytes();
            String state = home.state("Lounge");
            home.pulse("Doorbell").pass(5000);
            assertThat(pictures(home.rig)).filteredOn("B".repeat(60)::equals).hasSize(3);
            assertThat(home.rig.shown().bytes()).isEqualTo(before);
            assertThat(home.state("Lounge")).isEqualTo(state);
        }

        @Test
        void ringingAgainDuringTheFlashesStillEndsDark() {
            assertThat(home.pulse("Doorbell").pass(900).letters()).matches("B+");
            assertThat(home.pulse("Doorbell").pass(5000).shown().sum()).isZero();
        }
    }

    @Nested
    class BatteryBar {
        private final Home home = Home.recipe("Battery bar");

        @ParameterizedTest
        @CsvSource({"0,0", "5,1", "50.4,10", "100,20"})
        void thatShareOfTheLedsIsLitAtTheLightsBrightness(String percent, int lit) {
            home.command("Hall", "120,100,50").update("Battery", "75").settle();
            assertThat(home.update("Battery", percent).settle().letters())
                    .matches("[RYG]{" + lit + "}\\.{" + (20 - lit) + "}");
            assertThat(home.state("Hall")).isEqualTo(lit == 0 ? "277,3,0" : "277,3,50");
        }

        @Test
        void theLastLedIsLitInPart() {
            Frame bar = home.update("Battery", "53").settle().shown();
            assertThat(bar.peak(10)).isStrictlyBetween(0, bar.peak(9));
            assertThat(bar.peak(11)).isZero();
        }

        @Test
        void aSensorWithNoValueLeavesTheBar() {
            home.update("Battery", "50").update("Battery", "UNDEF");
            assertThat(home.settle().letters()).matches("[RY]{10}\\.{10}");
        }
    }

    @Nested
    class SeveralLamps {
        private final Home home = Home.recipe("Several lamps");

        private String say(String lamp, String command) {
            return home.command(home.labelled(lamp).name(), command).settle().letters();
        }

        @Test
        void eachLampAnswersToItsNameAlone() {
            assertThat(say("sink", "0,100,100")).matches("\\.{60}R{30}\\.{30}");
            assertThat(home.state("Kitchen")).isEqualTo("277,3,100");
            assertThat(home.state("Shelf")).endsWith(",0");
            assertThat(say("shelf", "240,100,50")).matches("\\.{60}R{30}B{30}");
            assertThat(say("worktop", "ON")).matches("W{60}R{30}B{30}");
        }

        @Test
        void theStripSwitchesAllOffAndBringsBackThoseThatWereOn() {
            say("sink", "0,100,100");
            String before = say("shelf", "240,100,50");
            assertThat(say("kitchen", "OFF")).matches("\\.{120}");
            assertThat(say("kitchen", "ON")).isEqualTo(before);
        }
    }

    @Test
    void theRelayComesUpBeforeMotionsFirstFrameAndGoesOffAfterItsLast() {
        Home home = Home.recipe("A relay for the supply");
        assertThat(home.item("Landing_Supply").all("channel").get(1).settings())
                .containsEntry("profile", "system:follow");
        Motion motion = home.rig
                .engine()
                .motions()
                .start(
                        "m",
                        MotionSettings.parse(Map.of("light", "landing", "look", "0,100,1")),
                        () -> home.rig.strip().light(StripState.STRIP),
                        status -> {});
        assertThat(home.settle().frames).isEmpty();
        motion.send("start", "ON");
        motion.send("start", "OFF");
        assertThat(home.pass(490).frames).isEmpty();
        assertThat(home.state("Landing_Supply")).isEqualTo("ON");
        assertThat(home.pass(29_000).letters()).matches("R{60}");
        assertThat(home.pass(11_000).shown().sum()).isZero();
        assertThat(home.state("Landing_Supply")).isEqualTo("ON");
        assertThat(home.pass(2000).forget().pass(MINUTE).frames).isEmpty();
        assertThat(home.state("Landing_Supply")).isEqualTo("OFF");
    }
}
