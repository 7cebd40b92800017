package org.openhab.binding.ledstrip.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
    class Stairs {
        private final Home home = Home.recipe("Stairs");

        @ParameterizedTest
        @CsvSource({"Stairs_Bottom,W{90}\\.{90}", "Stairs_Top,\\.{90}W{90}"})
        void theStepsLightAwayFromTheSensor(String sensor, String halfWay) {
            assertThat(home.pulse(sensor).pass(990).letters()).matches(halfWay);
            assertThat(home.pass(1100).letters()).matches("W{180}");
        }

        /** The limit of the current dims lit steps as others join, so they are held to their final value. */
        @ParameterizedTest
        @CsvSource({"Stairs_Bottom,990", "Stairs_Top,990", "Stairs_Bottom,5000", "Stairs_Top,5000"})
        void aSecondTriggerDoesNotRestartFromDark(String sensor, int laterMillis) {
            home.pulse("Stairs_Bottom").pass(laterMillis).forget();
            assertThat(home.pulse(sensor).pass(4100).letters()).matches("W{180}");
            int full = home.rig.shown().peak(0);
            assertThat(home.rig.frames)
                    .isNotEmpty()
                    .allMatch(frame -> IntStream.range(0, 75).allMatch(led -> frame.peak(led) >= full));
        }

        @Test
        void theyGoDarkAMinuteAfterTheLastMotion() {
            home.pulse("Stairs_Bottom").pass(40_000);
            assertThat(home.pulse("Stairs_Top").pass(MINUTE - 100).letters()).matches("W{180}");
            assertThat(home.pass(3200).shown().sum()).isZero();
        }

        @Test
        void motionDuringTheFadeOutBringsThemBackFromWhatShows() {
            home.pulse("Stairs_Bottom").pass(MINUTE + 2000).forget();
            home.pulse("Stairs_Top").pass(3000);
            assertThat(home.rig.frames).isNotEmpty().allMatch(frame -> frame.peak(0) > 0);
            assertThat(home.rig.letters()).matches("W{180}");
        }
    }

    @Nested
    class WakeUp {
        private final Home home = Home.recipe("Wake-up");

        @Test
        void itRisesFromDarkThroughRedToDaylightWithNoVisibleStep() {
            home.command("Bed", "0,0,100").settle();
            home.command("Bed", "OFF").settle().forget();
            assertThat(home.at(6, 30).pass(2000).frames)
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
        void offEndsIt() {
            assertThat(home.at(6, 30).pass(MINUTE).shown().sum()).isPositive();
            assertThat(home.state("Bed")).endsWith(",100");
            home.command("Bed", "OFF").settle().forget();
            assertThat(home.pass(MINUTE).frames).isNotEmpty().allMatch(frame -> frame.sum() == 0);
        }

        @Test
        void aBrightnessStopsItThere() {
            home.at(6, 30).pass(10_000);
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
    class ProgressBar {
        private final Home home = Home.recipe("Progress bar");

        @ParameterizedTest
        @CsvSource({"0,0", "5,1", "50.4,10", "100,20"})
        void thatShareOfTheLedsIsLitInTheLightsColour(String percent, int lit) {
            home.command("Laundry", "120,100,50").update("Washer_Percent", "75").settle();
            assertThat(home.update("Washer_Percent", percent).settle().letters())
                    .isEqualTo("G".repeat(lit) + ".".repeat(20 - lit));
            assertThat(home.state("Laundry")).isEqualTo(lit == 0 ? "277,3,0" : "277,3,50");
        }

        @Test
        void theLastLedIsLitInPart() {
            Frame bar = home.update("Washer_Percent", "53").settle().shown();
            assertThat(bar.peak(10)).isStrictlyBetween(0, bar.peak(9));
            assertThat(bar.peak(11)).isZero();
        }

        @Test
        void aSensorWithNoValueLeavesTheBar() {
            home.update("Washer_Percent", "50").update("Washer_Percent", "UNDEF");
            assertThat(home.settle().letters()).matches("W{10}\\.{10}");
        }
    }

    @Nested
    class StatusLeds {
        private final Home home = Home.recipe("Status LEDs");

        @Test
        void eachLedFollowsItsOwnItem() {
            assertThat(home.update("Bath_Window", "OPEN").settle().letters()).matches("\\.{28}R\\.");
            assertThat(home.update("Bin_Day", "ON").settle().letters()).matches("\\.{28}RG");
            assertThat(home.update("Bath_Window", "CLOSED").settle().letters()).matches("\\.{29}G");
            assertThat(home.update("Bin_Day", "OFF").settle().letters()).matches("\\.{30}");
        }

        @Test
        void theLampAndTheStatusLeaveEachOtherAlone() {
            home.command("Hall", "240,100,100").update("Bath_Window", "OPEN");
            assertThat(home.settle().letters()).matches("B{28}R\\.");
            assertThat(home.command("Hall", "OFF").settle().letters()).matches("\\.{28}R\\.");
        }

        @Test
        void theyComeBackAfterARestart() {
            home.update("Bin_Day", "ON").settle();
            assertThat(home.rig.restart("").pass(1000).letters()).matches("\\.{29}G");
        }
    }

    @Nested
    class CircadianWhite {
        private final Home home = Home.recipe("Circadian white");

        private Rig sunAt(double degrees) {
            return home.update("Sun_Elevation", degrees + " °").settle();
        }

        @ParameterizedTest
        @CsvSource({"-60,2000", "-5,2400", "0,2700", "30.5,4500", "80,6500"})
        void theWhiteFollowsTheSunAtTheSameBrightness(double degrees, int kelvin) {
            int red = home.command("Study", 60).settle().led(0)[0];
            assertThat(sunAt(degrees).led(0)[0]).isEqualTo(red);
            assertThat(home.state("Study_White")).isEqualTo(kelvin + " K");
        }

        @Test
        void aLightThatIsOffStaysOffAndComesOnInTheLatestWhite() {
            sunAt(10);
            assertThat(sunAt(80).frames).isNotEmpty().allMatch(frame -> frame.sum() == 0);
            home.command("Study", "ON").settle();
            assertThat(home.rig.led(0)).containsExactly(255, 255, 255);
        }

        @Test
        void aChosenColourStaysUntilAWhiteIsSentByHand() {
            home.command("Study", "240,100,100");
            assertThat(sunAt(20).letters()).matches("B+");
            home.command("Study_White", "3000");
            assertThat(sunAt(80).led(0)).containsExactly(255, 255, 255);
        }

        @Test
        void aChosenEffectGoesOn() {
            home.command("Study_Effect", "rainbow");
            assertThat(sunAt(20).letters()).contains("Y", "C", "M");
        }
    }

    @Nested
    class NightLight {
        private final Home home = Home.recipe("Night light");

        @Test
        void theRelayFollowsTheSupply() {
            assertThat(home.item("Landing_Supply").all("channel").get(1).settings())
                    .containsEntry("profile", "system:follow");
        }

        @Test
        void theSupplyComesUpBeforeTheFirstFrameAndTheLightIsDimRed() {
            assertThat(home.settle().frames).isEmpty();
            assertThat(home.state("Landing_Supply")).isEqualTo("OFF");
            assertThat(home.pulse("Landing_Motion").pass(490).frames).isEmpty();
            assertThat(home.state("Landing_Supply")).isEqualTo("ON");
            assertThat(home.settle().letters()).matches("R{60}");
            assertThat(home.rig.frames).allMatch(frame -> frame.peak(0) <= 2);
        }

        @Test
        void itFadesOutSlowlyAndThenTheRelayGoesOff() {
            int before = home.pulse("Landing_Motion").pass(2 * MINUTE).shown().sum();
            for (int quarter = 1; quarter <= 3; quarter++) {
                int now = home.pass(5000).shown().sum();
                assertThat(now).isStrictlyBetween(0, before);
                before = now;
            }
            assertThat(home.pass(5000 + 9900).shown().sum()).isZero();
            assertThat(home.state("Landing_Supply")).isEqualTo("ON");
            assertThat(home.pass(200).forget().pass(MINUTE).frames).isEmpty();
            assertThat(home.state("Landing_Supply")).isEqualTo("OFF");
        }

        @Test
        void motionDuringTheFadeOutKeepsTheRelayOn() {
            String lit = home.pulse("Landing_Motion").pass(MINUTE).letters();
            home.pass(MINUTE + 15_000);
            home.rig.forget();
            assertThat(home.pulse("Landing_Motion").pass(MINUTE).letters()).isEqualTo(lit);
            assertThat(home.rig.reports).doesNotContain("desk supply OFF");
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

    @Nested
    class Holidays {
        private final Home home = Home.recipe("Holidays");

        @Test
        void thePorchGlowsInRedAndGreenAllEvening() {
            Frame early = home.at(17, 0).settle().shown();
            assertThat(early.letters()).contains("R").doesNotContain("B", "M");
            assertThat(IntStream.range(0, early.leds()).mapToObj(early::led)).anyMatch(led -> led[1] > 2 * led[0]);
            assertThat(home.settle().shown().bytes()).isNotEqualTo(early.bytes());
            assertThat(home.at(23, 0).settle().shown().sum()).isZero();
        }

        @Test
        void onBringsTheEffectBackAndNoneEndsIt() {
            home.at(17, 0).at(23, 0).settle();
            assertThat(home.command("Porch", "ON").settle().letters()).contains("R");
            assertThat(home.command("Porch_Effect", "none").settle().letters()).matches("W{150}");
        }
    }
}
