package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** Beams with slats across them, which pass at different speeds and mix. */
@NonNullByDefault
final class DancingShadows extends RecurringEffect {

    DancingShadows() {
        super(
                "dancing-shadows",
                "Dancing Shadows",
                Group.FESTIVE,
                BuiltInPalettes.PARTY,
                "Slatted spotlights pass both ways, like headlights through a blind; intensity adds spotlights.");
    }

    @Override
    int count(Canvas canvas) {
        return Scale.count(canvas, 2, 6);
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return 5.5 * Scale.slowdown(canvas);
    }

    @Override
    void drawBackground(Canvas canvas) {
        Plane.fill(canvas, canvas.colorAround(canvas.time() * 0.02), 0.13f);
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        int slats = 1 + (int) (Noise.chance(key, 0) * 5);
        float journey = Waves.mix(life, Waves.ease(life), Noise.chance(key, 1));
        float center = Brush.place(canvas, Noise.chance(key, 2) < 0.5f ? journey : 1 - journey) + 0.5f;
        // A beam is narrowest where it falls straight on.
        float pitch = Math.max(0.8f, Scale.of(canvas))
                * Waves.mix(2.6f, 4, Noise.chance(key, 3))
                * (1 + 3 * Waves.square(life - 0.5f));
        float width = slats == 1 ? 2.5f * pitch : 0.55f * pitch;
        int rgb = canvas.colorAround(Noise.chance(key, 4));
        for (int slat = 0; slat < slats; slat++) {
            float from = center + (slat - (slats - 1) / 2f) * pitch - width / 2;
            Brush.bar(canvas, from, from + width, rgb, 0.8f * Waves.ease(life * 7) * Waves.ease((1 - life) * 7));
        }
    }
}
