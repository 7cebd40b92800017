package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.StatefulEffect;

/** What a {@link StatefulEffect} remembers on one canvas. It holds nothing of the effect's bundle. */
@NonNullByDefault
final class EffectRun {
    /** Enough for two frames a second at top speed. A light that was covered for an hour does not catch up on it. */
    private static final int MOST_STEPS_A_FRAME = 128;

    private static final double SHORTEST_STEP_SECONDS = 0.001;
    /** A slower speed counts from its command, which can lie a little before the last frame. */
    private static final double SLACK_SECONDS = 1;

    private final String effect;
    private final double stepSeconds;
    private final float[] state;
    private long steps;

    EffectRun(StatefulEffect effect, Canvas canvas) {
        this.effect = effect.id();
        this.stepSeconds = Math.max(SHORTEST_STEP_SECONDS, effect.stepSeconds());
        this.state = effect.start(canvas);
    }

    /** A copy that goes its own way, as two segments at different speeds must. */
    EffectRun(EffectRun other) {
        this.effect = other.effect;
        this.stepSeconds = other.stepSeconds;
        this.state = other.state.clone();
        this.steps = other.steps;
    }

    boolean leadsTo(StatefulEffect other, double seconds) {
        return effect.equals(other.id()) && seconds > steps * stepSeconds - SLACK_SECONDS;
    }

    void draw(StatefulEffect running, PixelCanvas canvas, double seconds) {
        double due = seconds / stepSeconds;
        steps = Math.max(steps, (long) due - MOST_STEPS_A_FRAME);
        while (steps < (long) due) {
            steps++;
            canvas.setTime(steps * stepSeconds);
            running.step(canvas, state, steps);
        }
        canvas.setTime(seconds);
        running.draw(canvas, state, (float) Math.max(0, due - steps));
    }
}
