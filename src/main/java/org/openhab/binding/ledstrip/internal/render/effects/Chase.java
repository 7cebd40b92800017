package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** A row of equal blocks at a steady pace, each keeping its colour. */
@NonNullByDefault
final class Chase extends BuiltInEffect {
    private static final double STEPS_PER_SECOND = 1.5;

    Chase() {
        super(
                "chase",
                "Chase",
                Group.MOTION,
                BuiltInPalettes.COLOR,
                "Evenly spaced lights march along, as on a theatre sign; intensity packs them closer.");
    }

    @Override
    public void draw(Canvas canvas) {
        float spacing = Math.max(3, Waves.mix(16, 4, canvas.intensity()) * Scale.of(canvas));
        double steps = canvas.time() * STEPS_PER_SECOND;
        long marched = (long) steps;
        float lead = Waves.fraction(steps);
        for (int block = -1; block * spacing < canvas.size(); block++) {
            float from = (block + lead) * spacing;
            Brush.bar(canvas, from, from + spacing / 3, canvas.colorAround((marched - block) / 7.0), 1);
        }
    }
}
