package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;
import org.openhab.binding.ledstrip.effect.StatefulEffect;

/** Heat that climbs a row each step, spreads and is cooled in patches. The state is the grid now, then one step earlier. */
@NonNullByDefault
final class Bonfire extends BuiltInEffect implements StatefulEffect {
    private static final int ROWS = 24;
    private static final int FEWEST_COLUMNS = 12;
    private static final int MOST_COLUMNS = 96;

    Bonfire() {
        super(
                "bonfire",
                "Bonfire",
                Group.NATURE,
                BuiltInPalettes.FIRE,
                "A simulated blaze throws up tongues of flame, on a strip from several hearths; intensity feeds it.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    public float[] start(Canvas canvas) {
        int columns = Math.max(
                FEWEST_COLUMNS,
                Math.min(MOST_COLUMNS, Plane.isLine(canvas) ? 2 * ROWS : ROWS * canvas.width() / canvas.height()));
        float[] state = new float[2 * ROWS * columns];
        for (int number = -ROWS; number <= 0; number++) {
            step(canvas, state, number);
        }
        return state;
    }

    @Override
    public void step(Canvas canvas, float[] state, long number) {
        int before = state.length / 2;
        int columns = before / ROWS;
        System.arraycopy(state, 0, state, before, before);
        float cooling = Waves.mix(0.2f, 0.075f, canvas.intensity());
        for (int column = 0; column < columns; column++) {
            state[column] = 0.6f + 0.55f * Noise.field(canvas.seed(), column * 0.25, number * 0.11);
        }
        for (int row = 1; row < ROWS; row++) {
            float wind = 0.5f * (Noise.wander(canvas.seed(), (number - row * 1.5) * 0.08) - 0.5f);
            int below = before + (row - 1) * columns;
            for (int column = 0; column < columns; column++) {
                float left = state[below + (column == 0 ? columns : column) - 1];
                float right = state[below + (column + 1 == columns ? 0 : column + 1)];
                float heat = 0.5f * state[below + column] + (0.25f + wind) * left + (0.25f - wind) * right;
                float draught = Noise.field(canvas.seed() + 1L, column * 0.36, (number * 0.8 - row) * 0.2);
                state[row * columns + column] = Math.max(0, heat - cooling * (0.08f + draught * draught * 1.1f));
            }
        }
    }

    @Override
    public void draw(Canvas canvas, float[] state, float share) {
        int before = state.length / 2;
        int columns = before / ROWS;
        int flames = 2 * Math.max(1, Math.round(1.6f * Scale.of(canvas)));
        for (int pixel = 0; pixel < canvas.size(); pixel++) {
            float x = canvas.x(pixel) * (columns - 1.001f);
            float up = 1 - canvas.down(pixel);
            if (Plane.isLine(canvas)) {
                // Each hearth burns both ways, with another column of the grid for each.
                float place = (pixel + 0.5f) / canvas.size() * flames;
                x = ((int) place) * 7 % (columns - 1);
                up = canvas.size() < 4 ? 0.15f : 0.8f * Math.abs(place % 2 - 1);
            }
            float y = up * (ROWS - 1.001f);
            float heat = Waves.mix(heatAt(state, before, columns, x, y), heatAt(state, 0, columns, x, y), share);
            canvas.set(pixel, canvas.colorAlong(heat * 1.05f - 0.1f), Waves.ease(heat * 3.2f));
        }
    }

    private static float heatAt(float[] state, int grid, int columns, float x, float y) {
        int at = grid + ((int) y) * columns + (int) x;
        float right = x - (int) x;
        return Waves.mix(
                Waves.mix(state[at], state[at + 1], right),
                Waves.mix(state[at + columns], state[at + columns + 1], right),
                y - (int) y);
    }
}
