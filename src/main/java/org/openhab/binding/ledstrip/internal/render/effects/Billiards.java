package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;
import org.openhab.binding.ledstrip.effect.StatefulEffect;

/** Equal balls without friction, on a table that is measured in their radius. The state has six numbers a ball. */
@NonNullByDefault
final class Billiards extends BuiltInEffect implements StatefulEffect {
    private static final int X = 0;
    private static final int Y = 1;
    private static final int SPEED_X = 2;
    private static final int SPEED_Y = 3;
    private static final int FLASH = 4;
    private static final int FLASH_BEFORE = 5;
    private static final int FIELDS = 6;
    private static final float FLASH_KEPT = 0.85f;

    Billiards() {
        super(
                "billiards",
                "Billiards",
                Group.PLAY,
                BuiltInPalettes.RAINBOW,
                "Balls roll, rebound from the edges and flash as they knock each other away; intensity adds balls.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    private static float radius(Canvas canvas) {
        return Plane.isLine(canvas) ? 1.4f * Scale.of(canvas) : Plane.unit(canvas) / 6;
    }

    private static float side(Canvas canvas, int pixels) {
        return Math.max(4, (pixels - 1) / radius(canvas));
    }

    private static int balls(Canvas canvas, float intensity) {
        return Math.max(2, Math.round(Waves.mix(2, 8, intensity) * (Plane.isLine(canvas) ? Scale.of(canvas) : 1.2f)));
    }

    @Override
    public float[] start(Canvas canvas) {
        float[] state = new float[balls(canvas, 1) * FIELDS];
        for (int at = 0; at < state.length; at += FIELDS) {
            long key = Noise.key(canvas.seed(), at);
            double heading = Noise.chance(key, 2);
            state[at + X] =
                    side(canvas, canvas.width()) * Waves.fraction(Noise.chance(canvas.seed(), 0) + at * 0.618 / FIELDS);
            state[at + SPEED_X] = 0.25f * Waves.cosine(heading);
            if (Plane.isLine(canvas)) {
                state[at + SPEED_X] += Math.copySign(0.15f, state[at + SPEED_X]);
            } else {
                state[at + Y] = side(canvas, canvas.height()) * Noise.chance(key, 1);
                state[at + SPEED_Y] = 0.25f * Waves.sine(heading);
            }
        }
        return state;
    }

    @Override
    public void step(Canvas canvas, float[] state, long number) {
        int end = balls(canvas, canvas.intensity()) * FIELDS;
        for (int at = 0; at < end; at += FIELDS) {
            state[at + X] += state[at + SPEED_X];
            state[at + Y] += state[at + SPEED_Y];
            state[at + FLASH_BEFORE] = state[at + FLASH];
            state[at + FLASH] *= FLASH_KEPT;
            for (int other = 0; other < at; other += FIELDS) {
                knock(state, at, other);
            }
        }
        // After the knocks, so that none pushes a ball through a cushion.
        for (int at = 0; at < end; at += FIELDS) {
            rebound(state, at + X, at + SPEED_X, side(canvas, canvas.width()));
            rebound(state, at + Y, at + SPEED_Y, side(canvas, canvas.height()));
        }
    }

    private static void rebound(float[] state, int place, int speed, float side) {
        if (state[place] < 0 || state[place] > side) {
            state[speed] = Math.copySign(state[speed], -state[place]);
        }
    }

    /** Two that touch and draw nearer swap their speeds along the line between them. */
    private static void knock(float[] state, int one, int other) {
        float x = state[other + X] - state[one + X];
        float y = state[other + Y] - state[one + Y];
        float apart = x * x + y * y;
        float closing = (state[one + SPEED_X] - state[other + SPEED_X]) * x
                + (state[one + SPEED_Y] - state[other + SPEED_Y]) * y;
        if (apart < 4 && apart > 1e-4f && closing > 0) {
            state[one + SPEED_X] -= closing / apart * x;
            state[one + SPEED_Y] -= closing / apart * y;
            state[other + SPEED_X] += closing / apart * x;
            state[other + SPEED_Y] += closing / apart * y;
            state[one + FLASH] = 1;
            state[other + FLASH] = 1;
        }
    }

    @Override
    public void draw(Canvas canvas, float[] state, float share) {
        for (int ball = balls(canvas, canvas.intensity()) - 1; ball >= 0; ball--) {
            int at = ball * FIELDS;
            float across = (state[at + X] + share * state[at + SPEED_X]) / side(canvas, canvas.width());
            float down = (state[at + Y] + share * state[at + SPEED_Y]) / side(canvas, canvas.height());
            float flash = Waves.mix(state[at + FLASH_BEFORE], state[at + FLASH], share);
            Plane.dot(
                    canvas,
                    across,
                    down,
                    1.6f * radius(canvas),
                    Brush.whiten(canvas.colorAround(ball * 0.382), 0.6f * flash),
                    1);
        }
    }
}
