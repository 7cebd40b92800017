package org.openhab.binding.ledstrip.internal.light;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Look;
import org.openhab.binding.ledstrip.internal.model.Recalls;
import org.openhab.binding.ledstrip.internal.model.Routines;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.model.day.DayCurve;

/** The day's white: which zones follow it, and what a hand takes over. */
@NonNullByDefault
public final class DayWhite {

    private DayWhite() {}

    /** The {@code adaptive} channel. Switching it on hands back all that a hand had taken over, and lights nothing. */
    public record Switch(boolean on) implements RoutineRules.Own {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            Routines next = plan.routines()
                    .withFollowing(zones -> plan.lights()
                            .zonesOf(at.light())
                            .forEach(zone ->
                                    zones.compute(zone.id(), (id, before) -> on ? Routines.Held.NOTHING : null)));
            Recalls recalls = on ? plan.recalls().endedAround(at.light()) : plan.recalls();
            return followed(plan.withRoutines(next).withRecalls(recalls), at, zone -> at.reaches(zone.id()));
        }

        @Override
        public boolean movesLight() {
            return on;
        }
    }

    /** Has dark zones remember the day's brightness, so that a look without one does not start at last night's. */
    record Remember() implements RoutineRules.Own {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            Map<String, Routines.Held> following = plan.routines().following();
            return following.isEmpty()
                    ? plan
                    : plan.withLights(
                            plan.lights()
                                    .with(zone -> zone.light().isOn()
                                                    || !at.reaches(zone.id())
                                                    || !following.containsKey(zone.id())
                                            ? zone.light()
                                            : zone.light()
                                                    .withColor(
                                                            zone.light()
                                                                    .color()
                                                                    .withBrightness(at.day()
                                                                            .apply(zone.id())
                                                                            .brightness()),
                                                            zone.light().temperature())),
                            plan.fades());
        }
    }

    /** Brings the lit zones to the present white, but for those in a fade, which it would cut short. */
    public static StripPlan moved(StripPlan plan, Occasion at) {
        return followed(
                plan,
                at,
                zone -> Optional.ofNullable(plan.fades().get(zone.id()))
                        .filter(fade -> fade.endNanos() > at.now())
                        .isEmpty());
    }

    /** What a change by hand makes of the zones that follow the day. */
    static StripPlan after(StripPlan before, StripPlan plan, Optional<Command> command, Occasion at) {
        Routines.Held taken = command.map(DayWhite::takenBy).orElse(Routines.Held.BOTH);
        boolean switchesOff = command.filter(Command::switchesOff).isPresent();
        boolean whileDark = command.filter(Command.SetWhite.class::isInstance).isPresent();
        Set<String> wereOn = before.lights().zones().stream()
                .filter(zone -> zone.light().isOn())
                .map(Zone::id)
                .collect(Collectors.toSet());
        Routines next = plan.routines().withFollowing(zones -> {
            for (Zone zone : plan.lights().zonesOf(at.light())) {
                if (zone.light().isOn() || whileDark) {
                    zones.computeIfPresent(zone.id(), (id, held) -> held.and(taken));
                } else if (switchesOff || wereOn.contains(zone.id())) {
                    zones.replace(zone.id(), Routines.Held.NOTHING);
                }
            }
        });
        return followed(plan.withRoutines(next), at, zone -> zone.light().isOn() && !wereOn.contains(zone.id()));
    }

    private static Routines.Held takenBy(Command command) {
        if (command instanceof Command.TurnOn
                || command instanceof Command.TurnKnob
                || command instanceof Command.EndLook) {
            return Routines.Held.NOTHING;
        }
        if (command instanceof Command.Dim) {
            return new Routines.Held(false, true);
        }
        boolean isWhite = command instanceof Command.SetWhite
                || (command instanceof Command.ShowWhite white
                        && white.percent().isEmpty());
        return new Routines.Held(true, !isWhite);
    }

    static boolean bringsNoBrightness(Command command) {
        return command instanceof Command.StartEffect
                || command instanceof Command.ShowText
                || command instanceof Command.ShowImage
                || command instanceof Command.StartShow
                || command instanceof Command.ShowGradient
                || command instanceof Command.ShowProgress;
    }

    private static StripPlan followed(StripPlan plan, Occasion at, Predicate<Zone> which) {
        StripState next = plan.lights().with(zone -> {
            Routines.Held held = plan.routines().following().get(zone.id());
            boolean plays = plan.recalls().playing(zone.id()).isPresent()
                    || plan.recalls().playing(StripState.STRIP).isPresent();
            return held == null
                            || held.equals(Routines.Held.BOTH)
                            || plays
                            || !zone.light().isOn()
                            || !which.test(zone)
                    ? zone.light()
                    : showing(zone.light(), at.day().apply(zone.id()), held);
        });
        return next.zones().equals(plan.lights().zones()) ? plan : plan.withLights(next, plan.fades());
    }

    private static LightState showing(LightState light, DayCurve.White day, Routines.Held held) {
        double brightness = held.brightness() ? light.color().brightness() : day.brightness();
        return held.white()
                ? light.dimmedTo(brightness)
                : light.showing(new Look.Plain()).withColor(day.color().withBrightness(brightness), day.temperature());
    }
}
