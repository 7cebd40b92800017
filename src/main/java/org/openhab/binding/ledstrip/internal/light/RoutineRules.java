package org.openhab.binding.ledstrip.internal.light;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.Routines;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;

/** What any change does to a strip's routines. A hand always wins. */
@NonNullByDefault
public final class RoutineRules {

    private RoutineRules() {}

    /** A change that a routine makes itself, and that these rules leave alone. */
    public interface Own extends Change {}

    /** Sets the sleep timer. It lights nothing, but keeps lit what motion shows, so as to fade it out. 0 cancels. */
    public record SetTimer(Duration time) implements Own {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            if (time.isZero()) {
                return plan.withRoutines(plan.routines().withTimers(timers -> timers.remove(at.light())));
            }
            return new KeepWalk()
                    .applyTo(plan, at)
                    .withRoutines(plan.routines()
                            .withTimers(timers -> timers.put(at.light(), Routines.Timer.of(at.now(), time.toNanos())))
                            .withWalks(walks -> walks.values()
                                    .removeIf(walk -> !walk.isGlow()
                                            && at.reaches(walk.overlay().light()))));
        }

        @Override
        public boolean movesLight() {
            return !time.isZero();
        }
    }

    /** Makes what motion shows the light's own, so that a dimmer starts from what it reads. */
    record KeepWalk() implements Own {
        @Override
        public StripPlan applyTo(StripPlan plan, Occasion at) {
            return plan.routines().walks().isEmpty()
                    ? plan
                    : plan.withLights(plan.routines().showingWalks(plan.lights(), at::reaches), plan.fades());
        }
    }

    /** What the routines hand over to the light before a command acts on it. */
    static Stream<Change> before(Command command) {
        if (DayWhite.bringsNoBrightness(command)) {
            return Stream.of(new DayWhite.Remember());
        }
        return command instanceof Command.Dim dim && !dim.switchesOff() ? Stream.of(new KeepWalk()) : Stream.empty();
    }

    static StripPlan after(StripPlan before, StripPlan plan, Change change, Occasion at) {
        if (plan.routines().isEmpty()
                || !change.movesLight()
                || change instanceof Own
                || change instanceof Change.EndEffect) {
            return plan;
        }
        Optional<Command> command =
                change instanceof Change.Commanded given ? Optional.of(given.command()) : Optional.empty();
        boolean switchesOff = command.filter(Command::switchesOff).isPresent();
        boolean takesOver = at.turn() > 0 && command.map(Command::takesOver).orElse(true);
        // A preset may be a dark one.
        boolean endsWalks = switchesOff
                || (takesOver
                        && command.isEmpty()
                        && !plan.lights().light(at.light()).isOn());
        Routines routines = plan.routines();
        Predicate<String> isOn = light -> plan.lights().light(light).isOn();
        Predicate<String> touches = light -> at.reaches(light) || light.equals(StripState.STRIP);
        // A strip of a chain also goes dark when the chain's bar leaves it.
        Predicate<String> wentOff = light ->
                takesOver && at.chain() == null && before.lights().light(light).isOn() && !isOn.test(light);
        StripPlan next = plan.withRoutines(routines.withTimers(timers -> timers.keySet()
                        .removeIf(light -> (switchesOff && at.reaches(light))
                                || wentOff.test(light)
                                || (takesOver && !switchesOff && routines.isFading(light) && touches.test(light))))
                .withWalks(walks -> walks.values().removeIf(walk -> {
                    String light = walk.overlay().light();
                    return !walk.isGlow() && (isOn.test(light) || (endsWalks && touches.test(light)));
                })));
        return routines.following().isEmpty() ? next : DayWhite.after(before, next, command, at);
    }
}
