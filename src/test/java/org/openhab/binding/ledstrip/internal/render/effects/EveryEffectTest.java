package org.openhab.binding.ledstrip.internal.render.effects;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.StatefulEffect;
import org.openhab.binding.ledstrip.internal.input.sound.DemoMusic;
import org.openhab.binding.ledstrip.internal.input.sound.SoundView;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.compose.PixelCanvas;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.testing.Seeded;

/** What holds for each built-in effect. */
class EveryEffectTest {
    private static final double YEAR_AT_TOP_SPEED = 8 * 365.25 * 24 * 3600;
    private static final Set<String> MEANT_TO_JUMP = Set.of("lightning", "television");
    private static final float[] INTENSITIES = {0, 0.5f, 1};

    static Stream<Named<Effect>> effects() {
        return BuiltInEffects.all().stream().map(effect -> Named.of(effect.id(), effect));
    }

    /** A drum makes a music effect jump. */
    static Stream<Named<Effect>> withoutMusic() {
        return effects().filter(effect -> !(effect.getPayload() instanceof MusicEffect));
    }

    static Stream<Named<Effect>> withoutState() {
        return effects().filter(effect -> !(effect.getPayload() instanceof StatefulEffect));
    }

    /** 300 LEDs on a cone. */
    private static Layout tree() {
        return Layout.of(IntStream.rangeClosed(1, 300)
                .mapToObj(led -> {
                    double down = Math.sqrt(led / 300.0);
                    return new double[] {0.4 * down * Math.cos(led * 2.4), down, 0.4 * down * Math.sin(led * 2.4)};
                })
                .toArray(double[][]::new));
    }

    private static Layout ring() {
        return Layout.of(IntStream.range(0, 24)
                .mapToObj(led -> new double[] {Math.cos(led * Math.PI / 12), Math.sin(led * Math.PI / 12)})
                .toArray(double[][]::new));
    }

    @ParameterizedTest
    @MethodSource("effects")
    void isLitAndMovesOnPanelsAndShapes(Effect effect) {
        for (Layout layout : List.of(
                Layout.grid(2, 2),
                Layout.grid(1, 30),
                Layout.grid(32, 8),
                Layout.grid(8, 32),
                Layout.grid(128, 128),
                tree(),
                ring())) {
            for (float intensity : INTENSITIES) {
                Film film = Film.of(effect).on(layout).withIntensity(intensity);
                assertThat(film.reaches(layout.size() < 50 ? 0.3f : 0.7f, 30))
                        .as("%s is lit", film)
                        .isTrue();
                assertThat(film.changesBy(0.04f, 30)).as("%s moves", film).isTrue();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("withoutState")
    void aFrameDoesNotDependOnTheFramesBeforeIt(Effect effect) {
        Film film = Film.of(effect);
        float[] direct = film.frame(7.5);
        for (int frame = 0; frame < 200; frame++) {
            film.frame(frame / 20.0);
            film.withLeds(7).withSeed(frame).frame(frame);
        }
        assertThat(film.frame(7.5)).isEqualTo(direct);
    }

    @ParameterizedTest
    @MethodSource("effects")
    void showsSomethingInTheFirstSecond(Effect effect) {
        Seeded.forAll(60, random -> {
            Film film = Film.of(effect)
                    .withLeds(Seeded.oneOf(random, 1, 2, 3, 10, 30, 60, 300, 1024))
                    .withIntensity(Seeded.oneOf(random, 0f, 0.5f, 1f))
                    .withSeed(random.nextInt());
            assertThat(film.reaches(0.1f, 1)).as("%s", film).isTrue();
        });
    }

    @ParameterizedTest
    @MethodSource("effects")
    void isLitAndMovesAtEveryLengthAndIntensity(Effect effect) {
        for (int leds : new int[] {1, 2, 3, 10, 30, 60, 300, 1024, Limits.LEDS}) {
            for (float intensity : INTENSITIES) {
                Film film = Film.of(effect).withLeds(leds).withIntensity(intensity);
                assertThat(film.reaches(leds < 10 ? 0.3f : 0.7f, 30))
                        .as("%s is lit", film)
                        .isTrue();
                // What only moves from place to place has nowhere to go on one LED.
                assertThat(leds == 1 || film.changesBy(0.04f, 30))
                        .as("%s moves", film)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("effects")
    void answersToIntensityInBothDirections(Effect effect) {
        Film normal = Film.of(effect);
        assertThat(normal.distanceTo(normal.withIntensity(0))).isGreaterThan(0.02);
        assertThat(normal.distanceTo(normal.withIntensity(1))).isGreaterThan(0.02);
    }

    @ParameterizedTest
    @MethodSource("effects")
    void takesItsColoursFromThePalette(Effect effect) {
        Film red = Film.of(effect).withPalette(Palette.of(0xFF0000));
        assertThat(red.distanceTo(red.withPalette(Palette.of(0x0000FF)))).isGreaterThan(0.6);
    }

    @ParameterizedTest
    @MethodSource("effects")
    void usesMoreThanOneColourOfARichPalette(Effect effect) {
        Film rich = Film.of(effect).withPalette(Palette.of(0xFF0000, 0x0000FF));
        assertThat(rich.distanceTo(rich.withPalette(Palette.of(0xFF0000)))).isGreaterThan(0.15);
        assertThat(rich.distanceTo(rich.withPalette(Palette.of(0x0000FF)))).isGreaterThan(0.15);
    }

    @ParameterizedTest
    @MethodSource("withoutMusic")
    void jumpsOnlyIfMeantToEvenAfterYears(Effect effect) {
        Film film = Film.of(effect).withPalette(BuiltInPalettes.PARTY.palette());
        for (double start : new double[] {0, YEAR_AT_TOP_SPEED}) {
            for (Film take : new Film[] {
                film.withLeds(1),
                film.withLeds(7).withIntensity(1),
                film.withLeds(30).withIntensity(0),
                film
            }) {
                float jump = take.largestJump(start, 25);
                assertThat(jump > 0.04f)
                        .as("%s jumps by %s after %s s", take, jump, start)
                        .isEqualTo(MEANT_TO_JUMP.contains(effect.id()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("effects")
    void movesAsMuchAfterYearsAsAtFirst(Effect effect) {
        Film film = Film.of(effect);
        assertThat(film.motion(YEAR_AT_TOP_SPEED) / film.motion(0)).isBetween(0.7, 1.4);
    }

    @ParameterizedTest
    @MethodSource("effects")
    void allocatesNothingInAFrame(Effect effect) {
        assertThat(Stream.of(Layout.line(60), Layout.grid(6, 6), ring()).map(layout -> allocated(effect, layout)))
                .containsOnly(0L);
    }

    private static long allocated(Effect effect, Layout layout) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        PixelCanvas canvas = new PixelCanvas(layout, effect.palette(), 1, 1);
        SoundView heard = new SoundView();
        // Loading a class or compiling a method allocates once, so the best round counts.
        long fewestBytes = Long.MAX_VALUE;
        for (int round = 0; round < 5 && fewestBytes > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < 400; frame++) {
                canvas.setSound(frame < 300 ? DemoMusic.at(frame / 30.0, heard) : Sound.SILENCE);
                canvas.draw(effect, (round * 400 + frame) / 30.0);
            }
            fewestBytes = Math.min(fewestBytes, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return fewestBytes;
    }

    @Test
    void noTwoLookAlikeInTheSamePalette() {
        List<Effect> all = BuiltInEffects.all();
        for (Layout layout : List.of(Layout.line(60), Layout.grid(12, 12))) {
            List<float[][]> takes = all.stream()
                    .map(effect -> Film.of(effect)
                            .on(layout)
                            .withPalette(BuiltInPalettes.RAINBOW.palette())
                            .take())
                    .toList();
            for (int one = 0; one < all.size(); one++) {
                for (int other = 0; other < one; other++) {
                    assertThat(Film.distance(takes.get(one), takes.get(other)))
                            .as(
                                    "%s and %s on %s",
                                    all.get(one).id(), all.get(other).id(), layout)
                            .isGreaterThan(0.2);
                }
            }
        }
    }
}
