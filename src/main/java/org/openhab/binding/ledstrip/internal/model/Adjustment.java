package org.openhab.binding.ledstrip.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/** What a dimmer is told: a value, or a step from where it is. */
@NonNullByDefault
public record Adjustment(double points, boolean relative) {
    public static final Adjustment INCREASE = new Adjustment(Percent.STEP, true);
    public static final Adjustment DECREASE = new Adjustment(-Percent.STEP, true);

    public static Adjustment to(double percent) {
        return new Adjustment(Percent.require(Message.of("word.percentage"), percent), false);
    }

    @Override
    public String toString() {
        return relative ? points < 0 ? "DECREASE" : "INCREASE" : Numbers.format(points);
    }

    public double from(double percent) {
        return relative ? Percent.move(percent, points) : points;
    }
}
