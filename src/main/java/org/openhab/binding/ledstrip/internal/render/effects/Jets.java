package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** Drops that leave their nozzle as fast as its band was loud, and fall back. */
@NonNullByDefault
final class Jets extends MusicEffect {
    private static final int DROPS = 8;

    Jets() {
        super(
                "jets",
                "Jets",
                BuiltInPalettes.ICE,
                "A row of fountains, each thrown as high as its band is loud; intensity turns it up.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void play(Canvas canvas, Sound sound) {

        boolean line = Plane.isLine(canvas);
        int jets = line ? 3 : Math.max(2, Math.min(Sound.BANDS, canvas.width() / 3));
        float flight = lasting(canvas, 0.9f);
        for (int jet = 0; jet < jets; jet++) {
            float band = (jet + 0.5f) / jets;
            for (int drop = 0; drop < DROPS; drop++) {
                float life = Waves.fraction(canvas.time() / 0.9 + (drop + band) / DROPS);
                float force = gained(canvas, sound.earlier(life * flight).band(band * band));
                float height = 4 * life * (1 - life) * force;
                // On a strip each jet has a stretch of its own.
                Plane.dot(
                        canvas,
                        line ? (jet + height) / jets : band,
                        1 - height,
                        Plane.grain(canvas),
                        canvas.colorAlong(band),
                        Waves.clamp(3 * force) * Math.min(1, 0.1f + canvas.size() / 12f) * (1 - 0.75f * life));
            }
        }
    }
}
