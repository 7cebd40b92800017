package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** A white-hot head, and embers that each cool at their own rate. */
@NonNullByDefault
final class Meteor extends RecurringEffect {

    Meteor() {
        super(
                "meteor",
                "Meteor",
                Group.NATURE,
                BuiltInPalettes.COLOR,
                "Meteors fall towards the start and leave crumbling trails; intensity brings more.");
    }

    @Override
    int count(Canvas canvas) {
        return Math.round(Waves.mix(1, 4, canvas.intensity()));
    }

    @Override
    double lifeSeconds(Canvas canvas) {
        return 4 * Scale.slowdown(canvas);
    }

    @Override
    void drawOne(Canvas canvas, long key, float life) {
        int size = canvas.size();
        float scale = Scale.of(canvas);
        float nose = Math.max(1, 1.5f * scale);
        float trail = Math.max(6, size * Waves.mix(0.3f, 0.6f, Noise.chance(key, 0)));
        float fallen = Waves.clamp(life * Waves.mix(1, 1.6f, Noise.chance(key, 1)));
        float head = Waves.mix(size - 1 + nose, -trail, fallen);
        int rgb = canvas.colorAround(Noise.chance(key, 2));
        float perTrail = 1 / trail;
        int last = Math.min(size - 1, (int) (head + trail));
        for (int pixel = Math.max(0, (int) (head + 1)); pixel <= last; pixel++) {
            float cooling = 1 + 3 * Waves.square(Noise.chance(key + 1, pixel));
            float behind = pixel - head;
            canvas.add(pixel, rgb, Waves.clamp(behind) * Waves.clamp(1 - behind * perTrail * cooling) * 0.85f);
        }
        Brush.spot(canvas, head, nose, Brush.whiten(rgb, 0.6f), 1);
    }
}
