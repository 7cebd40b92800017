package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Blocks released at a steady rate, each stopping on the one before. */
@NonNullByDefault
final class Stack extends BuiltInEffect {
    private static final double ROUND_SECONDS = 11;

    /** Steps of the golden ratio keep neighbouring piles out of step. */
    private static final double STAGGER = 0.618034;

    // Shares of a round.
    private static final float CROSSING = 0.14f;
    private static final float FULL = 0.8f;
    private static final float SLIDES = 0.86f;

    Stack() {
        super(
                "stack",
                "Stack",
                Group.PLAY,
                BuiltInPalettes.RAINBOW,
                "Blocks drop in from the far end, pile up and slide away; intensity makes them smaller.");
    }

    @Override
    public void draw(Canvas canvas) {
        int piles = Scale.sections(canvas);
        for (int pile = 0; pile < piles; pile++) {
            drawPile(canvas, pile, piles);
        }
    }

    private static void drawPile(Canvas canvas, int pile, int piles) {
        float size = (float) canvas.size() / piles;
        float floor = pile * size;
        int blocks = Math.min(canvas.size(), Math.max(1, Scale.count(canvas, 4, 16) / piles));
        double rounds = canvas.time() * piles / (ROUND_SECONDS * Scale.slowdown(canvas)) + pile * STAGGER;
        float now = Waves.fraction(rounds);
        float height = size / blocks;
        float seam = height >= 4 ? height * 0.15f : 0;
        float sunk = size * Waves.square(Waves.clamp((now - SLIDES) / (1 - SLIDES)));
        for (int block = 0; block < blocks; block++) {
            float fallen = (now - FULL * block / blocks) / CROSSING * size;
            float from = Math.max(block * height, size - fallen) - sunk;
            float to = from + height - seam;
            int rgb = canvas.colorAround(Math.floor(rounds) * 0.382 + (double) block / blocks);
            if (from < size && to > 0) {
                Brush.bar(canvas, floor + Math.max(0, from), floor + Math.min(size, to), rgb, 1);
            }
        }
    }
}
