package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.Seeded;

/** A fade or sunrise outlives a restart. */
class LongFadesTest {
    private static final long MINUTE = 60_000;

    private static Rig started() {
        return Rig.started("frameRate=1 refreshInterval=0", "a range=0-3", "b range=6-9");
    }

    /** Stops the engine, lets the wall clock move on by itself, and starts again. */
    private static Rig restartAfter(Rig rig, Duration pause, String changes) {
        rig.engine().close();
        String saved = rig.store.states.get(Rig.STRIP);
        rig.time.moveWallClock(pause);
        Rig next = new Rig();
        next.time.moveWallClock(Duration.ofMillis(rig.time.epochMillis() - next.time.epochMillis()));
        next.store.states.put(Rig.STRIP, saved);
        next.strip()
                .segments()
                .forEach((id, segment) ->
                        next.define(id + " range=" + segment.shape().region()));
        return next.configure("frameRate=1 refreshInterval=0 " + changes);
    }

    private static void assertAlike(Frame one, Frame other, List<String> history) {
        for (int at = 0; at < one.bytes().length; at++) {
            assertThat(one.bytes()[at] & 0xFF)
                    .as("byte %d after %s", at, history)
                    .isCloseTo(other.bytes()[at] & 0xFF, within(2));
        }
    }

    @Test
    void whateverFadesGoesOnAsIfThereHadBeenNoRestart() {
        Seeded.forAll(150, random -> {
            Rig restarted = started();
            Rig untouched = started();
            List<String> history = new ArrayList<>();
            for (int left = 1 + random.nextInt(4); left > 0; left--) {
                String color = Seeded.oneOf(random, "OFF", "ON", "2700 K 40%", random.nextInt(360) + ",100,80");
                String line = Seeded.oneOf(random, "desk ", "a ", "b ")
                        + Seeded.oneOf(
                                random,
                                "color " + color,
                                "fadeTo " + color + " " + 10 * MINUTE,
                                "fadeTo " + color + " " + 6 * MINUTE,
                                "sunriseTo 3000 K 60% 10",
                                "color-temperature 20");
                long millis = 1000L * random.nextInt(120);
                history.add(line + " for " + millis + " ms");
                Stream.of(restarted, untouched).forEach(rig -> rig.queue(line).pass(millis));
            }
            Duration pause = Duration.ofSeconds(random.nextInt(200));
            Rig resumed = restartAfter(restarted, pause, "");
            // Saving a thing disturbs no fade, and brings the frame of this very moment.
            assertAlike(
                    resumed.frames.get(0),
                    untouched.pass(pause.toMillis()).configure("").shown(),
                    history);
            for (int minute = 0; minute < 11; minute++) {
                assertAlike(resumed.pass(MINUTE).shown(), untouched.pass(MINUTE).shown(), history);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"PT2M,153", "PT1H,255", "PT-1H,102", "P-20000D,102"})
    void itGoesOnFromWhereItShouldBeUnlessTheClockWentBack(Duration pause, int red) {
        Rig rig = started().queue("desk fadeTo red " + 10 * MINUTE).pass(4 * MINUTE);
        assertThat(restartAfter(rig, pause, "").frames.get(0).led(0)).containsExactly(red, 0, 0);
    }

    @Test
    void aClockThatWasNotSetAtTheSaveIsNotTrustedEither() {
        Rig rig = started();
        rig.time.moveWallClock(Duration.ofDays(-20_000));
        rig.queue("desk fadeTo red " + 10 * MINUTE).pass(4 * MINUTE);
        assertThat(restartAfter(rig, Duration.ofDays(20_000), "").led(0)).containsExactly(102, 0, 0);
    }

    @Test
    void aPowerCutLosesAtMostAMinuteAndAFadeThatEndedStaysEnded() {
        Rig rig = started().queue("desk fadeTo red " + 10 * MINUTE);
        for (int minutes : new int[] {5, 12}) {
            Rig next = new Rig();
            next.store.states.putAll(rig.pass((minutes == 5 ? 5 : 7) * MINUTE).store.states);
            next.time.moveWallClock(Duration.ofDays(-1));
            assertThat(next.configure("").led(5)[0])
                    .isBetween(Math.min(255, 255 * (minutes - 1) / 10), 255 * minutes / 10);
        }
        int saves = rig.store.saves;
        assertThat(rig.pass(60 * MINUTE).store.saves).isEqualTo(saves);
    }

    @Test
    void startupOffEndsItAndAStepStillStartsFromWhatShows() {
        Rig rig = started().queue("desk fadeTo red " + 10 * MINUTE).pass(5 * MINUTE);
        assertThat(restartAfter(rig, Duration.ZERO, "startup=off").pass(MINUTE).frames)
                .allMatch(frame -> frame.sum() == 0);
        assertThat(restartAfter(rig, Duration.ZERO, "")
                        .send("desk color DECREASE")
                        .reads("desk color"))
                .isEqualTo("0,100,40");
    }

    @Test
    void sunriseToEndsInItsColourByTheShortWayRoundTheWheel() {
        Rig rig = started().queue("desk sunriseTo 2700 K 40% 1");
        assertThat(rig.reports).contains("desk color 32,65,40", "desk color-temperature-abs 2700 K");
        assertThat(rig.pass(10_000).letters()).matches("[RY]+");
        rig.send("desk color OFF")
                .pass(1000)
                .forget()
                .queue("desk sunriseTo magenta 1")
                .pass(61_000);
        assertThat(rig.frames).allMatch(frame -> frame.led(0)[0] == frame.peak(0));
        assertThat(rig.led(0)).containsExactly(255, 0, 255);
        assertThatThrownBy(() -> rig.send("desk sunriseTo black 1")).hasMessageContaining("which is dark");
    }
}
