package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** Three meters from the middle, one inside the other. */
@NonNullByDefault
final class Speaker extends MusicEffect {

    Speaker() {
        super(
                "speaker",
                "Speaker",
                BuiltInPalettes.FIRE_AND_ICE,
                "Bass, middle and treble pump out from the center, one inside the other; intensity turns it up.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void play(Canvas canvas, Sound sound) {

        float bass = gained(canvas, 0.7f * sound.swell() + 0.3f * sound.bass());
        float mid = 0.55f * gained(canvas, sound.mid());
        float treble = 0.25f * gained(canvas, sound.treble());
        float edge = pixelWidth(canvas);
        double drift = canvas.time() / 50;
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float out = away(canvas, pixel, 0.5f, 0.5f);
            float inTreble = Waves.clamp((treble - out) / edge);
            float inMid = Waves.clamp((mid - out) / edge);
            float inBass = Waves.clamp((bass - out) / edge);
            int rgb = Palette.blend(canvas.colorAround(drift + 0.6), canvas.colorAround(drift + 0.3), inMid);
            canvas.set(
                    pixel,
                    Palette.blend(rgb, canvas.colorAround(drift), inTreble),
                    Math.max(0.8f * inBass, Math.max(0.8f * inMid, inTreble)));
        }
    }
}
