package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.GuestEffect;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.Seeded;

/** Fades look even, keep their colour and go on from what shows. */
class FadesTest {
    private static List<Integer> reds(Rig rig) {
        return rig.frames.stream().map(frame -> frame.led(0)[0]).toList();
    }

    private static int largestStep(Rig rig) {
        return IntStream.range(1, rig.frames.size())
                .flatMap(at -> IntStream.range(0, rig.shown().bytes().length)
                        .map(channel -> Math.abs((rig.frames.get(at).bytes()[channel] & 0xFF)
                                - (rig.frames.get(at - 1).bytes()[channel] & 0xFF))))
                .max()
                .orElseThrow();
    }

    @Test
    void theChannelReportsTheTargetOnceAndAtOnce() {
        Rig rig = Rig.started("transition=5000").send("desk color 0,100,0").forget();
        assertThat(rig.queue("desk color 80").reports).containsExactly("desk color 0,100,80");
        assertThat(rig.pass(6000).reports)
                .filteredOn(report -> report.startsWith("desk color "))
                .hasSize(1);
    }

    @Test
    void aFadePassesTheDimmersPositionsAtAnEvenPace() {
        Rig fading =
                Rig.started("gamma=2.2 transition=10000 frameRate=40").pass(100).queue("desk color red");
        Rig dimmer = Rig.started("gamma=2.2");
        for (int percent = 10; percent <= 100; percent += 10) {
            assertThat(fading.pass(1000).led(0))
                    .isEqualTo(dimmer.send("desk color 0,100," + percent).led(0));
        }
    }

    @ParameterizedTest
    @CsvSource({"1800,10", "86400,1"})
    void aLongFadeRunsItsFullTimeAndNeverStepsBack(long seconds, int frameRate) {
        Rig rig = Rig.started("leds=1 gamma=2.2 frameRate=" + frameRate).queue("desk fadeTo red " + seconds * 1000);
        assertThat(rig.pass(seconds * 990).led(0)[0]).isLessThan(252);
        assertThat(rig.pass(seconds * 10).led(0)[0]).isEqualTo(255);
        assertThat(reds(rig)).isSorted();
        assertThat(largestStep(rig)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"color OFF", "color 20", "color lime", "color-temperature 0", "effect breathe", "progress 100"})
    void aCommandHalfWayGoesOnFromWhatShows(String command) {
        Rig rig = Rig.started("gamma=2").send("desk color 0,100,30").configure("transition=4000");
        rig.send("desk color blue").forget().pass(2000).send("desk " + command).pass(500);
        assertThat(largestStep(rig)).isLessThanOrEqualTo(6);
    }

    @Test
    void whateverInterruptsWhateverNoLedJumps() {
        Seeded.forAll(40, random -> {
            Rig rig =
                    Rig.started("gamma=2 transition=4000 frameRate=40 refreshInterval=0", "a range=0-4", "b range=7-3");
            rig.engine()
                    .effects()
                    .add(new GuestEffect(
                            "stripes-still",
                            canvas -> IntStream.range(0, canvas.size())
                                    .forEach(pixel -> canvas.set(
                                            pixel, canvas.colorAround(pixel / 3.0), pixel % 2 == 0 ? 1 : 0.5f))));
            for (int step = 0; step < 25; step++) {
                String color = random.nextInt(360) + "," + Seeded.oneOf(random, 0, 60, 100) + ","
                        + Seeded.oneOf(random, 40, 100);
                rig.queue(Seeded.oneOf(random, "desk ", "a ", "b ")
                        + Seeded.oneOf(
                                random,
                                "color " + color,
                                "color " + color,
                                "color OFF",
                                "color ON",
                                "effect stripes-still",
                                "palette ocean",
                                "palette default",
                                "progress 55",
                                "gradient red;blue",
                                "setPixels 1,3 " + color,
                                "wipe " + color + " 40000",
                                "color-temperature 30"));
                rig.pass(Seeded.oneOf(random, 0, 300, 2000, 5000));
            }
            assertThat(largestStep(rig)).isLessThanOrEqualTo(16);
        });
    }

    @Test
    void betweenTwoColoursThereIsNoGreyAndNoDip() {
        for (int from = 0; from < 360; from += 60) {
            for (int to = from + 60; to < from + 360; to += 20) {
                Rig rig = Rig.started("leds=1 gamma=2.2 frameRate=40").send("desk color " + from + ",100,100");
                double start = luminance(rig.led(0));
                rig.forget().send("desk fadeTo " + to % 360 + ",100,100 500").pass(600);
                double least = Math.min(start, luminance(rig.led(0)));
                assertThat(rig.frames)
                        .as("%d to %d", from, to)
                        .hasSizeGreaterThan(15)
                        .allSatisfy(frame -> {
                            assertThat(frame.peak(0)).isEqualTo(255);
                            assertThat(IntStream.of(frame.led(0)).min().orElseThrow())
                                    .isLessThan(90);
                            assertThat(luminance(frame.led(0))).isGreaterThan(0.72 * least);
                        });
            }
        }
    }

    private static double luminance(int[] led) {
        return 0.2126 * led[0] + 0.7152 * led[1] + 0.0722 * led[2];
    }

    @ParameterizedTest
    @CsvSource({
        "red,lime,255 255 0",
        "lime,red,255 255 0",
        "red,blue,255 0 255",
        "white,blue,128 128 255",
        "blue,white,128 128 255",
        "red,cyan,128 255 0",
        "cyan,red,128 255 0",
        "#FF0020,yellow,255 111 0",
        "blue,yellow,0 255 128"
    })
    void halfWayIsTheShortWayRoundTheColourWheel(String from, String to, String middle) {
        Rig rig = Rig.started("frameRate=10")
                .send("desk color " + from)
                .queue("desk fadeTo " + to + " 1000")
                .pass(500);
        int[] expected =
                Stream.of(middle.split(" ")).mapToInt(Integer::parseInt).toArray();
        IntStream.range(0, 3)
                .forEach(channel -> assertThat(rig.led(0)[channel]).isCloseTo(expected[channel], within(1)));
    }

    @Test
    void aLightComesOnInItsNewColourAndGoesOffInItsOld() {
        Rig rig = Rig.started("transition=400")
                .send("desk color red")
                .pass(500)
                .send("desk color 120,100,0")
                .pass(500);
        assertThat(rig.frames).extracting(Frame::letters).allMatch(letters -> letters.matches("[R.]+"));
        assertThat(rig.forget().send("desk color ON").pass(500).frames)
                .extracting(Frame::letters)
                .allMatch(letters -> letters.matches("[G.]+"));
    }

    @Test
    void twoCommandsAtOneMomentFadeFromTheFirstToTheSecond() {
        Rig rig = Rig.started("frameRate=10")
                .pass(100)
                .queue("desk fadeTo red 0", "desk fadeTo OFF 1000")
                .pass(500);
        assertThat(rig.led(0)[0]).isBetween(127, 128);
    }

    @Test
    void offCutsASlowFadeOutShortButATemperatureAndOnLeaveAFadeItsPace() {
        Rig rig = Rig.started("frameRate=10")
                .pass(100)
                .queue("desk fadeTo red 10000")
                .pass(2000);
        assertThat(rig.queue("desk color ON", "desk color-temperature 0")
                        .pass(3000)
                        .led(0)[0])
                .isBetween(127, 128);
        assertThat(rig.queue("desk fadeTo OFF 60000").pass(1000).led(0)[0]).isGreaterThan(120);
        assertThat(rig.queue("desk color OFF").pass(100).letters()).isEqualTo("..........");
    }

    @Test
    void aCommandToOneSegmentLeavesTheFadeOfAnotherAlone() {
        Rig rig = Rig.started("frameRate=10", "low range=0-9", "high range=0-4").send("low color blue");
        rig.queue("high fadeTo red 0", "high fadeTo 0,100,20 10000")
                .pass(1000)
                .queue("low color 50")
                .pass(4000);
        assertThat(rig.led(0)).containsExactly(153, 0, 0);
    }

    @Test
    void ditherMakesTheDarkEndOfASlowFadeSmooth() {
        Rig rig = Rig.started("leds=1 frameRate=200")
                .send("desk color 0,100,2")
                .forget()
                .queue("desk fadeTo 0,100,1 10000")
                .pass(10_000);
        List<Integer> reds = reds(rig);
        for (int second = 0; second < 10; second++) {
            double mean = reds.subList(second * 200, second * 200 + 200).stream()
                    .mapToInt(red -> red)
                    .average()
                    .orElseThrow();
            assertThat(mean).isCloseTo(5.1 - 2.55 * (second + 0.5) / 10, within(0.07));
        }
    }

    @Test
    void atTheUsualRateDitherAlternatesEveryFrameAndTheStripAsAWholeIsSmooth() {
        Rig rig = Rig.started("leds=100")
                .send("desk color 0,100,1")
                .forget()
                .queue("desk fadeTo 0,100,2 10000")
                .pass(10_000);
        for (int at = 0; at < 598; at++) {
            assertThat(rig.frames.get(at).sum()).isCloseTo(255 + 255 * at / 600, within(6));
            assertThat(rig.frames.get(at + 2).led(7)[0])
                    .isGreaterThanOrEqualTo(rig.frames.get(at).led(7)[0]);
        }
    }

    @Test
    void thereIsNoDitherWhereItWouldFlickerOrWhereNothingMoves() {
        Rig slow =
                Rig.started("frameRate=30").queue("desk fadeTo 0,100,5 10000").pass(11_000);
        assertThat(reds(slow)).isSorted();
        Rig mixed = Rig.started("frameRate=200", "still range=0")
                .send("still color 0,100,1", "desk fadeTo 0,100,1 0")
                .segment("moving range=5-9");
        assertThat(reds(mixed.forget().send("moving effect rainbow").pass(1000)))
                .hasSizeGreaterThan(100)
                .containsOnly(3);
    }

    @ParameterizedTest
    @CsvSource({"10,60,60,60", "10,25,25,25", "1024,200,30,33"})
    void theFrameRateIsAsSetButNoMoreThanTheWireCarries(int leds, int asked, int least, int most) {
        Rig rig = Rig.started("leds=" + leds + " frameRate=" + asked)
                .send("desk effect rainbow")
                .pass(105)
                .forget()
                .pass(1000);
        assertThat(rig.frames).hasSizeBetween(least, most);
    }

    @Test
    void aCommandOnARestingStripIsSentAtOnceAndABurstEndsInOneFrame() {
        Rig rig = Rig.started("frameRate=1")
                .pass(5)
                .forget()
                .queue("desk color red", "desk color lime", "desk color blue")
                .pass(0);
        assertThat(rig.frames).extracting(Frame::letters).containsExactly("BBBBBBBBBB");
    }

    @Test
    void aRestingFrameIsRefreshedUnlessThatIsOffOrTheClockIsNotHeldStill() {
        Rig rig = Rig.started("").send("desk color red");
        assertThat(rig.forget().pass(10_000).frames).hasSize(5);
        rig.steadyClock = false;
        assertThat(rig.configure("").forget().pass(10_000).frames).isEmpty();
        rig.steadyClock = true;
        long wakeUps = rig.configure("refreshInterval=0").pass(10_000).time.wakeUps();
        assertThat(rig.pass(3_600_000).time.wakeUps()).isEqualTo(wakeUps);
    }
}
