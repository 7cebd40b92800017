package org.openhab.binding.ledstrip.internal.render.effects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.input.sound.SoundHistory;
import org.openhab.binding.ledstrip.internal.library.formula.Formula;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.compose.PixelCanvas;
import org.openhab.binding.ledstrip.testing.Music;

/** What holds for each effect of the group Music. */
class MusicEffectsTest {
    private static final List<Layout> LAYOUTS = List.of(Layout.line(1), Layout.line(60), Layout.grid(16, 16));
    private static final double[] HITS_A_SECOND = {3.5, 4, 5, 8};
    private static final List<SoundHistory> FAST = Arrays.stream(HITS_A_SECOND)
            .mapToObj(rate -> Music.analysed(Music.hits(rate), 10))
            .toList();

    static Stream<Named<Effect>> effects() {
        return BuiltInEffects.all().stream()
                .filter(effect -> effect.group().equals("Music"))
                .map(effect -> Named.of(effect.id(), effect));
    }

    static Stream<Named<Effect>> withTheEqualizer() {
        return Stream.concat(effects(), Stream.of(Named.of("equalizer", new Equalizer())));
    }

    /** The light's mean luminance in each frame, 60 a second. */
    private static double[] luminance(Effect effect, Layout layout, SoundHistory heard, double from, int seconds) {
        PixelCanvas canvas = new PixelCanvas(layout, effect.palette(), 0.5f, 1);
        double[] frames = new double[60 * seconds];
        for (int frame = 0; frame < frames.length; frame++) {
            canvas.setSound(Music.at(heard, from + frame / 60.0));
            canvas.draw(effect, from + frame / 60.0);
            for (int pixel = 0; pixel < layout.size(); pixel++) {
                frames[frame] += (0.21 * Waves.square(canvas.red(pixel))
                                + 0.72 * Waves.square(canvas.green(pixel))
                                + 0.07 * Waves.square(canvas.blue(pixel)))
                        / layout.size();
            }
        }
        return frames;
    }

    /** As WCAG counts them: a rise and a fall, each of a tenth of full white. */
    private static int flashes(double[] luminance) {
        int flashes = 0;
        boolean up = false;
        double extreme = luminance[0];
        for (double now : luminance) {
            if (up ? now > extreme : now < extreme) {
                extreme = now;
            } else if (Math.abs(now - extreme) >= 0.1) {
                flashes += up ? 1 : 0;
                up = !up;
                extreme = now;
            }
        }
        return flashes;
    }

    @Test
    void thereAreAtLeastTwenty() {
        assertThat(effects()).hasSizeGreaterThanOrEqualTo(20);
    }

    @Test
    void aLightThatFollowsEveryOnsetWouldFlashTooOften() {
        assertThat(flashes(luminance(Formula.read("plain", "level = onset"), Layout.line(9), FAST.get(2), 4, 5)))
                .isGreaterThan(20);
    }

    @ParameterizedTest
    @MethodSource("withTheEqualizer")
    void flashesTheWholeLightAtMostThreeTimesASecond(Effect effect) {
        for (Layout layout : LAYOUTS.subList(1, 3)) {
            for (int take = 0; take < FAST.size(); take++) {
                assertThat(flashes(luminance(effect, layout, FAST.get(take), 4, 5)))
                        .as("%s hits a second on %s", HITS_A_SECOND[take], layout)
                        .isLessThanOrEqualTo(15);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("effects")
    void restsDimAndCalmWhenTheMusicHasStopped(Effect effect) {
        for (Layout layout : LAYOUTS) {
            double[] rest = luminance(effect, layout, FAST.get(0), 20, 2);
            assertThat(Arrays.stream(rest).min().orElseThrow()).isPositive();
            assertThat(Arrays.stream(rest).max().orElseThrow()).isLessThan(0.1);
            assertThat(IntStream.range(1, rest.length)
                            .mapToDouble(at -> Math.abs(rest[at] - rest[at - 1]))
                            .max()
                            .orElseThrow())
                    .isLessThan(0.001);
        }
    }

    @Test
    void theEqualizerShowsARealToneInItsBar() {
        PixelCanvas canvas = new PixelCanvas(Layout.grid(16, 16), Palette.of(0xFFFFFF), 0.5f, 1);
        SoundHistory tone = Music.analysed(Music.tone(1000), 5);
        for (double seconds = 0; seconds < 5; seconds += 0.02) {
            canvas.setSound(Music.at(tone, seconds));
            canvas.draw(new Equalizer(), seconds);
        }
        assertThat(IntStream.range(0, 16).filter(column -> canvas.red(canvas.pixelAt(column, 4)) > 0.5f))
                .containsExactly(6, 7);
    }
}
