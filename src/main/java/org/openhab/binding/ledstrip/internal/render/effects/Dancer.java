package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Sound;
import org.openhab.binding.ledstrip.effect.Spread;

/** A stick figure. On a strip only its body and hands show, and they clap on the beat. */
@NonNullByDefault
final class Dancer extends BeatEffect {

    Dancer() {
        super(
                "dancer",
                "Dancer",
                BuiltInPalettes.ARCADE,
                "A little figure steps, waves and claps on the beat; intensity makes it wilder.");
    }

    @Override
    public Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    void onBeat(Canvas canvas, Sound sound, long count, float phase, float level) {

        float wild = Waves.mix(0.5f, 1.2f, canvas.intensity());
        float lift = wild * 4 * phase * (1 - phase);
        float side = wild * Waves.cosine((count % 2 + phase) / 2);
        int body = canvas.colorAround(canvas.time() / 60);
        int arms = canvas.colorAround(canvas.time() / 60 + 0.5);
        if (Plane.isLine(canvas)) {
            float middle = 0.5f + 0.15f * Waves.sine((count % 8 + phase) / 8);
            Plane.dot(canvas, middle, 0, 4 * Plane.grain(canvas), body, level);
            Plane.dot(canvas, middle - 0.05f - 0.22f * lift, 0, 2 * Plane.grain(canvas), arms, level);
            Plane.dot(canvas, middle + 0.05f + 0.22f * lift, 0, 2 * Plane.grain(canvas), arms, level);
            return;
        }
        float hip = 0.1f * side;
        float neck = 0.36f - 0.07f * lift;
        float reach = count / 4 % 2 == 0 ? 0.25f * side : 0;
        float raised = count / 4 % 2 == 0 ? 0 : 0.3f * lift - 0.12f;
        limb(canvas, -hip / 2, neck, hip, neck + 0.28f, body, level);
        limb(canvas, hip, neck + 0.28f, -0.2f, 1 - 0.15f * Math.max(0, side), body, level);
        limb(canvas, hip, neck + 0.28f, 0.2f, 1 - 0.15f * Math.max(0, -side), body, level);
        limb(canvas, -hip / 2, neck + 0.04f, -0.36f, neck + reach - raised, arms, level);
        limb(canvas, -hip / 2, neck + 0.04f, 0.36f, neck - reach - raised, arms, level);
        Plane.dot(
                canvas,
                across(canvas, -hip / 2),
                neck - 0.15f,
                0.16f * canvas.height(),
                Brush.whiten(body, 0.5f),
                1.6f * level);
    }

    /** Places are in heights: to the right of the middle, and down from the top. */
    private static void limb(Canvas canvas, float fromX, float fromY, float toX, float toY, int rgb, float level) {
        int dots = Math.max(2, Math.min(64, canvas.height() / 2));
        for (int dot = 1; dot <= dots; dot++) {
            float share = (float) dot / dots;
            Plane.dot(
                    canvas,
                    across(canvas, Waves.mix(fromX, toX, share)),
                    Waves.mix(fromY, toY, share),
                    Plane.grain(canvas),
                    rgb,
                    0.7f * level);
        }
    }

    /** The figure keeps its proportions on a wide panel. */
    private static float across(Canvas canvas, float heights) {
        return 0.5f + heights * Math.min(1, (float) canvas.height() / canvas.width());
    }
}
