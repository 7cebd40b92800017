package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.testing.Rig;

/** Strips that were not told what their supply gives. A virtual strip stands in for each device. */
class DefaultCurrentTest {
    private static final String WIRED = "device=/dev/spidev0.0 leds=60 ";

    private static List<String> warnings(Rig rig) {
        return ((StripStatus.Online) rig.strip().status()).warnings();
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 300, 1000})
    void theLitLedsDrawAtMost850MilliampsHoweverManyAreIdle(int leds) {
        Rig rig = Rig.started(WIRED)
                .configure("leds=" + leds)
                .pass(100)
                .send("desk color white")
                .pass(100);

        // Each colour of an SK6813 draws up to 13 mA.
        assertThat(rig.shown().sum() * 13.0 / 255).isBetween(700.0, 850.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0,100", "0,0,40"})
    void whereNotEveryLedCanHaveAStepSomeAreLitAllAlongAndAllAreWhite(String color) {
        Rig rig = Rig.started(WIRED).configure("leds=7000").pass(1000).send("desk color " + color);
        assertThat(rig.pass(1000).shown().sum() * 13.0 / 255).isBetween(800.0, 850.0);
        for (int first = 0; first < 7000; first += 500) {
            assertThat(IntStream.range(first, first + 5).mapToObj(rig::led))
                    .filteredOn(led -> led[0] + led[1] + led[2] > 0)
                    .isNotEmpty()
                    .allSatisfy(led -> assertThat(led).containsOnly(1));
        }
    }

    @Test
    void theStatusAsksWhileTheDefaultDims() {
        Rig rig = Rig.started(WIRED).send("desk color 0,0,30");
        assertThat(warnings(rig)).isEmpty();

        rig.forget().send("desk color 100");
        assertThat(warnings(rig)).singleElement().asString().contains("850 mA", "What does yours give?", "maxCurrent");
        assertThat(rig.statuses).containsExactly(rig.strip().status());
        assertThat(warnings(rig.restart("").pass(60_000))).hasSize(1);
        assertThat(warnings(rig.send("desk color 30"))).isEmpty();
    }

    @Test
    void anEffectThatTouchesTheLimitNowAndThenChangesTheStatusOnce() {
        Rig rig = Rig.started(WIRED)
                .forget()
                .send("desk color white", "desk effect breathe")
                .pass(30_000);

        assertThat(rig.statuses).hasSize(1);
        assertThat(warnings(rig.send("desk color 20").pass(10_100))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"maxCurrent=0", "device=virtual", "device=ddp://127.0.0.1"})
    void zeroAVirtualStripAndANetworkStripHaveNoLimit(String parameter) {
        Rig rig = Rig.started(WIRED).configure(parameter).send("desk color white");

        assertThat(rig.led(59)).containsOnly(255);
        assertThat(warnings(rig)).isEmpty();
    }

    @Test
    void aLimitThatWasGivenDimsWithoutAsking() {
        Rig rig = Rig.started(WIRED + "maxCurrent=850").send("desk color white");

        assertThat(rig.led(0)[0]).isLessThan(100);
        assertThat(warnings(rig)).isEmpty();
    }
}
