package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;

/**
 * A target for the LEDs of some lights, with the time of its command. So "red at once, then fade to blue" means that
 * however late a frame follows.
 *
 * @param startNanos when the transition starts: later if the supply must come up first, earlier if it is resumed
 */
@NonNullByDefault
public record Cue(
        StripState strip,
        CatalogSnapshot catalog,
        List<String> lights,
        Transition transition,
        long nanos,
        long startNanos) {

    /** Brings every LED in line at once, without disturbing one that is on its way already. */
    public static Cue catchUp(StripState strip, CatalogSnapshot catalog, long nanos) {
        return new Cue(
                strip, catalog, List.of(StripState.STRIP), new Transition(Transition.Style.FOLLOW, 0), nanos, nanos);
    }
}
