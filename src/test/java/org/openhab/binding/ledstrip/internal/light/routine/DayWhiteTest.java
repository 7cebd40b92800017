package org.openhab.binding.ledstrip.internal.light.routine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.model.day.Place;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.Rig;

/** Simulated time starts at 06:00 UTC. */
class DayWhiteTest {
    private static final long HOUR = 3_600_000;
    private static final String CURVE = "06:00 2000 K 20%; 07:00 2000 K 20%; 09:00 5000 K 80%; 20:00 5000 K 80%";

    private final ChainRig rig = ChainRig.started(
                    "strips=s,t", "s leds=4 refreshInterval=0", "t leds=4 refreshInterval=0")
            .segment("s", "a", "0-1");

    /** The chain's curve is that of its strips. */
    private ChainRig adaptive(String light) {
        rig.engine().sky().useZone(() -> ZoneOffset.UTC);
        return rig.chain("strips=s,t dayCurve=" + CURVE.replace(' ', '\u00a0')).send(light + " adaptive ON");
    }

    private String white(String light) {
        return rig.reads(light + " color-temperature-abs") + " "
                + rig.reads(light + " color").split(",")[2];
    }

    @ParameterizedTest
    @ValueSource(strings = {"t", "a", "all"})
    void itLightsNothingAndOnIsRightFromTheFirstFrame(String light) {
        adaptive(light).pass(4 * HOUR);
        assertThat(rig.letters()).isEqualTo(".... ....");
        List<Integer> first = rig.send(light + " color ON").picture();
        assertThat(white(light)).isEqualTo("5000 K 80");
        assertThat(rig.send(light + " adaptive OFF", light + " color 5000 K 80%")
                        .picture())
                .isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource({
        "color ON,5000 K 80",
        "palette ocean,5000 K 80",
        "color 50,5000 K 50",
        "color INCREASE,5000 K 30",
        "color-temperature-abs 3000,3000 K 80",
        "color 3000 K,3000 K 80",
        "color 3000 K 40%,3000 K 40",
        "'color 0,100,40',UNDEF 40",
        "effect rainbow,UNDEF 20"
    })
    void aHandHoldsWhatItSetUntilTheLightHasBeenOff(String command, String later) {
        adaptive("all").send("all color ON", "all " + command);
        rig.time.moveWallClock(Duration.ofHours(4));
        rig.restart().engine().sky().useZone(() -> ZoneOffset.UTC);
        rig.pass(61_000);
        assertThat(white("all")).isEqualTo(later);
        assertThat(rig.reads("all adaptive")).isEqualTo("ON");
        rig.send("all color OFF", "all color ON");
        assertThat(white("all")).isEqualTo("5000 K 80");
        assertThat(rig.reads("all effect")).isEqualTo("none");
    }

    @Test
    void switchingItOnAgainHandsAllBack() {
        adaptive("t").send("t color red", "t savePreset Red", "t preset Red", "t adaptive ON");
        assertThat(white("t")).isEqualTo("2000 K 20");
        assertThat(rig.reads("t preset")).isEqualTo("none");
    }

    @Test
    void aPresetAndASunriseHoldBoth() {
        adaptive("all")
                .send(
                        "t color 3000 K 40%",
                        "t savePreset P", "t color OFF", "t preset P", "s sunriseTo \"2500 K 60%\" 0.1");
        rig.pass(4 * HOUR);
        assertThat(List.of(white("s"), white("t"))).containsExactly("2500 K 60", "3000 K 40");
    }

    @Test
    void anEffectStartsAtTheDaysBrightness() {
        adaptive("t").send("t color ON", "t color OFF").pass(4 * HOUR).send("t effect rainbow");
        assertThat(rig.reads("t color")).isEqualTo("277,3,80");
    }

    @Test
    void aDayCostsFewFramesEventsAndSavesAndHasNoVisibleStep() {
        Rig day = Rig.started("leds=1 gamma=2.2 refreshInterval=0");
        day.engine().sky().useZone(() -> ZoneId.of("Europe/Berlin"));
        day.engine().sky().usePlace(() -> Optional.of(new Place(52.5, 13.4)));
        day.send("desk adaptive ON", "desk color ON").pass(10_000).forget();
        Optional<String> saved = day.store.load(Rig.STRIP);
        day.pass(18 * HOUR);
        assertThat(day.store.load(Rig.STRIP)).isEqualTo(saved);
        day.pass(6 * HOUR);
        assertThat(day.reports.stream()
                        .filter(line -> line.startsWith("desk color "))
                        .count())
                .isBetween(100L, 500L);
        assertThat(day.frames).hasSizeLessThan(24 * 3600 / 2);
        assertThat(IntStream.range(1, day.frames.size())
                        .map(index -> Math.abs(day.frames.get(index).peak(0)
                                - day.frames.get(index - 1).peak(0))))
                .allMatch(step -> step <= 1);
    }

    @Test
    void theFirstFrameAfterARestartIsThePresentWhite() {
        Rig desk = Rig.started("leds=1");
        desk.time.moveWallClock(Duration.between(
                LocalTime.ofInstant(Instant.ofEpochMilli(desk.time.epochMillis()), ZoneId.systemDefault()),
                LocalTime.of(2, 0)));
        assertThat(desk.send("desk adaptive ON", "desk color ON").shown().peak(0))
                .isLessThan(30);
        desk.time.moveWallClock(Duration.ofHours(10));
        assertThat(desk.restart("").pass(20).frames.get(0).peak(0)).isEqualTo(255);
    }
}
