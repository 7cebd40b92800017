package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.library.chip.Currents;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.Seeded;

/** The estimated draw, its limit and the supply's relay. SK6813 draws 13 mA a colour and 2 mA idle. */
class PowerTest {
    @Test
    void theDrawIsTheDatasheetsAndIdleWhenAllIsOff() {
        Rig rig = Rig.started("leds=60 voltage=12");
        assertThat(rig.reads("desk current")).isEqualTo("120 mA");
        assertThat(rig.send("desk color white").pass(1000).reads("desk current"))
                .isEqualTo("2460 mA");
        assertThat(rig.reads("desk power")).isEqualTo("29.52 W");
    }

    @Test
    void theDrawIsReportedAtMostOnceASecondAndEndsRight() {
        Rig rig = Rig.started("transition=4500")
                .pass(2000)
                .forget()
                .send("desk color red")
                .pass(10_000);
        assertThat(rig.reports)
                .filteredOn(report -> report.startsWith("desk current"))
                .hasSizeBetween(4, 6)
                .endsWith("desk current 150 mA");
    }

    @Test
    void theLimitDimsTheWholeFrameAndHuesKeep() {
        Rig rig = Rig.started("maxCurrent=150", "left range=0-4").send("desk color #FF8000", "left color #0080FF");
        // 130 mA are left for 10 * 383 steps of 13/255 mA, so 66.6 % of each.
        assertThat(rig.led(9)).containsExactly(169, 85, 0);
        assertThat(rig.led(0)).containsExactly(0, 85, 169);
        assertThat(rig.pass(1000).reads("desk current")).isEqualTo("149 mA");
        assertThat(rig.send("desk color red").led(0)).containsExactly(255, 0, 0);
    }

    @Test
    void aFaintLightStaysLitAndWhiteBesideOneThatReachesTheLimit() {
        Rig rig = Rig.started("leds=300 gamma=2.2 maxCurrent=2000", "faint range=0-9", "bright range=10-299");
        assertThat(rig.send("faint color 0,0,10", "bright color white").led(0)).containsExactly(1, 1, 1);
        assertThat(rig.send("faint color-temperature-abs 2700 K", "faint color 20")
                        .led(0))
                .containsExactly(1, 1, 0);
        assertThat(rig.send("faint color 0,100,1").led(0)).containsExactly(1, 0, 0);
    }

    @Test
    void howeverTightTheLimitNoFrameExceedsItAndTheReportedDrawIsTheFrames() {
        Seeded.forAll(150, random -> {
            Chip chip = ChipCatalog.builtIn().get(Seeded.oneOf(random, "sk6813", "sk6812-rgbw"));
            double idle = 40 * chip.currents().idleMilliamps();
            int limit = (int) idle + 1 + random.nextInt(Seeded.oneOf(random, 10, 40, 400));
            Rig rig = Rig.started(
                    "leds=40 gamma=2.2 maxCurrent=" + limit + " chip=" + chip.id(),
                    "faint range=0-" + random.nextInt(40));
            rig.send(
                            "desk effect " + Seeded.oneOf(random, "plasma", "comet", "twinkle"),
                            "faint fadeTo 30,50," + (1 + random.nextInt(30)) + " 200")
                    .pass(300);
            rig.send("desk effect none").pass(2000);
            // Both chips draw as much for a white LED as for a colour.
            double perStep = chip.currents().colorMilliamps() / 255;
            assertThat(rig.frames).allMatch(frame -> idle + frame.sum() * perStep <= limit);
            assertThat(Double.parseDouble(rig.reads("desk current").replace(" mA", "")))
                    .isCloseTo(idle + rig.shown().sum() * perStep, within(0.51));
        });
    }

    @Test
    void theWhiteLedsCurrentCounts() {
        Currents currents = ChipCatalog.builtIn().get("sk6812-rgbw").currents();
        int limit = (int) (10 * (currents.idleMilliamps() + currents.whiteMilliamps() / 2));
        Rig rig = Rig.started("chip=sk6812-rgbw").send("desk color white").pass(1000);
        assertThat(rig.reads("desk current"))
                .isEqualTo(Math.round(10 * (currents.idleMilliamps() + currents.whiteMilliamps())) + " mA");
        assertThat(rig.configure("maxCurrent=" + limit).led(0)).containsExactly(0, 0, 0, 127);
        assertThat(rig.pass(1000).reads("desk current"))
                .isEqualTo(Math.round(10 * (currents.idleMilliamps() + currents.whiteMilliamps() * 127 / 255)) + " mA");
    }

    @Test
    void ditherNeverCarriesAFrameOverTheLimit() {
        Rig rig = Rig.started("maxCurrent=35 frameRate=240")
                .send("desk fadeTo 0,0,6 5000")
                .pass(6000);
        assertThat(rig.frames.stream()
                        .mapToDouble(frame -> 20 + frame.sum() * 13.0 / 255)
                        .max()
                        .orElseThrow())
                .isBetween(34.0, 35.0);
    }

    @Test
    void theSupplyIsOnThroughAFadeOutAndForTheHoldAfterIt() {
        Rig rig = Rig.started("transition=1000 supplyHold=3");
        assertThat(rig.reads("desk supply")).isEqualTo("OFF");
        assertThat(rig.send("desk color red").reads("desk supply")).isEqualTo("ON");
        assertThat(rig.pass(2000).send("desk color OFF").pass(3900).reads("desk supply"))
                .isEqualTo("ON");
        assertThat(rig.pass(200).reads("desk supply")).isEqualTo("OFF");
    }

    @Test
    void theSupplyStaysOnBetweenFlashesAndWhenALightReturnsWithinTheHold() {
        Rig rig = Rig.started("supplyHold=0").forget().send("desk flash red 3").pass(3000);
        assertThat(rig.reports)
                .filteredOn(report -> report.contains("supply"))
                .containsExactly("desk supply ON", "desk supply OFF");
        rig.configure("supplyHold=2")
                .send("desk color ON")
                .send("desk color OFF")
                .forget()
                .pass(1000)
                .send("desk color ON")
                .pass(5000);
        assertThat(rig.reports).noneMatch(report -> report.contains("supply"));
    }

    @Test
    void aCommandThatWaitsForTheWireAsTheHoldEndsKeepsTheSupplyOn() {
        Rig rig = Rig.started("leds=1024 supplyHold=0.01")
                .send("desk color red")
                .pass(100)
                .queue("desk color OFF")
                .pass(5)
                .forget();
        assertThat(rig.queue("desk color ON").pass(100).reports).noneMatch(report -> report.contains("supply"));
        assertThat(rig.led(0)).containsExactly(255, 0, 0);
    }

    @Test
    void withADelayTheRelayComesFirstAndTheWholeFadeAfterIt() {
        Rig rig = Rig.started("supplyDelay=500 transition=1000")
                .pass(5000)
                .queue("desk color red")
                .pass(499);
        assertThat(rig.reads("desk supply")).isEqualTo("ON");
        assertThat(rig.frames).isEmpty();
        assertThat(rig.strip().status()).isInstanceOf(StripStatus.Online.class);
        assertThat(rig.pass(501).frames.get(0).sum()).isZero();
        assertThat(rig.led(0)[0]).isBetween(122, 128);
    }

    @Test
    void withADelayTheDarkFrameStillGetsOutAndThenNothingDoes() {
        Rig rig = Rig.started("supplyDelay=100 supplyHold=0")
                .send("desk color red")
                .pass(200)
                .send("desk color OFF");
        assertThat(rig.frames).extracting(Frame::letters).containsExactly("RRRRRRRRRR", "..........");
        assertThat(rig.reads("desk supply")).isEqualTo("OFF");
        rig.forget()
                .send("desk color-temperature 0", "desk color OFF")
                .configure("leds=5")
                .pass(60_000);
        assertThat(rig.frames).isEmpty();
    }

    @Test
    void withADelayEveryFlashIsSeen() {
        Rig rig = Rig.started("supplyDelay=2000").send("desk flash red 2").pass(10_000);
        assertThat(rig.frames.stream()
                        .map(frame -> frame.letters().substring(0, 1))
                        .collect(Collectors.joining()))
                .matches("\\.+R+\\.+R+\\.+");
    }

    @Test
    void aRestartWithTheLightOnNeverDropsTheRelay() {
        Rig rig = Rig.started("supplyDelay=100")
                .send("desk color red")
                .pass(200)
                .restart("")
                .pass(200);
        assertThat(rig.reports).contains("desk supply ON").doesNotContain("desk supply OFF");
        assertThat(rig.frames).extracting(Frame::letters).containsOnly("RRRRRRRRRR");
    }
}
