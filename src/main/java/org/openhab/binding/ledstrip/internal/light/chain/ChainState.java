package org.openhab.binding.ledstrip.internal.light.chain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.command.LightReport;
import org.openhab.binding.ledstrip.internal.command.RoutineReport;
import org.openhab.binding.ledstrip.internal.model.ChainBook;
import org.openhab.binding.ledstrip.internal.model.ChainShare;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.PresetName;
import org.openhab.binding.ledstrip.internal.model.Recalls;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;

/**
 * A chain as one light, worked out from its strips' plans alone, by the rules that a strip has for its segments. So it
 * is the same at any pace, and after a restart.
 */
@NonNullByDefault
final class ChainState {
    private final List<ChainLayout.Part> parts;
    private final Map<String, StripPlan> plans = new HashMap<>();
    private final boolean isLit;
    private final long lastOnTurn;
    private final boolean showsBar;
    private final ChainLayout.Part leader;
    private final LightState state;

    /** @param parts those that have a say; at least one */
    ChainState(List<ChainLayout.Part> parts, Function<ChainLayout.Part, StripPlan> planOf) {
        this.parts = parts;
        parts.forEach(part -> plans.put(part.id(), planOf.apply(part)));
        isLit = plans.values().stream().anyMatch(plan -> plan.lights().isLit());
        lastOnTurn =
                plans.values().stream().mapToLong(StripPlan::lastOnTurn).max().orElse(0);
        ChainLayout.Part best = parts.get(0);
        LightState bestState = LightState.NEW;
        int bestClaim = -1;
        double brightest = 0;
        boolean bar = false;
        for (ChainLayout.Part part : parts) {
            StripPlan plan = planOf.apply(part);
            LightState light = plan.lights().light(StripState.STRIP);
            boolean hasBar = plan.lights().showsBar(part.slot());
            int claim = light.isOn() ? hasBar ? 3 : 2 : counts(plan) ? 1 : 0;
            if (claim > bestClaim
                    || (claim == bestClaim
                            && light.color().brightness() > bestState.color().brightness())) {
                best = part;
                bestState = light;
                bestClaim = claim;
            }
            bar |= hasBar;
            brightest = Math.max(brightest, light.reportedColor().brightness());
        }
        showsBar = bar;
        leader = best;
        state = brightest == 0 ? bestState : bestState.dimmedTo(brightest);
    }

    /** Whether {@code ON} or a brightness for the chain reaches this strip. */
    private boolean counts(StripPlan plan) {
        return isLit ? plan.lights().isLit() : plan.lastOnTurn() >= lastOnTurn;
    }

    /** The brightest strip that is on, or else that was on last; of equals, the first. A bar goes before them. */
    LightState state() {
        return state;
    }

    /** @param plan that of any of its strips, also of one that has no say */
    ChainShare shareOf(ChainLayout.Part part, StripPlan plan) {
        return new ChainShare(part.slot(), counts(plan), showsBar, state);
    }

    LightReport report(ChainBook presets) {
        boolean mixed = false;
        for (ChainLayout.Part part : parts) {
            LightReport own = part.snapshot().own();
            mixed |= own.isMixed()
                    || !counts(plans.getOrDefault(part.id(), StripPlan.NEW))
                    || !LightReport.areAlike(own.state(), state);
        }
        RoutineReport routines = parts.stream()
                .map(part -> part.snapshot().own().routines())
                .reduce(RoutineReport.NONE, RoutineReport::and);
        return new LightReport(state, mixed, preset(presets), routines);
    }

    /** The name that all strips show which have a share in it. */
    private String preset(ChainBook presets) {
        return parts.stream()
                .filter(part -> recallOf(part)
                        .filter(recall -> recall.cameThrough(presets.chain()))
                        .isPresent())
                .findFirst()
                .or(() -> Optional.of(leader))
                .flatMap(part -> nameOf(part, presets))
                .filter(name -> parts.stream()
                        .allMatch(part -> nameOf(part, presets)
                                        .filter(name::equalsIgnoreCase)
                                        .isPresent()
                                || presets.shareOf(part.id(), name).isEmpty()))
                .orElse(PresetName.NONE);
    }

    /** What a strip shows, if the chain means the same by that name. */
    private static Optional<String> nameOf(ChainLayout.Part part, ChainBook presets) {
        return recallOf(part)
                .filter(recall ->
                        recall.cameThrough(presets.chain()) || !(recall.isChains() || presets.owns(recall.name())))
                .map(Recalls.Entry::name);
    }

    private static Optional<Recalls.Entry> recallOf(ChainLayout.Part part) {
        return Optional.ofNullable(part.snapshot().recalls().byLight().get(StripState.STRIP));
    }
}
