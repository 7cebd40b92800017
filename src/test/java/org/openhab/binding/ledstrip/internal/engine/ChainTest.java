package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.GuestEffect;
import org.openhab.binding.ledstrip.testing.Rig;

/** A chain is to its strips what a strip is to its segments. */
class ChainTest {
    private final ChainRig rig = ChainRig.started("strips=a,b reversed=b", "a leds=4", "b leds=6");

    /** What one strip of ten LEDs makes of the same lines. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "color 120,100,50",
                "color red;progress 25",
                "color red;progress 75;progress DECREASE",
                "color red;progress 30;color OFF;color ON",
                "gradient red, blue",
                "gradient red, lime, blue;color 40",
                "setPixels 2-5,9 red",
                "color blue;setPixels 7 red;color 50",
                "identify",
                "flash red 1",
                "color blue;overlay door 8-3 red 0;color OFF",
                "overlay night 0-5 red 60;color blue",
                "overlay x 3-4 red 0;removeOverlay x",
                "wipe red 1000",
                "color blue;wipe OFF 1000 true",
                "color-temperature-abs 3000 K;color ON",
                "color red;fadeTo blue 2000",
                "sunrise 0.05"
            })
    void itShowsAndReadsWhatOneLongStripWould(String lines) {
        Rig whole = Rig.started("leds=10");
        for (String line : lines.split(";")) {
            whole.send("desk " + line).pass(380);
            rig.send("all " + line).pass(380);
        }
        for (int look = 0; look < 3; look++) {
            for (int at = 0; at < 30; at++) {
                // Fades are sampled up to a frame apart, and dither goes by an LED's number.
                assertThat(rig.picture().get(at))
                        .as("LED %d", at / 3)
                        .isCloseTo(whole.led(at / 3)[at % 3], within(look == 2 ? 0 : lines.contains("wipe") ? 45 : 5));
            }
            whole.pass(look == 0 ? 250 : 6000);
            rig.pass(look == 0 ? 250 : 6000);
        }
        for (String channel : List.of("color", "color-temperature-abs", "effect", "progress", "supply")) {
            assertThat(rig.reads("all " + channel)).as(channel).isEqualTo(whole.reads("desk " + channel));
        }
    }

    /** Paints its own pixel numbers and its time, so each LED tells which part of which moment it shows. */
    private ChainRig probing(ChainRig on, AtomicInteger drawn) {
        on.engine().effects().add(new GuestEffect("probe", canvas -> {
            drawn.incrementAndGet();
            for (int pixel = 0; pixel < canvas.size(); pixel++) {
                canvas.set(pixel, (60 + pixel % 190) << 16 | (60 + (int) (canvas.time() * 60) % 190) << 8 | 255, 1);
            }
        }));
        return on;
    }

    private static void assertOnePicture(ChainRig on) {
        List<Integer> picture = on.picture();
        for (int pixel = 0; pixel < picture.size() / 3; pixel++) {
            assertThat(picture.subList(pixel * 3, pixel * 3 + 2))
                    .as("pixel %d", pixel)
                    .containsExactly(60 + pixel % 190, picture.get(1));
        }
    }

    @Test
    void anEffectIsOnePictureThatIsDrawnOnceAFrame() {
        AtomicInteger drawn = new AtomicInteger();
        probing(rig, drawn).send("all effect probe").pass(500);
        int before = rig.picture().get(1);
        drawn.set(0);
        assertOnePicture(rig.pass(1000));
        assertThat(rig.picture().get(1) - before).isBetween(59, 61);
        assertThat(drawn).hasValueBetween(59, 61);
        assertOnePicture(rig.send("all effect-speed 80").pass(700));
        assertThat(List.of(rig.reads("all effect"), rig.reads("b effect"))).containsOnly("probe");
    }

    @Test
    void furtherPicturesOfAChainTakeFromTheHeapsBudgetOrRunAlongTheirStrip() {
        ChainRig four = ChainRig.started("strips=a,b,c,d", "a leds=5", "b leds=5", "c leds=5", "d leds=5");
        Map<Integer, Integer> pixelsByIntensity = new HashMap<>();
        four.engine()
                .effects()
                .add(new GuestEffect(
                        "probe", canvas -> pixelsByIntensity.put(Math.round(100 * canvas.intensity()), canvas.size())));
        four.send("all effect probe").send("a effect-intensity 1").send("b effect-intensity 2");
        MemoryBudget memory = four.engine().memory();
        memory.hold(this, Runtime.getRuntime().maxMemory());
        four.send("c effect-intensity 3");
        assertThat(pixelsByIntensity).containsEntry(2, 20).containsEntry(3, 5);
    }

    @Test
    void aStripThatWentItsOwnWayFallsIntoStepWithTheNextCommand() {
        probing(rig, new AtomicInteger())
                .send("all effect probe")
                .pass(500)
                .send("b effect none", "b color blue")
                .pass(500);
        assertThat(rig.shown("b").letters()).isEqualTo("BBBBBB");
        assertOnePicture(rig.send("all effect probe").pass(100));
    }

    @Test
    void aDeadStripIsNamedHoldsUpNoOtherAndComesBackInStep() {
        probing(rig, new AtomicInteger()).broken.add("a");
        rig.send("all effect probe").pass(100).frames.get("b").clear();
        assertThat(rig.pass(1000).frames.get("b")).hasSizeBetween(59, 61);
        assertThat(((StripStatus.Online) rig.status).warnings())
                .containsExactly("The strip 'a' is offline: The cable is out.");
        rig.broken.add("b");
        assertThat(((StripStatus.Offline) rig.pass(100).status).message()).contains("'a'", "'b'");
        rig.broken.clear();
        assertOnePicture(rig.pass(11_000));
        assertThat(((StripStatus.Online) rig.status).warnings()).isEmpty();
    }

    @Test
    void busesOfDifferentLengthsStartTheirFramesTogetherAndTheShortOneKeepsItsRate() {
        ChainRig buses = probing(
                ChainRig.started("strips=a,b,c", "a leds=1024", "b leds=700", "c leds=60"), new AtomicInteger());
        buses.send("all effect probe").pass(200).frames.values().forEach(List::clear);
        buses.pass(1000);
        Function<String, List<String>> starts = id -> buses.frames.get(id).stream()
                .map(frame -> frame.nanos() + " " + frame.led(0)[1])
                .toList();
        assertThat(starts.apply("a")).hasSize(30).isEqualTo(starts.apply("b"));
        assertThat(starts.apply("c")).hasSize(60).containsAll(starts.apply("a"));
    }

    /** The rig stands a virtual strip in for each device, so no packet is sent. */
    @Test
    void networkStripsStartJustAfterTheOneThatDrawsWhicheverThatIs() {
        ChainRig network = probing(
                ChainRig.started(
                        "strips=a,b,c",
                        "a leds=300 device=ddp://127.0.0.1:1",
                        "b leds=300 device=ddp://127.0.0.1:2",
                        "c leds=300 device=ddp://127.0.0.1:3"),
                new AtomicInteger());
        network.send("all effect probe");
        List<String> working = new ArrayList<>(List.of("a", "b", "c"));
        while (working.size() > 1) {
            network.pass(200).frames.values().forEach(List::clear);
            network.pass(1000);
            working.sort(Comparator.comparingLong(id -> network.shown(id).nanos()));
            String drawing = working.remove(0);
            for (String id : working) {
                assertThat(network.frames.get(id)).hasSize(60);
                assertThat(network.shown(id).nanos() - network.shown(drawing).nanos())
                        .isBetween(1L, 100_000L);
                assertThat(network.shown(id).led(0)[1])
                        .isEqualTo(network.shown(drawing).led(0)[1]);
            }
            network.broken.add(drawing);
        }
    }

    @Test
    void thePictureFollowsANewLengthANewOrderAndTheEndOfTheChain() {
        probing(rig, new AtomicInteger()).send("all effect probe");
        assertOnePicture(rig.strip("a leds=9").pass(100));
        assertOnePicture(rig.strip("c leds=3")
                .chain("strips=b,c,a reversed=a")
                .send("all effect probe")
                .pass(100));
        rig.send("all color red", "all effect none", "all progress 50", "all overlay door 17 blue 0");
        assertThat(rig.letters()).isEqualTo("B........ RRRRRR RRR");
        assertThat(rig.chain("strips=b,a").letters()).isEqualTo("RR....... RRRRRR RR.");
        rig.engine().remove(ChainRig.CHAIN);
        assertThat(rig.pass(20).letters()).isEqualTo("RRRRR.... RRR... RR.");
    }

    @Test
    void dimmingReachesTheStripsThatAreOnAndOnBringsBackJustThoseEvenAfterARestart() {
        rig.send("b color blue").pass(400).send("all color 50");
        assertThat(List.of(rig.reads("all color"), rig.reads("a color")))
                .satisfiesExactly(
                        all -> assertThat(all).isEqualTo("277,3,50"),
                        a -> assertThat(a).endsWith(",0"));
        assertThat(rig.send("all color OFF").restart().send("all color ON").letters())
                .isEqualTo(".... BBBBBB");
    }

    @Test
    void itReadsItsBrightestStripAndTheColorPickerDimsWithoutMakingAllAlike() {
        rig.send("a color 0,100,80", "b color 240,100,40").pass(400);
        assertThat(rig.reads("all color")).isEqualTo("277,3,80");
        assertThat(rig.send("all color 277,3,60").letters()).isEqualTo("RRRR BBBBBB");
        assertThat(rig.reads("b color")).isEqualTo("240,100,30");
        assertThat(rig.send("b color 0,100,60").reads("all color")).isEqualTo("0,100,60");
    }

    @Test
    void segmentsShowTheirPartAndStayLights() {
        rig.segment("b", "end", "0-1").send("all color red", "all progress 80");
        assertThat(rig.letters()).isEqualTo("RRRR ..RRRR");
        assertThat(rig.reads("end color")).endsWith(",0");
        assertThat(rig.send("end color blue").pass(400).send("all progress 20").letters())
                .isEqualTo("RR.. BB....");
        assertThat(rig.reads("all progress")).isEqualTo("20");
        assertThat(rig.reads("a color")).isEqualTo("277,3,100");
    }

    @Test
    void eachStripKeepsItsOwnLimitAndTheChainAddsUpTheirDrawOnceASecond() {
        rig.strip("b maxCurrent=60 voltage=12").send("all color white").pass(2500);
        assertThat(rig.shown("a").led(0)).containsExactly(255, 255, 255);
        assertThat(rig.shown("b").led(0)[0]).isBetween(1, 100);
        Function<String, Double> number = name -> Double.valueOf(rig.reads(name).split(" ")[0]);
        assertThat(number.apply("all current")).isEqualTo(number.apply("a current") + number.apply("b current"));
        assertThat(number.apply("all power"))
                .isCloseTo(number.apply("a power") + number.apply("b power"), within(0.002));
        rig.send("a fadeTo OFF 9000")
                .pass(500)
                .send("b fadeTo OFF 9000")
                .reports
                .clear();
        assertThat(rig.pass(5000).reports)
                .filteredOn(report -> report.startsWith("all current"))
                .hasSizeBetween(4, 5);
    }

    @Test
    void aWipeWaitsForTheSlowestSupply() {
        rig.strip("b supplyDelay=1000").send("all wipe red 1000").pass(900);
        assertThat(rig.shown("a").sum()).isZero();
        assertThat(rig.pass(590).letters()).isEqualTo("RRRR .....R");
    }

    @Test
    void afterARestartTheFirstFrameIsRightAndTheEffectInStep() {
        rig.send("all gradient red, blue", "all overlay door 3-4 lime 0");
        List<Integer> before = rig.picture();
        assertThat(rig.restart().picture()).isEqualTo(before);
        assertThat(rig.frames.get("b").get(0).bytes()).isEqualTo(rig.shown("b").bytes());
        assertThat(rig.reports)
                .filteredOn(report -> report.startsWith("all color "))
                .containsOnly("all color 277,3,100");
        probing(rig, new AtomicInteger()).send("all removeOverlay door", "all effect probe");
        assertOnePicture(probing(rig.restart(), new AtomicInteger()).pass(100));
    }

    @Test
    void anEffectAsAnOverlayRunsAlongItsRange() {
        probing(rig, new AtomicInteger()).send("all overlay party 6-2 probe 0").pass(100);
        assertThat(IntStream.range(0, 10).map(pixel -> rig.picture().get(pixel * 3)))
                .containsExactly(0, 0, 64, 63, 62, 61, 60, 0, 0, 0);
    }

    @Test
    void aPresetHoldsEachStripsPartAndFollowsANewLayout() {
        rig.send("all color red", "all progress 70", "all savePreset Bar").pass(400);
        rig.send("all color blue")
                .pass(400)
                .send("a color lime", "all savePreset Two")
                .pass(400);
        assertThat(rig.reads("all preset")).isEqualTo("Two");
        assertThat(rig.send("all preset bar").letters()).isEqualTo("RRRR ...RRR");
        assertThat(rig.reads("all preset")).isEqualTo("Bar");
        assertThat(rig.pass(400).send("b color white").reads("all preset")).isEqualTo("none");
        assertThat(rig.strip("c leds=10")
                        .chain("strips=a,b,c")
                        .send("all preset Bar")
                        .letters())
                .isEqualTo("RRRR RRRRRR ..........");
        assertThat(rig.reads("all preset")).isEqualTo("Bar");

        assertThat(rig.send("all deletePreset Bar")
                        .engine()
                        .chain(ChainRig.CHAIN)
                        .presetNames())
                .containsExactly("Two");
    }

    @Test
    void aPresetBringsBackStripsThatDiffer() {
        rig.send("a color red", "b color 240,100,50", "all savePreset Two")
                .pass(400)
                .send("all color lime")
                .pass(400);
        rig.send("all preset Two");
        assertThat(rig.letters()).isEqualTo("RRRR BBBBBB");
        assertThat(rig.reads("all preset")).isEqualTo("Two");
        assertThat(rig.pass(400).send("all color red").letters()).isEqualTo("RRRR RRRRRR");
    }

    @Test
    void aPlaylistStaysInStepThroughShufflingAPauseAndAStepThatLeavesAStripDark() {
        rig.send("all color red", "all savePreset R", "all color blue", "all savePreset B")
                .pass(400);
        rig.send("b color OFF", "all savePreset Half", "all savePlaylist Mix shuffle; R 1; B 1; Half 1")
                .pass(400);
        Set<String> seen = new HashSet<>();
        rig.send("all preset Mix").pass(400);
        for (int step = 0; step < 12; step++) {
            seen.add(rig.letters());
            rig.send("all color OFF").pass(700).send("all color ON").pass(980);
        }
        assertThat(seen).containsOnly("RRRR RRRRRR", "BBBB BBBBBB", "BBBB ......");
        assertThat(rig.reads("all preset")).isEqualTo("Mix");
    }

    @Test
    void aRefusedCommandChangesNoStrip() {
        IntStream.range(0, Limits.OVERLAYS).forEach(number -> rig.send("b overlay n" + number + " 0 black 0"));
        assertThatThrownBy(() -> rig.send("all overlay more 0 red 0")).hasMessageContaining("the limit is");
        assertThatThrownBy(() -> rig.send("all setPixels 0-10 red")).hasMessageContaining("the chain has 10");
        assertThatThrownBy(() -> rig.send("all current 5")).hasMessageContaining("read-only");
        assertThat(rig.pass(20).letters()).isEqualTo(".... ......");
    }

    @Test
    void anEffectThatThrowsEndsOnEveryStrip() {
        rig.engine().effects().add(new GuestEffect("bad", canvas -> {
            throw new IllegalStateException("expected by the test");
        }));
        rig.send("all color red", "all effect bad").pass(100);
        assertThat(rig.letters()).isEqualTo("RRRR RRRRRR");
        assertThat(rig.reads("all effect")).isEqualTo("none");
    }

    @Test
    void aMissingStripIsNamedAndAStoppedOneKeepsItsPlace() {
        rig.chain("strips=a,gone,b").engine().strip("a").stop();
        rig.send("all color red", "all progress 50");
        assertThat(rig.shown("b").letters()).isEqualTo("R.....");
        assertThat(((StripStatus.Online) rig.status).warnings())
                .satisfiesExactly(
                        gone -> assertThat(gone).contains("'gone' is missing"),
                        stopped -> assertThat(stopped).contains("'a' is not running"));
        assertThat(rig.reads("all progress")).isEqualTo("50");
        assertThat(rig.strip("a").letters()).isEqualTo("RRRR R.....");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "strips=a,b,a|'a' twice",
                "strips=a reversed=b|not in the chain",
                "strips=,|from 1 to 128",
                "reversed=a|strips is missing"
            })
    void wrongParametersAreRefusedWithTheCure(String parameters, String cure) {
        assertThatThrownBy(() -> rig.chain(parameters))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cure);
    }
}
