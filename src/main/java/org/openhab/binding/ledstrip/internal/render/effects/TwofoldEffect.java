package org.openhab.binding.ledstrip.internal.render.effects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Spread;

/** An effect with one drawing for a strip and another for a panel, since a cut through the picture would be dull. */
@NonNullByDefault
abstract class TwofoldEffect extends BuiltInEffect {
    TwofoldEffect(String id, String label, Group group, NamedPalette palette, String description) {
        super(id, label, group, palette, description);
    }

    abstract void drawLine(Canvas canvas);

    abstract void drawPicture(Canvas canvas);

    @Override
    public final Spread spread() {
        return Spread.SHAPE;
    }

    @Override
    public final void draw(Canvas canvas) {
        if (Plane.isLine(canvas)) {
            drawLine(canvas);
        } else {
            drawPicture(canvas);
        }
    }
}
