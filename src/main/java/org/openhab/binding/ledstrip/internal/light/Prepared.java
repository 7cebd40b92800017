package org.openhab.binding.ledstrip.internal.light;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.StripPlan;

/**
 * What a strip would become. Nothing has happened yet.
 *
 * @param movesLight whether the light's LEDs may have new targets
 */
@NonNullByDefault
public record Prepared(StripPlan plan, boolean movesLight, Occasion when) {

    /** @throws InvalidInputException if the change is refused */
    public Prepared then(Change change, Occasion asked) {
        Occasion at = change.ownFade(plan, asked).map(asked::fading).orElse(asked);
        StripPlan next = RoutineRules.after(plan, change.applyTo(plan, at), change, at);
        boolean wasOnLast = at.turn() > 0
                && change.movesLight()
                && (next.recalls().playing(at.light()).isPresent()
                        || (plan.lights().isLit() && !next.lights().isLit()));
        return new Prepared(wasOnLast ? next.withLastOnTurn(at.turn()) : next, movesLight || change.movesLight(), at);
    }
}
