package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** The summed pull of wandering points, lit where it passes a threshold. */
@NonNullByDefault
final class Metaballs extends BuiltInEffect {
    private static final int BALLS = 4;

    Metaballs() {
        super(
                "metaballs",
                "Metaballs",
                Group.PATTERNS,
                BuiltInPalettes.FIRE_AND_ICE,
                "Glowing drops with cool rims roam, melt together and tear apart; intensity makes them larger.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    public void draw(Canvas canvas) {
        double time = canvas.time() + 100 * Noise.chance(canvas.seed(), 0);
        float unit = Plane.unit(canvas);
        float wide = Math.max(1.2f, (canvas.width() - 1) / unit);
        float tall = (canvas.height() - 1) / unit;
        float mass = Waves.mix(0.04f, 0.15f, canvas.intensity())
                * Math.max(1, Plane.isLine(canvas) ? Waves.square(wide) / 14 : 1);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float x = canvas.x(pixel) - 0.5f;
            float y = canvas.down(pixel) - 0.5f;
            float pull = 0;
            for (int ball = 0; ball < BALLS; ball++) {
                float right = (x - 0.42f * Waves.fineSine(time * (0.047 + 0.019 * ball) + 0.3 * ball)) * wide;
                float below = (y - 0.4f * Waves.fineSine(time * (0.113 - 0.021 * ball) + 0.6 * ball)) * tall;
                pull += mass / (right * right + below * below + 0.03f);
            }
            float inside = Waves.ease((pull - 0.55f) * 2.2f);
            canvas.set(
                    pixel, canvas.colorAlong(1.25f / (0.4f + pull) - 0.3f), 0.4f * Waves.clamp(pull) + 0.6f * inside);
        }
    }
}
