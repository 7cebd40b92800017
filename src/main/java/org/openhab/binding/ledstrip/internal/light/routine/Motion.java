package org.openhab.binding.ledstrip.internal.light.routine;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.command.Choices;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.config.MotionSettings;
import org.openhab.binding.ledstrip.internal.light.Occasion;
import org.openhab.binding.ledstrip.internal.light.report.Subscription;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.Overlay;
import org.openhab.binding.ledstrip.internal.model.Playlist;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.schedule.BackgroundTask;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.Flags;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * Lights a light while its sensors see somebody. A sensor's event reaches the light on the caller's thread, as a
 * command does. Its monitor is taken before any of the light's.
 */
@NonNullByDefault
public final class Motion {
    public static final String ENABLED = "enabled";

    /** Not a channel: it plays a walk from {@code start} or {@code end}. */
    public static final String WALK = "walk";

    private static final Map<String, Sensor> SENSORS =
            Stream.of(Sensor.values()).collect(Collectors.toMap(Sensor::id, sensor -> sensor));

    private static final List<String> VERBS = Stream.concat(
                    Stream.of(Sensor.values()).map(Sensor::id), Stream.of(ENABLED, WALK))
            .toList();

    private static final long RETRY_NANOS = Duration.ofSeconds(2).toNanos();

    private final String id;
    private final MotionSettings settings;
    private final Supplier<Light> light;
    private final Motions all;
    private final Scheduler scheduler;
    private final Owner owner;
    private final BackgroundTask ticking;

    // Guarded by this.
    private final Map<Sensor, Double> readings = new EnumMap<>(Sensor.class);
    private final Visit visit;
    private final Darkness darkness;
    private boolean enabled;
    private boolean stopped;
    private Optional<Message> lookFault = Optional.empty();
    private volatile long alarmAt = Scheduler.NEVER;

    // The task's own.
    private @Nullable Status told;

    /** Who runs it. It is called on a thread of its own, and under no lock. */
    public interface Owner {
        void changed(Status status);
    }

    /**
     * @param fault why it cannot light anything
     * @param warning why it shows the day's white in place of its look
     */
    public record Status(boolean enabled, Optional<Message> fault, Optional<Message> warning) {}

    /**
     * @param readings of the sensors that have one: 1 or 0, metres or lux
     * @param warning as in its {@link Status}
     */
    public record View(boolean enabled, boolean dark, Map<Sensor, Double> readings, Optional<Message> warning) {}

    Motion(String id, MotionSettings settings, Supplier<Light> light, Motions all, Owner owner) {
        this.id = id;
        this.settings = settings;
        this.light = light;
        this.all = all;
        this.scheduler = all.scheduler();
        this.owner = owner;
        this.visit = new Visit(settings);
        this.darkness = new Darkness(settings.darkBelow());
        this.ticking = new BackgroundTask(scheduler, this::tick);
        this.enabled = all.wasEnabled(id);
    }

    void start() {
        ticking.request();
    }

    /** Its light goes dark. */
    synchronized void stop() {
        stopped = true;
        all.endEverywhere(id);
        all.endEverywhere(glowName());
    }

    public String id() {
        return id;
    }

    public MotionSettings settings() {
        return settings;
    }

    /** @throws InvalidInputException if it has no such channel, or the channel cannot take the text */
    public void send(String channel, String typed) {
        String verb = Spelling.choose(Message.of("word.channel"), channel, VERBS);
        switch (verb) {
            case ENABLED -> enable(Flags.parse(Message.of("motion.command-enabled"), typed));
            case WALK ->
                play(
                        Spelling.choose("end", typed, List.of("start", "end")).equals("start")
                                ? Sensor.START
                                : Sensor.END);
            default -> {
                Sensor sensor = Objects.requireNonNull(SENSORS.get(verb));
                sense(sensor, sensor.read(typed));
            }
        }
    }

    private void enable(boolean on) {
        synchronized (this) {
            enabled = on;
            if (!on && visit.isUnderWay()) {
                visit.end(scheduler.nanos());
                show(ShowWalk.Kind.GO_ON);
            }
        }
        ticking.request();
    }

    private synchronized void play(Sensor end) {
        if (light.get().state().isOn()) {
            throw new InvalidInputException(Message.of("motion.light-motion-leaves"));
        }
        visit.play(end, follows(), scheduler.nanos());
        show(ShowWalk.Kind.BEGIN);
    }

    /** @param value as {@link Sensor#read} gives it */
    public synchronized void sense(Sensor sensor, double value) {
        boolean wasActive = isActive(sensor);
        Double before = Double.isNaN(value) ? readings.remove(sensor) : readings.put(sensor, value);
        long now = scheduler.nanos();
        if (sensor == Sensor.ILLUMINANCE) {
            darkness.read(value, visit.dueAt() != Scheduler.NEVER || isOnByHand(), now);
            ticking.request();
        } else if (sensor == Sensor.POSITION) {
            // A radar keeps its last distance when the walker has gone, so only a change is a sign of anybody.
            if (before != null && before != value && visit.isOnTheWay(value)) {
                step(() -> visit.move(value, now));
            }
        } else if (isActive(sensor) && !wasActive) {
            step(() -> visit.enter(sensor, follows(), now));
        } else if (wasActive && !isActive(sensor)) {
            visit.hold(now);
            setAlarm(visit.dueAt());
        }
    }

    private boolean isActive(Sensor end) {
        return readings.getOrDefault(end, 0.0) > 0;
    }

    private boolean isSeen() {
        return isActive(Sensor.START) || isActive(Sensor.END);
    }

    private boolean follows() {
        return readings.containsKey(Sensor.POSITION);
    }

    private boolean isOnByHand() {
        return light().filter(target -> target.state().isOn()).isPresent();
    }

    /** Empty while it is not running. */
    public Optional<Light> light() {
        try {
            return Optional.of(light.get());
        } catch (InvalidInputException notRunning) {
            return Optional.empty();
        }
    }

    /** A visit also takes its course beside a light that is on, so that whoever switches it off can leave in the dark. */
    private boolean mayBegin() {
        return enabled && (darkness.letsItStart() || isOnByHand());
    }

    private void step(Runnable walker) {
        if (visit.isUnderWay()) {
            walker.run();
            show(ShowWalk.Kind.GO_ON);
        } else if (mayBegin()) {
            walker.run();
            if (!show(isOnByHand() && staysOn() ? ShowWalk.Kind.GO_ON : ShowWalk.Kind.BEGIN)) {
                visit.end(scheduler.nanos());
                visit.forget();
            }
        }
    }

    /** A light that its timer is fading out gives way to whoever comes. */
    private boolean staysOn() {
        if (darkness.letsItStart() && !stopped) {
            try {
                light.get().apply(new ShowWalk.SkipFade());
            } catch (InvalidInputException notRunning) {
                return true;
            }
        }
        return isOnByHand();
    }

    /** False if the light is not running. */
    private boolean show(ShowWalk.Kind kind) {
        if (!(visit.isUnderWay() && isSeen())) {
            setAlarm(visit.dueAt());
        }
        try {
            if (!stopped) {
                Light target = light.get();
                target.apply(new ShowWalk(id, lookOn(target), visit.trails(), kind));
            }
            return true;
        } catch (InvalidInputException notRunning) {
            setAlarm(scheduler.nanos() + RETRY_NANOS);
            return false;
        }
    }

    /** Stairs must not stay dark because a preset was deleted. */
    private BiFunction<StripState, Occasion, Overlay.Picture> lookOn(Light target) {
        lookFault = Optional.empty();
        try {
            if (settings.look()
                    .flatMap(target::findPreset)
                    .filter(Playlist.class::isInstance)
                    .isPresent()) {
                throw new InvalidInputException(Message.of("motion.look-playlist-give"));
            }
            return settings.look()
                    .map(look -> Choices.overlayLook(look, target))
                    .orElse(ShowWalk.DAYS_WHITE);
        } catch (InvalidInputException unknown) {
            lookFault = Optional.of(Message.of("motion.until-then-shows", Message.in(unknown)));
            return ShowWalk.DAYS_WHITE;
        }
    }

    private void setAlarm(long due) {
        if (due < alarmAt && !stopped) {
            alarmAt = due;
            scheduler.after(Math.max(0, due - scheduler.nanos()), () -> {
                if (due == alarmAt) {
                    ticking.request();
                }
            });
        }
    }

    /** Runs when the visit is due to move on, and each minute for the day's white and the glow. */
    private void tick() {
        Status status;
        synchronized (this) {
            if (stopped) {
                return;
            }
            long now = scheduler.nanos();

            alarmAt = alarmAt <= now ? Scheduler.NEVER : alarmAt;
            moveOn(isSeen(), now);
            Optional<Message> fault = showGlow();
            setAlarm(now
                    + (fault.isPresent()
                            ? RETRY_NANOS
                            : all.sky().untilNextMinute().toNanos()));
            status = new Status(enabled, fault, lookFault);
        }
        if (!status.equals(told)) {
            told = status;
            all.keepEnabled(id, status.enabled());
            owner.changed(status);
        }
    }

    private void moveOn(boolean seen, long now) {
        if (visit.isUnderWay()) {
            if (!seen && now >= visit.dueAt()) {
                visit.end(now);
            }
            show(ShowWalk.Kind.GO_ON);
        } else if (seen && mayBegin()) {
            // It has grown dark, or the light has started, around somebody who was there already.
            step(() -> visit.enter(isActive(Sensor.START) ? Sensor.START : Sensor.END, follows(), now));
        } else if (now >= visit.dueAt()) {
            visit.forget();
            darkness.wentDark(now);
            all.endEverywhere(id);
        } else {
            setAlarm(visit.dueAt());
        }
    }

    /** Returns what is wrong with the light. */
    private Optional<Message> showGlow() {
        try {
            Light target = light.get();
            target.layout();
            lookOn(target);
            Hsb glow = settings.glow()
                    .filter(color -> enabled && darkness.isNight(all.sky()))
                    .orElse(null);
            if (glow == null) {
                all.endEverywhere(glowName());
            } else {
                target.apply(new ShowWalk(
                        glowName(), Choices.overlayLook(glow.toString(), target), Trails.ENDS, ShowWalk.Kind.GLOW));
            }
            return Optional.empty();
        } catch (InvalidInputException notRunning) {
            all.endEverywhere(glowName());
            return Optional.of(Message.in(notRunning));
        }
    }

    private String glowName() {
        return id + " glow";
    }

    /** Waits, briefly, until its owner has heard all that happened so far. */
    public void awaitReports() {
        ticking.await(Subscription.PATIENCE);
    }

    public synchronized View view() {
        return new View(enabled, darkness.letsItStart(), new EnumMap<>(readings), lookFault);
    }
}
