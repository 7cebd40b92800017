package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.testing.Frame;
import org.openhab.binding.ledstrip.testing.GuestEffect;
import org.openhab.binding.ledstrip.testing.Rig;

/** How lights run effects, ours and other bundles'. */
class RunningEffectsTest {
    private final Rig rig = Rig.started("");

    /** One lit pixel that moves on by one a second. */
    private GuestEffect addDot() {
        GuestEffect dot = new GuestEffect(
                "dot", canvas -> canvas.set((int) (canvas.time() % canvas.size()), canvas.colorAlong(0), 1));
        rig.engine().effects().add(dot);
        return dot;
    }

    @Test
    void anEffectTurnsTheLightOnIsRememberedWhileOffAndEndsWithNone() {
        assertThat(rig.send("desk color 0,100,0")
                        .pass(500)
                        .send("desk effect RainBow")
                        .reads("desk effect"))
                .isEqualTo("rainbow");
        assertThat(rig.reads("desk color")).isEqualTo("277,3,100");
        assertThat(rig.send("desk color OFF").reads("desk effect")).isEqualTo("none");
        assertThat(rig.send("desk color 277,3,0", "desk color ON").letters())
                .isNotEqualTo("RRRRRRRRRR")
                .doesNotContain(".");
        assertThat(rig.send("desk effect None").letters()).isEqualTo("RRRRRRRRRR");
        assertThat(rig.send("desk color OFF", "desk effect none").reads("desk color"))
                .isEqualTo("0,100,0");
    }

    @ParameterizedTest
    @CsvSource({"breathe,default,breathe", "rainbow,default,none", "breathe,ocean,breathe", "rainbow,color,rainbow"})
    void aColourEndsOnlyAnEffectThatIgnoresIt(String effect, String palette, String after) {
        rig.send("desk palette " + palette, "desk effect " + effect, "desk color blue")
                .pass(500);
        assertThat(rig.reads("desk effect")).isEqualTo(after);
        assertThat(rig.letters()).matches("B+");
    }

    @Test
    void anEffectOnTheStripRunsAlongAllOfItAndOneOnASegmentAlongThat() {
        addDot();
        rig.segment("back range=9-3").send("desk color red", "desk effect dot");
        assertThat(rig.pass(4000).letters()).isEqualTo("....R.....");
        assertThat(rig.send("back color blue").pass(1000).letters()).isEqualTo(".....B....");
        assertThat(rig.send("back effect dot").pass(1000).letters()).isEqualTo("........B.");
    }

    @ParameterizedTest
    @CsvSource({"0,8000,100,...R......", "100,500,60,......R..."})
    void aNewSpeedGoesOnFromWhereTheEffectIs(int speed, int millis, int frameRate, String later) {
        addDot();
        rig.configure("frameRate=" + frameRate)
                .send("desk color red", "desk effect dot")
                .pass(2400)
                .configure("transition=5000");
        assertThat(rig.send("desk effect-speed " + speed).letters()).isEqualTo("..R.......");
        assertThat(rig.pass(millis).letters()).isEqualTo(later);
        assertThat(rig.reads("desk effect-speed")).isEqualTo(String.valueOf(speed));
    }

    @Test
    void segmentsShareOneDrawingOfTheStripsEffectAndHaveTheirOwnSeedsForTheirOwn() {
        List<Integer> seeds = new ArrayList<>();
        rig.engine().effects().add(new GuestEffect("seeds", canvas -> seeds.add(canvas.seed())));
        rig.segment("left range=0-4")
                .segment("right range=5-9")
                .queue("desk effect seeds")
                .pass(0);
        assertThat(seeds).hasSize(1);
        rig.send("left effect seeds", "right effect seeds");
        assertThat(new HashSet<>(seeds)).hasSize(3);
    }

    @Test
    void aSegmentThatJoinsTheStripsEffectAgainFallsInStep() {
        addDot();
        rig.segment("left range=0-4")
                .send("desk color red", "desk effect dot")
                .pass(2000)
                .send("left effect none")
                .pass(1000);
        assertThat(rig.send("desk effect dot").letters()).isEqualTo("...R......");
    }

    @Test
    void pastEightDrawingsOfTheLongestStripFurtherSegmentsRunTheEffectAlongThemselves() {
        Rig longest = Rig.started(
                "leds=16384",
                IntStream.range(0, 9).mapToObj(at -> "s" + at + " range=" + at).toArray(String[]::new));
        List<Integer> sizes = new ArrayList<>();
        longest.engine().effects().add(new GuestEffect("sizes", canvas -> sizes.add(canvas.size())));
        longest.queue("desk effect sizes");
        IntStream.range(0, 9).forEach(at -> longest.queue("s" + at + " effect-intensity " + at));
        longest.pass(600);
        assertThat(sizes).containsExactlyInAnyOrder(16384, 16384, 16384, 16384, 16384, 16384, 16384, 16384, 1, 1);
    }

    @Test
    void intensityAndPaletteReachTheEffect() {
        rig.engine()
                .effects()
                .add(new GuestEffect("level", canvas -> canvas.set(0, canvas.colorAlong(0), canvas.intensity())));
        assertThat(rig.send(
                                "desk color lime",
                                "desk effect level",
                                "desk effect-intensity 30",
                                "desk effect-intensity INCREASE")
                        .led(0))
                .containsExactly(0, 102, 0);
        assertThat(rig.send("desk palette Rainbow").led(0)).containsExactly(102, 0, 0);
        assertThat(rig.reads("desk palette")).isEqualTo("rainbow");
        assertThat(rig.reads("desk effect-intensity")).isEqualTo("40");
    }

    @Test
    void aChangeOfEffectCrossFadesWhileBothMove() {
        addDot();
        rig.engine().effects().add(new GuestEffect("last", canvas -> canvas.set(9, 0x0000FF, 1)));
        rig.send("desk color red", "desk effect dot")
                .configure("transition=4000 frameRate=40")
                .send("desk effect last")
                .pass(2000);
        assertThat(rig.letters()).isEqualTo("..R......B");
        // Half the light of each, at the gamma of 2 that a cross-fade assumes.
        assertThat(rig.led(2)[0]).isCloseTo(180, within(3));
        assertThat(rig.led(9)[2]).isCloseTo(180, within(3));
        assertThat(rig.pass(2100).letters()).isEqualTo(".........B");
    }

    @Test
    void anEffectKeepsMovingWhileItFadesOutAndThenTheStripRests() {
        AtomicInteger draws = new AtomicInteger();
        GuestEffect dot = addDot();
        rig.engine()
                .effects()
                .add(new GuestEffect("counted", dot.drawing().andThen(canvas -> draws.incrementAndGet())));
        assertThat(rig.send("desk color red", "desk effect counted")
                        .send("desk fadeTo OFF 4000")
                        .pass(2000)
                        .letters())
                .isEqualTo("..R.......");
        assertThat(rig.led(2)[0]).isCloseTo(127, within(3));
        rig.pass(2100).forget();
        int drawn = draws.get();
        assertThat(rig.pass(10_000).frames).hasSize(5);
        assertThat(draws).hasValue(drawn);
    }

    @Test
    void aGuestIsOfferedAndItsLightsShowTheirColourWhileItIsAway() {
        GuestEffect dot = addDot();
        assertThat(rig.engine().effects().effectOptions())
                .containsEntry("dot", "A Guest")
                .containsKeys("none", "fire");
        rig.send("desk color red", "desk effect dot").engine().effects().remove(dot);
        assertThat(rig.engine().effects().effectOptions()).doesNotContainKey("dot");
        assertThat(rig.pass(20).letters()).isEqualTo("RRRRRRRRRR");
        assertThat(rig.reads("desk effect")).isEqualTo("none");
        addDot();
        assertThat(rig.pass(20).letters()).isEqualTo("R.........");
        assertThat(rig.reads("desk effect")).isEqualTo("dot");
    }

    @Test
    void anEffectThatThrowsIsStoppedAndNamedOnceAndTheStripGoesOn() {
        rig.engine().effects().add(new GuestEffect("broken", canvas -> {
            throw new NoClassDefFoundError("gone\nforged line");
        }));
        rig.segment("left range=0-4")
                .segment("right range=5-9")
                .send("desk color red", "left effect broken", "right effect broken")
                .pass(5000);
        assertThat(rig.notices)
                .singleElement()
                .asString()
                .contains("'broken'", "NoClassDefFoundError")
                .doesNotContain("\n");
        assertThat(rig.reads("left effect")).isEqualTo("none");
        assertThat(rig.letters()).isEqualTo("RRRRRRRRRR");
        assertThat(rig.send("left effect broken").pass(100).reads("left effect"))
                .isEqualTo("none");
    }

    @ParameterizedTest
    @ValueSource(strings = {"fire", "colorloop", "none", "refresh", "Two Words", ""})
    void aGuestWithATakenOrMalformedIdIsRefused(String id) {
        assertThatThrownBy(() -> rig.engine().effects().add(new GuestEffect(id, canvas -> {})))
                .hasMessageContaining("GuestEffect is left out");
    }

    @Test
    void whatIsNoNumberNeverReachesAFrame() {
        rig.engine().effects().add(new GuestEffect("wild", canvas -> {
            canvas.set(0, 0xFF0000, Float.NaN);
            canvas.set(1, 0xFF0000, Float.POSITIVE_INFINITY);
            canvas.add(2, 0xFFFFFF, Float.NEGATIVE_INFINITY);
            canvas.set(3, canvas.colorAround(Double.NaN), 1);
            canvas.set(4, canvas.colorAlong(Float.NaN), 7);
            canvas.set(-1, 0xFFFFFF, 1);
            canvas.add(10, 0xFFFFFF, 1);
        }));
        assertThat(rig.send("desk color lime", "desk effect wild").letters()).isEqualTo(".R.GG.....");
        assertThat(rig.notices).isEmpty();
    }

    @Test
    void afterAYearOfEffectsAndFadesTheStripIsAsSmoothAsOnTheFirstDay() {
        rig.configure("frameRate=40 transition=400")
                .segment("lamp range=0-4")
                .segment("show range=5-9")
                .send("show effect color-loop");
        int firstDaysStep = largestStep(rig.pass(1000).forget().pass(20_000).frames);
        for (int day = 0; day < 365; day++) {
            rig.send("lamp fadeTo 0,100,20 0", "lamp fadeTo red 86400000").time.skip(Duration.ofHours(12));
            rig.pass(25).forget().pass(250);
            assertThat(rig.frames)
                    .hasSize(10)
                    .allSatisfy(frame -> assertThat(frame.led(0)).containsExactly(153, 0, 0));
            assertThat(largestStep(rig.frames)).isBetween(1, firstDaysStep + 1);
            rig.time.skip(Duration.ofHours(12));
        }
        assertThat(rig.notices).isEmpty();
    }

    private static int largestStep(List<Frame> frames) {
        return IntStream.range(1, frames.size())
                .map(at -> distance(frames.get(at).led(9), frames.get(at - 1).led(9)))
                .max()
                .orElseThrow();
    }

    private static int distance(int[] one, int[] other) {
        return IntStream.range(0, 3)
                .map(channel -> Math.abs(one[channel] - other[channel]))
                .sum();
    }
}
