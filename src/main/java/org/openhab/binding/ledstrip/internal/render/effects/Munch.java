package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** A chase to the far end and back. Both ends of the trip lie off the strip. */
@NonNullByDefault
final class Munch extends BuiltInEffect {

    Munch() {
        super(
                "munch",
                "Munch",
                Group.PLAY,
                BuiltInPalettes.ARCADE,
                "A hungry dot eats its way along with ghosts on its heels, then turns and hunts them; intensity adds ghosts.");
    }

    @Override
    public void draw(Canvas canvas) {
        float size = Math.max(0.7f, Scale.of(canvas));
        int ghosts = Math.round(Waves.mix(1, 5, canvas.intensity()));
        double trips = canvas.time() / (7 * Scale.slowdown(canvas)) + 0.06;
        boolean fleeing = (long) trips % 2 == 0;
        float way = fleeing ? Waves.fraction(trips) : 1 - Waves.fraction(trips);
        float eater = Waves.mix(-4 * size, canvas.size() + (10 + 5 * ghosts) * size, way);
        for (int crumb = 0; crumb * 4 * size < canvas.size(); crumb++) {
            int place = (int) (crumb * 4 * size);
            Brush.spot(
                    canvas,
                    place,
                    size * 0.7f,
                    Brush.whiten(canvas.colorAlong(0), 0.5f),
                    0.45f * Waves.ease((place - eater) / size));
        }
        float mouth = 1.2f * size * Waves.swing(canvas.time() * 3);
        Brush.bar(
                canvas,
                eater - 2 * size + (fleeing ? 0 : mouth),
                eater + 2 * size - (fleeing ? mouth : 0),
                canvas.colorAlong(0),
                1);
        for (int ghost = 1; ghost <= ghosts; ghost++) {
            float place = eater - size * (3 + 5 * ghost + 0.7f * Waves.sine(canvas.time() * 0.8 + ghost * 0.3));
            int rgb = canvas.colorAlong(fleeing ? ghost / 5f : 1);
            Brush.bar(
                    canvas,
                    place - 1.4f * size,
                    place + 1.4f * size,
                    rgb,
                    fleeing ? 1 : 0.6f + 0.4f * Waves.swing(canvas.time() * 2));
        }
    }
}
