package org.openhab.binding.ledstrip.internal.command;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Routines;
import org.openhab.binding.ledstrip.internal.model.StripState;

/**
 * What the channels {@code adaptive} and {@code timer} of one light read.
 *
 * @param adaptive whether any of its parts follows the day
 */
@NonNullByDefault
public record RoutineReport(boolean adaptive, long timerSeconds) {
    public static final RoutineReport NONE = new RoutineReport(false, 0);

    static RoutineReport of(Routines routines, StripState strip, String light) {
        if (routines.isEmpty()) {
            return NONE;
        }
        Routines.Timer timer = routines.timers().get(light);
        return new RoutineReport(
                strip.zonesOf(light).stream()
                        .anyMatch(zone -> zone.hasLeds() && routines.following().containsKey(zone.id())),
                timer == null ? 0 : timer.seconds());
    }

    /** Of two strips in one chain. */
    public RoutineReport and(RoutineReport other) {
        return new RoutineReport(adaptive || other.adaptive, Math.max(timerSeconds, other.timerSeconds));
    }
}
