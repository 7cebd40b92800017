package org.openhab.binding.ledstrip.internal.light.strip;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.light.Change;
import org.openhab.binding.ledstrip.internal.light.DayWhite;
import org.openhab.binding.ledstrip.internal.light.Occasion;
import org.openhab.binding.ledstrip.internal.light.Prepared;
import org.openhab.binding.ledstrip.internal.model.Command;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.internal.model.Routines;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.model.Zone;
import org.openhab.binding.ledstrip.internal.model.day.DayCurve;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/** Moves one strip's timers and its day's white on. Its planner's monitor guards it. */
@NonNullByDefault
final class RoutineClock {
    /** The fade for each point of brightness, or of the white's slider. The usual curve moves less in a minute. */
    private static final long NANOS_A_POINT = Duration.ofMillis(1500).toNanos();

    private static final long LONGEST_FADE = Duration.ofSeconds(55).toNanos();

    private final Planner planner;
    private final StripServices services;
    private final Scheduler scheduler;
    private final BooleanSupplier running;
    private final Consumer<Boolean> moved;
    private final Map<String, DayCurve> chainCurves = new ConcurrentSkipListMap<>();
    private long alarmAt = Scheduler.NEVER;
    private long dayDueAt = Scheduler.NEVER;

    /** @param moved told when the plan has changed, and whether that is worth saving */
    RoutineClock(Planner planner, StripServices services, BooleanSupplier running, Consumer<Boolean> moved) {
        this.planner = planner;
        this.services = services;
        this.scheduler = services.playback().scheduler();
        this.running = running;
        this.moved = moved;
    }

    /** A segment without a curve has its strip's, and a strip its chain's. */
    DayCurve curveOf(String light) {
        return Optional.ofNullable(planner.segments().get(light))
                .flatMap(SegmentSettings::dayCurve)
                .or(() -> planner.settings().dayCurve())
                .or(() -> chainCurves.values().stream().findFirst())
                .orElse(DayCurve.USUAL);
    }

    DayCurve.White whiteOf(String light) {
        return services.sky().whiteOf(curveOf(light));
    }

    void useCurveOf(String chain, Optional<DayCurve> curve) {
        if (!curve.equals(Optional.ofNullable(chainCurves.get(chain)))) {
            chainCurves.compute(chain, (id, before) -> curve.orElse(null));
            followCurves();
        }
    }

    /** A curve may have changed, and whoever changed it wants to see that now. */
    void followCurves() {
        if (running.getAsBoolean() && followDay(false)) {
            scheduler.after(0, () -> moved.accept(false));
        }
    }

    /** What has become of a plan while its strip was down, so that the first frame is the right one. */
    StripPlan caughtUp(StripPlan plan) {
        long now = scheduler.nanos();
        Prepared next = new Prepared(plan, false, occasion(StripState.STRIP, 0, Transition.AT_ONCE));
        for (Map.Entry<String, Routines.Timer> timer : plan.routines().timers().entrySet()) {
            // A fade that was missed cannot start half way, and must not brighten the light.
            Routines.Timer left = timer.getValue();
            if (left.endNanos() <= now || (!left.fading() && left.at(now).fading())) {
                next = next.then(
                        new Change.Commanded(Command.Dim.OFF),
                        occasion(timer.getKey(), services.startTurn(), Transition.AT_ONCE));
            }
        }
        return plan.routines().following().isEmpty() ? next.plan() : DayWhite.moved(next.plan(), next.when());
    }

    private Occasion occasion(String light, long turn, Transition how) {
        return planner.occasion(light, turn, scheduler.nanos(), how);
    }

    /** Call it whenever the plan has changed. */
    void setAlarm() {
        Routines routines = planner.plan().routines();
        if (routines.following().isEmpty() || !planner.plan().lights().isLit()) {
            dayDueAt = Scheduler.NEVER;
        } else if (dayDueAt == Scheduler.NEVER) {
            dayDueAt = scheduler.nanos() + services.sky().untilNextMinute().toNanos();
        }
        long due = dayDueAt;
        for (Routines.Timer timer : routines.timers().values()) {
            due = Math.min(due, timer.dueAt());
        }
        if (due < alarmAt) {
            long alarm = due;
            alarmAt = alarm;
            scheduler.after(Math.max(0, alarm - scheduler.nanos()), () -> ring(alarm));
        }
    }

    private void ring(long alarm) {
        boolean ended = false;
        boolean changed = false;
        synchronized (planner) {
            if (alarm != alarmAt) {
                return;
            }
            if (running.getAsBoolean()) {
                for (String light : planner.plan().routines().timers().keySet()) {
                    Routines.Timer timer = planner.plan().routines().timers().get(light);
                    if (timer != null && timer.dueAt() <= scheduler.nanos()) {
                        ended |= moveOn(light, timer);
                        changed = true;
                    }
                }
                if (dayDueAt <= scheduler.nanos()) {
                    dayDueAt = Scheduler.NEVER;
                    changed |= followDay(true);
                }
            }
            alarmAt = Scheduler.NEVER;
            if (running.getAsBoolean()) {
                setAlarm();
            }
        }
        if (changed) {
            moved.accept(ended);
        }
    }

    /** Says whether the timer has ended. */
    private boolean moveOn(String light, Routines.Timer timer) {
        StripPlan plan = planner.plan();
        long now = scheduler.nanos();
        if (now >= timer.endNanos()) {
            // The strips of a chain end together, and must share a turn so that ON brings all of them back.
            Occasion at = occasion(light, services.turns().get(), Transition.AT_ONCE);
            Prepared off = new Prepared(plan, false, at).then(new Change.Commanded(Command.Dim.OFF), at);
            // Whoever has come since it was set is not left in the dark.
            Routines kept = off.plan()
                    .routines()
                    .withWalks(walks -> walks.putAll(plan.routines().walks()));
            planner.commit(new Prepared(
                    off.plan().withRoutines(kept),
                    plan.lights().zonesOf(light).stream().anyMatch(Zone::hasLeds),
                    at));
            return true;
        }
        Routines.Timer next = timer.at(now);
        if (next.fading() && !timer.fading()) {
            services.turns().incrementAndGet();
        }
        planner.commit(new Prepared(
                plan.withRoutines(plan.routines().withTimers(timers -> timers.put(light, next))),
                false,
                occasion(light, 0, new Transition(Transition.Style.FOLLOW, timer.endNanos() - now))));
        return false;
    }

    /** It is not worth saving, since a start works it out anew. False if nothing had to move. */
    private boolean followDay(boolean slowly) {
        StripPlan plan = planner.plan();
        Occasion at = occasion(StripState.STRIP, 0, planner.usual(StripState.STRIP, Transition.Style.FOLLOW));
        StripPlan next = plan.routines().following().isEmpty() ? plan : DayWhite.moved(plan, at);
        double points = 0;
        for (int index = 0; index < plan.lights().zones().size(); index++) {
            points = Math.max(
                    points,
                    distance(
                            plan.lights().zones().get(index).light(),
                            next.lights().zones().get(index).light()));
        }
        if (points > 0) {
            Transition slow =
                    new Transition(Transition.Style.FOLLOW, Math.min(LONGEST_FADE, (long) (points * NANOS_A_POINT)));
            planner.commit(new Prepared(next, true, slowly ? occasion(StripState.STRIP, 0, slow) : at));
        }
        return points > 0;
    }

    private static double distance(LightState from, LightState to) {
        return Math.max(
                Math.abs(from.color().brightness() - to.color().brightness()),
                Math.abs(from.lastWhite().percent() - to.lastWhite().percent()));
    }
}
