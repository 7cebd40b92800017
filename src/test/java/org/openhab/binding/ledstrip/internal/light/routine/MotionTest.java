package org.openhab.binding.ledstrip.internal.light.routine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.Seeded;
import org.openhab.binding.ledstrip.testing.TwoStrips;

/** Four steps of two LEDs on the strip {@code s}, and a second strip {@code t} in a chain with it. */
class MotionTest {
    private final ChainRig rig =
            ChainRig.started("strips=s,t", "s leds=8", "t leds=8").segment("s", "steps", "0-7 grouping=2");

    private ChainRig motion(String parameters) {
        return rig.motion("m light=steps look=red sweep=1000 hold=5 " + parameters);
    }

    private String steps() {
        return rig.shown("s").letters();
    }

    /** Each picture that the strips show within the time, once. */
    private List<String> film(int millis) {
        Set<String> pictures = new LinkedHashSet<>();
        for (int passed = 0; passed < millis; passed += 20) {
            pictures.add(Stream.of("s", "t")
                    .map(strip -> IntStream.range(0, 8)
                            .mapToObj(led -> rig.shown(strip).peak(led) > 60 ? "#" : ".")
                            .collect(Collectors.joining()))
                    .collect(Collectors.joining(" "))
                    .replace(" ........", ""));
            rig.pass(20);
        }
        return List.copyOf(pictures);
    }

    @Test
    void itSweepsStepByStepStaysUnderYouAndGoesDarkBehindYou() {
        motion("").send("m end ON");
        assertThat(film(1100)).containsExactly("........", "......##", "....####", "..######", "########");
        assertThat(rig.pass(600_000).reads("steps color")).isEqualTo("0,100,100");
        rig.send("m start OPEN", "m end OFF", "m start CLOSED");
        assertThat(film(4900)).containsExactly("########");
        assertThat(film(1500)).containsExactly("########", "######..", "####....", "##......", "........");
        assertThat(rig.reads("steps color")).endsWith(",0");
        assertThat(rig.send("steps color ON").reads("steps color-temperature-abs"))
                .isEqualTo("2700 K");
    }

    @Test
    void twoPeopleFromBothEndsAreBothServed() {
        motion("").send("m start ON", "m end ON");
        assertThat(film(1100)).containsExactly("........", "##....##", "########");
    }

    @Test
    void itRunsAlongAChain() {
        motion("light=all look=rainbow").send("m start ON", "m start OFF");
        assertThat(film(1100)).containsSubsequence("####....", "########", "######## ####....", "######## ########");
        assertThat(rig.reads("all effect")).isEqualTo("rainbow");
        assertThat(film(6000)).containsSubsequence("....#### ########", "........ ....####");
        assertThat(rig.reads("all effect")).isEqualTo("none");
    }

    @Test
    void onAPanelItRunsFromLeftToRight() {
        rig.strip("t width=4 wiring=rows")
                .motion("m light=t look=red sweep=1000")
                .send("m start ON")
                .pass(450);
        assertThat(rig.shown("t").letters()).isEqualTo("RR..RR..");
    }

    @Test
    void itsUsualLookIsTheDaysWhite() {
        rig.engine().sky().useZone(() -> ZoneOffset.ofHours(-3));
        rig.motion("m light=t").send("m start ON");
        assertThat(rig.reads("t color")).endsWith(",10");
        rig.time.moveWallClock(Duration.ofHours(9));
        assertThat(rig.pass(60_000).reads("t color-temperature-abs")).isEqualTo("5500 K");
    }

    @Test
    void itsFirstLitFrameComesAsSoonAsThatOfACommand() {
        rig.strip("t transition=400 gamma=2.2").motion("m light=t look=red").pass(1000);
        assertThat(nanosToLight("m start ON")).isLessThanOrEqualTo(nanosToLight("t color red"));
    }

    private long nanosToLight(String line) {
        rig.send("t color OFF").pass(1000).frames.get("t").clear();
        long sent = rig.time.nanos();
        return rig.send(line).pass(1000).frames.get("t").stream()
                        .filter(frame -> frame.sum() > 0)
                        .findFirst()
                        .orElseThrow()
                        .nanos()
                - sent;
    }

    @ParameterizedTest
    @ValueSource(strings = {"steps", "s", "all"})
    void offByHandWinsUntilAllHasBeenQuiet(String light) {
        motion("")
                .send("m start ON")
                .pass(2000)
                .send(light + " color OFF", "m start OFF")
                .pass(2000)
                .send("m end ON");
        assertThat(film(70_000)).containsExactly("........");
        rig.send("m end OFF").pass(5100).send("m end ON").pass(1100);
        assertThat(steps()).isEqualTo("RRRRRRRR");
    }

    @Test
    void aLightThatIsOnIsLeftAloneAndOneThatIsDimmedStays() {
        motion("light=all").send("t color blue", "m start ON", "m start OFF").pass(2000);
        assertThat(rig.letters()).isEqualTo("........ BBBBBBBB");
        rig.pass(10_000)
                .send("t color OFF", "m start ON", "m start OFF")
                .pass(2000)
                .send("all color DECREASE")
                .pass(60_000);
        assertThat(rig.reads("all color")).isEqualTo("0,100,90");
    }

    @Test
    void aSensorThatIsLostOrAMotionThatStopsLeavesNothingOn() {
        motion("").send("m start ON").pass(2000).send("m start UNDEF").pass(6100);
        assertThat(steps()).isEqualTo("........");
        motion("light=all").send("m start ON").pass(2000).engine().chain("all").stop();
        rig.engine().motions().stop("m");
        assertThat(rig.pass(100).letters()).isEqualTo("........ ........");
    }

    @Test
    void itStartsOnlyInTheDarkAndIgnoresItsOwnLight() {
        motion("").send("m illuminance 200 lx", "m start ON").pass(2000);
        assertThat(steps()).isEqualTo("........");
        rig.send("m illuminance 19").pass(500).send("m illuminance 150").pass(60_000);
        assertThat(steps()).isEqualTo("RRRRRRRR");
        rig.send("m start OFF").pass(20_000).send("m end ON").pass(1100);
        assertThat(steps()).as("the sensor has not told of the dark yet").isEqualTo("RRRRRRRR");
    }

    @Test
    void disabledItLightsNothingAlsoAfterARestart() {
        motion("").send("m start ON").pass(2000).send("m enabled OFF").pass(1100);
        assertThat(steps()).isEqualTo("........");
        rig.restart();
        motion("").send("m start ON").pass(2000);
        assertThat(steps()).isEqualTo("........");
        assertThat(rig.motionStatus.enabled()).isFalse();
        rig.send("m enabled ON").pass(1100);
        assertThat(steps()).isEqualTo("RRRRRRRR");
    }

    @Test
    void theGlowMarksBothEndsAtNightAndReadsOff() {
        rig.engine().sky().useZone(() -> ZoneOffset.ofHours(-1));
        motion("glow=blue");
        assertThat(steps()).isEqualTo("BB....BB");
        assertThat(rig.reads("steps color")).endsWith(",0");
        assertThat(rig.send("steps color lime").shown("s").letters()).isEqualTo("GGGGGGGG");
        assertThat(rig.send("steps color OFF").shown("s").letters()).isEqualTo("BB....BB");
        assertThat(rig.pass(3_660_000).shown("s").letters()).isEqualTo("........");
        assertThat(rig.send("m illuminance 3").shown("s").letters()).isEqualTo("BB....BB");
    }

    @Test
    void aLookThatIsUnknownIsNamedAndTheStairsAreLitAllTheSame() {
        motion("look=Evening").send("m start ON").pass(1100);
        assertThat(steps()).isEqualTo("WWWWWWWW");
        assertThat(rig.motionStatus.warning()).get().asString().contains("Evening");
    }

    @Test
    void aPoolFollowsSmoothlyAndSlightlyAhead() {
        rig.strip("t leds=100")
                .motion("m light=t look=red hold=2 endDistance=10")
                .send("m position 0", "m position 0");
        double before = Double.NaN;
        for (int tick = 0; tick < 400; tick++) {
            double walker = 1 + tick * 0.02;
            Frame frame = (tick % 25 == 0 ? rig.send("m position " + Math.round(walker * 100) + " cm") : rig.pass(20))
                    .shown("t");
            double center = IntStream.range(0, 100)
                            .mapToDouble(led -> frame.peak(led) * (led + 0.5) / 10)
                            .sum()
                    / frame.sum();
            if (tick > 50) {
                assertThat(center - walker).isBetween(0.0, 0.7);
                assertThat(center - before).isBetween(0.0, 0.05);
                assertThat(frame.letters().replace(".", "")).hasSizeBetween(15, 22);
            }
            before = center;
        }
        assertThat(rig.pass(5000).shown("t").sum()).isZero();
    }

    @Test
    void randomWalkersSensorsAndHandsKeepToTheModel() {
        Seeded.forAll(40, random -> {
            String light = Seeded.oneOf(random, "a", "t", "all");
            ChainRig house = TwoStrips.started(0).motion("m light=" + light + " look=red sweep=400 hold=3");
            Model model = new Model();
            for (int step = 0; step < 60; step++) {
                String line = Seeded.oneOf(
                        random,
                        "m start ON",
                        "m end ON",
                        "m start OFF",
                        "m end OFF",
                        "m start UNDEF",
                        "m end CLOSED",
                        "m enabled ON",
                        "m enabled " + Seeded.oneOf(random, "ON", "OFF"),
                        light + " color " + Seeded.oneOf(random, "OFF", "OFF", "blue"));
                int seconds = Seeded.oneOf(random, 1, 1, 2, 5);
                house.send(line).pass(seconds * 1100 - 20);
                model.take(line, seconds * 1100);
                if (!model.isGoingDark()) {
                    String shown =
                            house.shown(light.equals("a") ? "s" : "t").letters().substring(0, 4);
                    assertThat(shown)
                            .as("%s at step %s", line, step)
                            .isEqualTo(model.letter().repeat(4));
                    assertThat(house.reads(light + " color").endsWith(",0"))
                            .isEqualTo(model.letter().equals("."));
                }
            }
        });
    }

    /** The manual's rules, with nothing of the engine's. */
    private static final class Model {
        private final Set<String> active = new HashSet<>();
        private boolean enabled = true;
        private boolean byHand;
        private boolean visiting;
        private boolean lit;
        private long quietMillis;

        void take(String line, long millis) {
            String[] words = line.split(" ");
            if (words[1].equals("color")) {
                byHand = !words[2].equals("OFF");
                lit = false;
            } else if (words[1].equals("enabled")) {
                enabled = words[2].equals("ON");
                visiting &= enabled;
            } else if (words[2].equals("ON")) {
                active.add(words[1]);
            } else {
                active.remove(words[1]);
            }
            if (enabled && !visiting && !active.isEmpty()) {
                visiting = true;
                lit = !byHand;
            }
            quietMillis = active.isEmpty() ? quietMillis + millis : 0;
            visiting &= quietMillis < 3000;
            lit &= visiting;
        }

        boolean isGoingDark() {
            return quietMillis >= 3000 && quietMillis < 3600;
        }

        String letter() {
            return byHand ? "B" : lit ? "R" : ".";
        }
    }
}
