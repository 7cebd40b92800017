package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;
import org.openhab.binding.ledstrip.effect.StatefulEffect;

/** Conway's rule on a grid whose edges meet. A cell is 0, or 1 plus its hue. The state is the grid now, then one step earlier. */
@NonNullByDefault
final class GameOfLife extends BuiltInEffect implements StatefulEffect {
    /** A strip shows one row of a world that is this high. */
    private static final int SMALLEST_SIDE = 8;

    private static final int PATCH = 5;
    private static final int CELLS_A_PATCH = 160;

    GameOfLife() {
        super(
                "game-of-life",
                "Game of Life",
                Group.PLAY,
                BuiltInPalettes.TROPICAL,
                "Cells are born, live and die by Conway's rule, and pass on their color; intensity sows new life more often.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    public double stepSeconds() {
        return 0.25;
    }

    private static int columns(Canvas canvas) {
        return Math.max(SMALLEST_SIDE, canvas.width());
    }

    @Override
    public float[] start(Canvas canvas) {
        float[] state = new float[2 * columns(canvas) * Math.max(SMALLEST_SIDE, canvas.height())];
        for (int round = 0; round < 6; round++) {
            sow(canvas, state, -round);
        }
        step(canvas, state, 1);
        return state;
    }

    @Override
    public void step(Canvas canvas, float[] state, long number) {
        int cells = state.length / 2;
        int columns = columns(canvas);
        System.arraycopy(state, 0, state, cells, cells);
        for (int row = 0; row < cells; row += columns) {
            int above = cells + (row + cells - columns) % cells;
            int below = cells + (row + columns) % cells;
            for (int column = 0; column < columns; column++) {
                int left = (column == 0 ? columns : column) - 1;
                int right = column + 1 == columns ? 0 : column + 1;
                int neighbors = 0;
                float parent = 0;
                for (int side = 0; side < 9; side++) {
                    float cell = state[
                            (side < 3 ? above : side < 6 ? cells + row : below)
                                    + (side % 3 == 0 ? left : side % 3 == 1 ? column : right)];
                    neighbors += side == 4 ? 0 : (int) cell;
                    parent = Math.max(parent, cell);
                }
                float self = state[row + column];
                state[row + column] =
                        self > 0 && (neighbors == 2 || neighbors == 3) ? self : neighbors == 3 ? parent : 0;
            }
        }
        // Left alone, every world ends in still blocks and blinkers.
        if (number % Math.round(Waves.mix(14, 2, canvas.intensity()) * (Plane.isLine(canvas) ? 0.5f : 1)) == 0
                && number > 1) {
            sow(canvas, state, number);
        }
    }

    private static void sow(Canvas canvas, float[] state, long number) {
        int cells = state.length / 2;
        for (int patch = 0; patch <= (cells - 1) / CELLS_A_PATCH; patch++) {
            long key = Noise.key(Noise.key(canvas.seed(), number), patch);
            int corner = (int) (Noise.chance(key, -1) * cells);
            for (int cell = 0; cell < PATCH * PATCH; cell++) {
                if (Noise.chance(key, cell) < 0.45f) {
                    state[(corner + cell / PATCH * columns(canvas) + cell % PATCH) % cells] =
                            1 + 0.999f * Noise.chance(key, -2);
                }
            }
        }
    }

    @Override
    public void draw(Canvas canvas, float[] state, float share) {
        float turned = Waves.ease(share * 1.5f);
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            int cell = canvas.row(pixel) * columns(canvas) + canvas.column(pixel);
            float now = state[cell];
            float before = state[state.length / 2 + cell];
            canvas.set(pixel, canvas.colorAround(canvas.time() * 0.02), 0.13f);
            canvas.add(pixel, canvas.colorAround(before + canvas.time() * 0.02), before > 0 ? 1 - turned : 0);
            canvas.add(pixel, canvas.colorAround(now + canvas.time() * 0.02), now > 0 ? turned : 0);
        }
    }
}
