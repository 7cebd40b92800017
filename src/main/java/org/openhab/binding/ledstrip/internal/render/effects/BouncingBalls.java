package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** Parabolas that shrink by the same share with every bounce. */
@NonNullByDefault
final class BouncingBalls extends BuiltInEffect {
    private static final double FIRST_FLIGHT_SECONDS = 2;
    private static final double BLUR_FLIGHTS = 0.02;
    private static final int BOUNCES = 9;

    BouncingBalls() {
        super(
                "bouncing-balls",
                "Bouncing Balls",
                Group.PLAY,
                BuiltInPalettes.RAINBOW,
                "Balls bounce on the start of the strip, ever lower, and are thrown again; intensity adds balls.");
    }

    @Override
    public Spread spread() {
        return Spread.UPWARD;
    }

    @Override
    public void draw(Canvas canvas) {
        int balls = Math.round(Waves.mix(1, 6, canvas.intensity()) * Scale.crowd(canvas));
        int floors = Scale.sections(canvas);
        float scale = Scale.of(canvas);
        double flights = canvas.time() / (FIRST_FLIGHT_SECONDS * Math.sqrt(Scale.slowdown(canvas)));
        for (int ball = 0; ball < balls; ball++) {
            float spring = Waves.mix(0.74f, 0.88f, Noise.chance(canvas.seed(), ball));
            double now = flights + ball * 1.37;
            float floor = ball % floors;
            float head = Brush.place(canvas, (floor + height(now, spring)) / floors);
            float tail = Brush.place(canvas, (floor + height(now - BLUR_FLIGHTS, spring)) / floors);
            Brush.streak(canvas, head, tail, 1.5f * scale, canvas.colorAround((double) ball / balls), 1);
        }
    }

    /** From 0 to 1, at a time counted in first flights; each flight lasts {@code spring} times the one before. */
    private static float height(double flights, float spring) {
        float all = 0;
        for (int bounce = 0; bounce < BOUNCES; bounce++) {
            all = 1 + all * spring;
        }
        float airborne = Waves.fraction(flights / all) * all;
        float flight = 1;
        for (int bounce = 1; bounce < BOUNCES && airborne > flight; bounce++) {
            airborne -= flight;
            flight *= spring;
        }
        return 4 * airborne * (flight - airborne);
    }
}
