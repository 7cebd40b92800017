package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** An effect of several things that each live, die and come back as another, such as drops or rockets. */
@NonNullByDefault
abstract class RecurringEffect extends BuiltInEffect {
    /** Steps of the golden ratio spread any number of births evenly. */
    private static final double STAGGER = 0.618034;

    RecurringEffect(String id, String label, Group group, NamedPalette palette, String description) {
        super(id, label, group, palette, description);
    }

    /** How many live at once. */
    abstract int count(Canvas canvas);

    /** How long one lives on average. */
    abstract double lifeSeconds(Canvas canvas);

    /** Paints what lies behind them. */
    void drawBackground(Canvas canvas) {}

    /**
     * Adds one of them.
     *
     * @param key the source of its traits, for {@link Noise}
     * @param life from 0 to 1; it must be invisible at both ends
     */
    abstract void drawOne(Canvas canvas, long key, float life);

    @Override
    public final void draw(Canvas canvas) {
        drawBackground(canvas);
        double averageLives = canvas.time() / lifeSeconds(canvas);
        long lightKey = Noise.key(canvas.seed(), 0);
        for (int slot = count(canvas) - 1; slot >= 0; slot--) {
            // The first is caught young, so that even a lone one shows at once.
            double lives = averageLives * (0.75 + 0.5 * Noise.chance(lightKey, slot)) + slot * STAGGER + 0.15;
            long born = (long) lives;
            drawOne(canvas, Noise.key(lightKey + slot, born), (float) (lives - born));
        }
    }
}
