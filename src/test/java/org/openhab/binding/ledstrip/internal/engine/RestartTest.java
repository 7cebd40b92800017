package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.Rig;

/** State outlives restarts and reconfigurations, and is saved rarely. */
class RestartTest {
    private final Rig rig = Rig.started("transition=400", "left range=0-3", "right range=6-9");

    @Test
    void afterARestartEveryFrameIsTheLastState() {
        rig.send("left color 120,100,50", "right gradient red;blue", "desk setPixels 4 white")
                .pass(1000);
        Frame before = rig.shown();
        assertThat(rig.restart("").pass(5000).frames)
                .isNotEmpty()
                .allSatisfy(frame -> assertThat(frame.bytes()).isEqualTo(before.bytes()));
        assertThat(rig.reports)
                .filteredOn(report -> report.startsWith("left color "))
                .containsExactly("left color 120,100,50");
    }

    @Test
    void anEffectAndItsKnobsAreRestored() {
        rig.send(
                        "left effect fire",
                        "left palette ocean",
                        "left effect-speed 70",
                        "left effect-intensity 20",
                        "right progress 40")
                .restart("");
        assertThat(rig.reports)
                .contains(
                        "left effect fire",
                        "left palette ocean",
                        "left effect-speed 70",
                        "left effect-intensity 20",
                        "right progress 40");
    }

    @Test
    void startupOffRemembersAndAppliesOnceAStart() {
        assertThat(rig.send("left color blue").restart("startup=off").frames)
                .extracting(Frame::letters)
                .containsOnly("..........");
        assertThat(rig.send("desk color ON")
                        .pass(500)
                        .configure("frameRate=50")
                        .pass(500)
                        .letters())
                .isEqualTo("BBBB......");
    }

    @Test
    void startupOnBringsBackThoseThatWereOnLastOrAllOfANewStrip() {
        assertThat(rig.send("left color blue", "desk color OFF")
                        .restart("startup=on")
                        .frames
                        .get(0)
                        .letters())
                .isEqualTo("BBBB......");
        assertThat(Rig.started("startup=on", "left range=0-3").frames.get(0).letters())
                .isEqualTo("WWWWWWWWWW");
    }

    @Test
    void stoppingAndReconfiguringDoNotBlink() {
        rig.send("desk color red")
                .pass(1000)
                .forget()
                .configure("frameRate=30")
                .pass(1000)
                .strip()
                .stop();
        assertThat(rig.pass(10_000).frames).isNotEmpty().extracting(Frame::sum).containsOnly(2550);
        assertThat(rig.strip().view()).isEmpty();
    }

    @Test
    void aStripThatIsStoppedWhileItMovesWakesNothingAfterwards() {
        rig.send("desk effect rainbow").pass(5000).strip().stop();
        long wakeUps = rig.pass(10_000).time.wakeUps();
        assertThat(rig.pass(3_600_000).time.wakeUps()).isEqualTo(wakeUps);
    }

    @Test
    void theLastCommandStillGetsItsFrameWhenTheStripStops() {
        rig.pass(100).queue("desk fadeTo blue 0").engine().close();
        assertThat(rig.letters()).isEqualTo("BBBBBBBBBB");
    }

    @Test
    void ledsThatLeaveTheStripGoDarkAlsoOverARestart() {
        Rig plain = Rig.started("").send("desk color red");
        assertThat(plain.forget().configure("leds=6").frames)
                .extracting(Frame::letters)
                .containsExactly("RRRRRR....", "RRRRRR");
        assertThat(plain.restart("leds=4").frames).extracting(Frame::letters).containsExactly("RRRR..", "RRRR");
    }

    @Test
    void aStripThatMovesToAnotherDeviceLeavesTheOldOneDark() {
        Rig moved =
                Rig.started("device=spidev0.0").send("desk color red").forget().configure("device=spidev3.0");
        assertThat(moved.frames)
                .extracting(frame -> frame.device() + " " + frame.letters())
                .containsExactly("/dev/spidev0.0 ..........", "/dev/spidev3.0 RRRRRRRRRR");
    }

    @Test
    void aRemovedStripGoesDarkAndIsForgotten() {
        rig.send("desk color red", "desk flash blue 9").pass(3000).engine().remove(Rig.STRIP);
        assertThat(rig.pass(60_000).letters()).isEqualTo("..........");
        assertThat(rig.reads("desk supply")).isEqualTo("OFF");
        assertThat(rig.store.states).isEmpty();
    }

    @Test
    void aChangeIsSavedWithinSecondsAndNoChangeIsNot() {
        rig.pass(3000).send("desk color 123,45,67").pass(2000);
        assertThat(rig.store.states.get(Rig.STRIP)).contains("123,45,67");
        int saves = rig.store.saves;
        assertThat(rig.send("desk color ON", "desk flash red 1")
                        .pass(60_000)
                        .restart("")
                        .pass(60_000)
                        .store
                        .saves)
                .isEqualTo(saves);
    }

    @Test
    void constantChangeIsSavedAboutOnceAMinute() {
        rig.configure("transition=0");
        for (int second = 0; second < 3600; second++) {
            rig.queue("desk color " + second % 360 + ",100,50").pass(1000);
        }
        assertThat(rig.store.saves).isBetween(55, 70);
        assertThat(rig.pass(60_000).store.states.get(Rig.STRIP)).contains("359,100,50");
    }

    @Test
    void aFullDiskIsSaidOnceAndTheSaveIsMadeUp() {
        rig.store.full = true;
        assertThat(rig.send("desk color 123,45,67").pass(600_000).notices)
                .singleElement()
                .asString()
                .contains("No space left");
        rig.store.full = false;
        assertThat(rig.pass(61_000).store.states.get(Rig.STRIP)).contains("123,45,67");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"version\":1,\"le|not complete JSON",
                "{\"version\":99}|newer release",
                "{\"version\":1}|'uncovered' is missing"
            })
    void aDamagedOrNewerStateIsKeptAsideAndNamed(String saved, String cause) {
        Rig fresh = new Rig();
        fresh.store.states.put(Rig.STRIP, saved);
        assertThat(fresh.configure("").send("desk color red").pass(5000).letters())
                .matches("R+");
        assertThat(fresh.store.keptAside).containsExactly(saved);
        assertThat(fresh.notices).singleElement().asString().contains(cause, "on the shelf");
    }

    @Test
    void aStripOrSegmentThatIsWantedAgainAtTheLastMomentIsNotRemoved() {
        StripController running = rig.send("left color red").pass(3000).strip();
        rig.engine().removeIf(Rig.STRIP, () -> false);
        running.removeSegmentIf("left", () -> false);
        assertThat(rig.engine().strips()).containsExactly(running);
        assertThat(rig.send("left color 240,100,100").pass(3000).store.states.get(Rig.STRIP))
                .contains("240,100,100");
    }

    /** After the first, no thread is left to save, and serve's shutdown hook would wait for one. */
    @Test
    void closingTheEngineAgainAsksNothingOfItsThreads() {
        rig.send("desk fadeTo red 60000").engine().close();
        int saves = rig.store.saves;
        rig.pass(1000).engine().close();
        assertThat(rig.store.saves).isEqualTo(saves);
    }
}
