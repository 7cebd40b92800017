package org.openhab.binding.ledstrip.internal.light.routine;

import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.Change;
import org.openhab.binding.ledstrip.internal.light.Occasion;
import org.openhab.binding.ledstrip.internal.light.Prepared;
import org.openhab.binding.ledstrip.internal.light.RoutineRules;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.Routines;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.day.DayCurve;

/** Shows a motion's look on a light that is off. */
@NonNullByDefault
record ShowWalk(String name, BiFunction<StripState, Occasion, Overlay.Picture> look, Routines.Mask mask, Kind kind)
        implements RoutineRules.Own {

    static final BiFunction<StripState, Occasion, Overlay.Picture> DAYS_WHITE = (strip, at) -> {
        DayCurve.White white = at.day().apply(at.light());
        return Overlay.Picture.of(
                LightState.NEW.withColor(white.color(), white.temperature()).on());
    };

    enum Kind {
        BEGIN,
        /** Only where it still shows, so that a hand that ended it has the last word. */
        GO_ON,
        GLOW
    }

    /** Ends it on any light of the strip. */
    record End(String name) implements RoutineRules.Own {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            return plan.withRoutines(plan.routines().withWalks(walks -> walks.remove(name)));
        }
    }

    /** Has a light that its timer is fading out count as off, so that a walk can begin on it. The fade goes on. */
    record SkipFade() implements RoutineRules.Own {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            boolean fades = plan.lights().light(at.light()).isOn()
                    && !plan.aimed().lights().light(at.light()).isOn();
            return fades
                    ? new Prepared(plan, false, at)
                            .then(new Change.Commanded(Command.Dim.OFF), at)
                            .plan()
                    : plan;
        }
    }

    @Override
    public StripPlan applyTo(StripPlan plan, Occasion at) {
        boolean shows = plan.routines().walks().containsKey(name);
        if (kind != Kind.GLOW && (plan.lights().light(at.light()).isOn() || (kind == Kind.GO_ON && !shows))) {
            return plan;
        }
        Overlay.Picture picture = look.apply(plan.lights(), at);
        Overlay overlay = new Overlay(
                at.light(),
                Integer.toHexString(name.hashCode()),
                Optional.empty(),
                picture.look(),
                picture.parts(),
                Overlay.FOR_GOOD,
                at.how().nanos(),
                at.slot().orElse(null));
        return plan.withRoutines(plan.routines()
                .withWalks(walks -> walks.put(name, new Routines.Walk(overlay, mask, kind == Kind.GLOW))));
    }
}
