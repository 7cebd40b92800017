package org.openhab.binding.ledstrip.internal.render.effects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.effect.Spread;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.binding.ledstrip.testing.Seeded;

/** The lists of effects and palettes, and what single effects promise. */
class BuiltInEffectsTest {
    private static final List<String> EFFECT_IDS =
            BuiltInEffects.all().stream().map(Effect::id).toList();
    private static final List<String> PALETTE_IDS =
            BuiltInPalettes.all().stream().map(NamedPalette::id).toList();

    @Test
    void idsThatRulesRelyOnStay() {
        assertThat(EFFECT_IDS)
                .contains(("aurora bouncing-balls breathe candle chase color-loop comet confetti drip fairy-lights "
                                + "fire fireflies fireworks gradient heartbeat lava-lamp lightning meteor ocean "
                                + "pendulums plasma rainbow ripple scanner sparkle stack stripes television twinkle wipe")
                        .split(" "));
        assertThat(PALETTE_IDS)
                .contains(("color rainbow pastel party neon fire candle lava sunset ocean ice aurora forest spring "
                                + "autumn cinema christmas halloween valentine easter hanukkah diwali")
                        .split(" "));
    }

    @Test
    void idsAreWellFormedAndCannotBeMistakenForEachOther() {
        for (List<String> ids : List.of(EFFECT_IDS, PALETTE_IDS)) {
            assertThat(ids).allMatch(id -> id.matches("[a-z]+(-[a-z]+)*")).doesNotContain("none", "default");
            assertThat(ids.stream().map(Spelling::key)).doesNotHaveDuplicates();
        }
    }

    @Test
    void everyDescriptionSaysWhatIntensityDoes() {
        assertThat(BuiltInEffects.all()).allMatch(effect -> effect.description().contains("; intensity "));
    }

    @Test
    void thePlainEffectsUseTheLightsColour() {
        assertThat(BuiltInEffects.all())
                .filteredOn(effect -> effect.palette().equals(Palette.LIGHT_COLOR))
                .extracting(Effect::id)
                .containsExactlyInAnyOrder(
                        "blink",
                        "dissolve",
                        "breathe",
                        "chase",
                        "comet",
                        "heartbeat",
                        "meteor",
                        "scanner",
                        "sparkle",
                        "twinkle",
                        "wipe");
    }

    @Test
    void noTwoPalettesLookAlike() {
        Film ramp = Film.of(new Gradient());
        for (NamedPalette one : BuiltInPalettes.all()) {
            assertThat(BuiltInPalettes.all())
                    .filteredOn(other ->
                            ramp.withPalette(one.palette()).distanceTo(ramp.withPalette(other.palette())) < 0.05)
                    .containsExactly(one);
        }
    }

    @Test
    void fairyLightsUseEveryLed() {
        float[] frame = Film.of(new FairyLights()).frame(1);
        for (int at = 0; at < frame.length; at += 3) {
            assertThat(frame[at] + frame[at + 1] + frame[at + 2]).isGreaterThan(0.3f);
        }
    }

    @Test
    void thereAreSixtyEffectsOfWhichEighteenAreForPanelsAndFortyPalettes() {
        assertThat(BuiltInEffects.all())
                .hasSizeGreaterThanOrEqualTo(60)
                .filteredOn(effect -> effect.spread() == Spread.SHAPE)
                .hasSizeGreaterThanOrEqualTo(18);
        assertThat(PALETTE_IDS).hasSizeGreaterThanOrEqualTo(40);
    }

    @Test
    void theCheapAngleIsWithinAThousandthOfATurn() {
        Seeded.forAll(500, random -> {
            float x = random.nextFloat(-3, 3);
            float y = random.nextFloat(-3, 3);
            assertThat((double) Waves.angle(x, y)).isCloseTo(Math.atan2(y, x) / (2 * Math.PI), within(1e-3));
        });
    }

    @Test
    void twoCandlesDoNotFlickerInStep() {
        Film candle = Film.of(new Candle());
        assertThat(candle.distanceTo(candle.withSeed(2))).isGreaterThan(0.03);
    }

    @Test
    void aGlidingSpotKeepsItsLightBetweenPixels() {
        Effect glide = new BuiltInEffect("glide", "Glide", Group.CALM, BuiltInPalettes.COLOR, "") {
            @Override
            public void draw(Canvas canvas) {
                Brush.spot(canvas, (float) canvas.time(), 0.2f, 0xFFFFFF, 1);
            }
        };
        Seeded.forAll(50, random -> {
            double light = 0;
            for (float channel : Film.of(glide).frame(random.nextDouble(59))) {
                light += channel;
            }
            assertThat(light).isCloseTo(3, within(1e-4));
        });
    }
}
