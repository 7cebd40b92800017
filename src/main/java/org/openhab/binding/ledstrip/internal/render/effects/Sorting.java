package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;
import org.openhab.binding.ledstrip.effect.StatefulEffect;

/** An odd-even sort, a rest and a shuffle. The state is each cell's place on the palette now, then one step earlier. */
@NonNullByDefault
final class Sorting extends BuiltInEffect implements StatefulEffect {
    private static final int FEWEST_CELLS = 16;
    private static final int MOST_CELLS = 60;
    private static final int REST_STEPS = 10;
    private static final int SHUFFLE_STEPS = 6;

    Sorting() {
        super(
                "sorting",
                "Sorting",
                Group.COLORS,
                BuiltInPalettes.RAINBOW,
                "Jumbled colors sort themselves by swapping with their neighbours, and are shuffled again; intensity dims those that rest.");
    }

    @Override
    public Spread spread() {
        return Spread.ROWS;
    }

    @Override
    public double stepSeconds() {
        return 0.14;
    }

    @Override
    public float[] start(Canvas canvas) {
        int cells = Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, canvas.size()));
        float[] state = new float[2 * cells];
        for (int cell = 0; cell < cells; cell++) {
            state[cell] = cell / (cells - 1f);
        }
        for (int cell = 0; cell < cells; cell++) {
            swap(state, cell, (int) (Noise.chance(canvas.seed(), cell) * cells));
        }
        System.arraycopy(state, 0, state, cells, cells);
        return state;
    }

    @Override
    public void step(Canvas canvas, float[] state, long number) {
        int cells = state.length / 2;
        System.arraycopy(state, 0, state, cells, cells);
        long shuffled = number % (cells + REST_STEPS + SHUFFLE_STEPS) - cells - REST_STEPS;
        if (shuffled >= 0) {
            for (int cell = (int) shuffled; cell < cells; cell += SHUFFLE_STEPS) {
                swap(state, cell, (int) (Noise.chance(Noise.key(canvas.seed(), number), cell) * cells));
            }
            return;
        }
        for (int cell = (int) (number % 2); cell + 1 < cells; cell += 2) {
            if (state[cell] > state[cell + 1]) {
                swap(state, cell, cell + 1);
            }
        }
    }

    private static void swap(float[] state, int one, int other) {
        float held = state[one];
        state[one] = state[other];
        state[other] = held;
    }

    @Override
    public void draw(Canvas canvas, float[] state, float share) {
        int cells = state.length / 2;
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            int cell = pixel * cells / canvas.size();
            canvas.add(
                    pixel,
                    canvas.colorAlong(state[cells + cell]),
                    (1 - share) * level(canvas, state[cells + cell], cell, cells));
            canvas.add(pixel, canvas.colorAlong(state[cell]), share * level(canvas, state[cell], cell, cells));
        }
    }

    /** A colour is brighter the further it is from home. */
    private static float level(Canvas canvas, float color, int cell, int cells) {
        return 1 - 0.65f * canvas.intensity() * Waves.peak(color - cell / (cells - 1f), 0.2f);
    }
}
