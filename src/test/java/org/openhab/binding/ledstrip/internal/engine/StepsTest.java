package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.Seeded;

/** A step down never brightens and a step up never darkens, whatever is under way. */
class StepsTest {
    @Test
    void aStepDownEarlyInASunriseGoesDarkAndRemembersTheDaylight() {
        Rig rig = Rig.started("gamma=2.2 frameRate=5").send("desk sunrise 30").pass(20_000);
        assertThat(rig.led(0)).containsExactly(1, 0, 0);
        assertThat(rig.send("desk color DECREASE").pass(1000).led(0)).containsExactly(0, 0, 0);
        assertThat(rig.send("desk color ON").reads("desk color-temperature-abs"))
                .isEqualTo("5500 K");
    }

    @Test
    void aStepDownHalfWayThroughASunriseStopsItInThatColour() {
        Rig rig =
                Rig.started("frameRate=5").queue("desk sunrise 1").pass(30_000).send("desk color DECREASE");
        assertThat(rig.reads("desk color")).isEqualTo("16,97,40");
        assertThat(rig.pass(60_000).led(0)).containsExactly(102, 29, 3);
    }

    @Test
    void aStepUpDuringAFadeOutStartsFromWhatShows() {
        Rig rig = Rig.started("")
                .send("desk color red")
                .queue("desk fadeTo OFF 10000")
                .pass(4000);
        assertThat(rig.send("desk color INCREASE").reads("desk color")).isEqualTo("0,100,70");
    }

    @Test
    void quickStepsAddUp() {
        Rig rig = Rig.started("transition=400").send("desk color 0,100,50").pass(500);
        assertThat(rig.queue("desk color INCREASE", "desk color INCREASE", "desk color INCREASE")
                        .reads("desk color"))
                .isEqualTo("0,100,80");
    }

    @Test
    void aStepOfTheBarNeverGoesTheOtherWay() {
        Rig rig = Rig.started("");
        assertThat(rig.send("desk progress DECREASE").letters()).isEqualTo("..........");
        assertThat(rig.send("desk color red", "desk progress INCREASE").letters())
                .isEqualTo("RRRRRRRRRR");
        assertThat(rig.send("desk color OFF", "desk progress DECREASE").letters())
                .isEqualTo("..........");
    }

    @Test
    void noLedEverMovesAgainstAStep() {
        Seeded.forAll(400, random -> {
            Rig rig = Rig.started(
                    "frameRate=10 transition=" + Seeded.oneOf(random, 0, 400), "a range=0-3", "b range=9-6");
            for (int left = 1 + random.nextInt(4); left > 0; left--) {
                String color = Seeded.oneOf(
                        random, "OFF", "ON", "3000 K 60%", random.nextInt(360) + ",100," + (1 + random.nextInt(100)));
                rig.queue(Seeded.oneOf(random, "desk ", "a ", "b ")
                                + Seeded.oneOf(
                                        random,
                                        "color " + color,
                                        "fadeTo " + color + " 8000",
                                        "wipe " + color + " 8000",
                                        "sunriseTo 2700 K 70% 0.2",
                                        "color-temperature 20"))
                        .pass(100L * random.nextInt(60));
            }
            String light = Seeded.oneOf(random, "desk", "a");
            int up = random.nextBoolean() ? 1 : -1;
            // A command that changes nothing brings the frame of this very moment.
            Frame before = rig.queue("desk effect-speed 50").pass(100).shown();
            rig.forget()
                    .queue(light + " color " + (up > 0 ? "INCREASE" : "DECREASE"))
                    .pass(15_000);

            for (int led = 0; led < (light.equals("a") ? 4 : 10); led++) {
                // The last frame is up to 0.1 s old, in which the quickest fade here moves by a quarter.
                int slack = 2 + Math.abs(rig.frames.get(0).peak(led) - before.peak(led));
                assertThat(up * (rig.shown().peak(led) - before.peak(led)))
                        .as("LED %d", led)
                        .isGreaterThanOrEqualTo(-slack);
            }
        });
    }
}
