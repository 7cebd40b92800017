package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;

/** On and off once a second, with edges just soft enough to land between frames. */
@NonNullByDefault
final class Blink extends BuiltInEffect {
    private static final float EDGE_SECONDS = 0.03f;

    Blink() {
        super(
                "blink",
                "Blink",
                Group.SIGNALS,
                BuiltInPalettes.COLOR,
                "The whole light goes on and off, each time in the palette's next color; intensity keeps it on for longer.");
    }

    @Override
    public void draw(Canvas canvas) {
        float second = Waves.fraction(canvas.time());
        float level = Waves.ease(second / EDGE_SECONDS)
                * Waves.ease((Waves.mix(0.1f, 0.9f, canvas.intensity()) - second) / EDGE_SECONDS);
        Plane.fill(canvas, canvas.colorAround(Math.floor(canvas.time()) * 0.2), level);
    }
}
