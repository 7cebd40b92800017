package org.openhab.binding.ledstrip.internal.openhab;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.schedule.BackgroundTask;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.types.Command;

/**
 * Carries out commands and actions in the order in which they were sent. openHAB hands commands over later, in one queue
 * for each thing, while an action runs at once. So each command gets a place in one line when it passes the event bus
 * ({@link BusWatch}), and a step goes only after the earlier ones that concern one of its strips.
 *
 * <p>A command that comes before its turn is left in the line, and no thread of openHAB's waits for it. Whatever goes
 * wrong here can delay a command, but never lose or repeat one.
 */
@NonNullByDefault
final class StepOrder {
    /** How long a place is kept for a command that openHAB is sure to deliver, and the longest that an action waits. */
    static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

    /** A profile may drop a command as a matter of course, and nothing tells us so. */
    static final Duration PROFILE_WAIT = Duration.ofMillis(250);

    private static final Duration LOOK_AGAIN = Duration.ofMillis(50);
    private static final long UNSEEN = Long.MAX_VALUE;

    private final Scheduler scheduler;
    private final Alarm lookAgain;
    private final List<Place> line = new ArrayList<>();

    /** Commands that came with no event. The bus may be just about to show us theirs, since we are not its first. */
    private final List<Place> early = new ArrayList<>();

    private long events;
    private volatile Consumer<Runnable> marker = Runnable::run;

    /** One step's place in the line. */
    static final class Place {
        private final @Nullable ChannelUID channel;
        private final Set<String> strips;

        /** Null if a profile may turn it into any other. */
        private final @Nullable String command;

        private final long keptUntil;

        /** The number of its event. A thing gets its commands in this order. */
        private long event = UNSEEN;

        /** Null until the step has arrived. */
        private @Nullable Runnable step;

        private boolean running;

        private Place(@Nullable ChannelUID channel, Set<String> strips, @Nullable String command, long keptUntil) {
            this.channel = channel;
            this.strips = strips;
            this.command = command;
            this.keptUntil = keptUntil;
        }

        private boolean isFor(Place arrival) {
            return step == null
                    && Objects.equals(channel, arrival.channel)
                    && (command == null || command.equals(arrival.command));
        }

        private boolean sharesThingWith(Place other) {
            return channel != null
                    && other.channel != null
                    && channel.getThingUID().equals(other.channel.getThingUID());
        }
    }

    StepOrder(Scheduler scheduler) {
        this.scheduler = scheduler;
        BackgroundTask advancing = new BackgroundTask(scheduler, this::advance);
        this.lookAgain = new Alarm(scheduler, advancing::request);
    }

    /** @param next runs a task once the bus has shown all that the calling thread posted before */
    void markBusWith(Consumer<Runnable> next) {
        marker = next;
    }

    /** Tells commands apart. openHAB may add a number's unit or take it off on the way. */
    static String keyOf(Command command) {
        if (command instanceof QuantityType<?> quantity) {
            return Double.toString(quantity.doubleValue());
        }
        return command instanceof DecimalType number && !(command instanceof HSBType)
                ? Double.toString(number.doubleValue())
                : command.toFullString();
    }

    /** @param command null if it goes through a profile */
    synchronized Place reserve(ChannelUID channel, Set<String> strips, @Nullable Command command) {
        dropOverdue();
        Duration wait = command == null ? PROFILE_WAIT : LONGEST_WAIT;
        Place place =
                new Place(channel, strips, command == null ? null : keyOf(command), scheduler.nanos() + wait.toNanos());
        line.add(place);
        return place;
    }

    /** An event has passed the bus, and the commands of these places are now on their way to their things. */
    synchronized void passed(List<Place> places) {
        events++;
        for (Place place : places) {
            place.event = events;
            for (Place arrival : early) {
                if (place.isFor(arrival)) {
                    arrival.event = events;
                    line.remove(place);
                }
            }
        }
        early.clear();
    }

    /** Runs the step of a command that a handler has got: now if it is its turn, and else later on another thread. */
    void command(ChannelUID channel, Set<String> strips, Command command, Runnable step) {
        if (!takePlace(new Place(channel, strips, keyOf(command), 0), step)) {
            // If it has no event at all, a later one must not be taken for it.
            marker.accept(() -> passed(List.of()));
        }
        advance();
    }

    /** Returns whether the command's event has been seen. */
    private synchronized boolean takePlace(Place arrival, Runnable step) {
        dropOverdue();
        Place place = line.stream()
                .filter(kept -> kept.isFor(arrival))
                .min(Comparator.<Place, Boolean>comparing(kept -> kept.command == null)
                        .thenComparingLong(kept -> kept.event))
                .orElse(arrival);
        place.step = step;
        if (place.equals(arrival)) {
            line.add(arrival);
        }
        if (place.event == UNSEEN) {
            early.add(place);
            return false;
        }
        if (place.command != null) {
            // A thing's queue keeps its order, so what should have come before this has been dropped.
            line.removeIf(other -> other.step == null && other.event < place.event && other.sharesThingWith(place));
        }
        // And what did come before it, with no event, stays before it.
        List<Place> behind = line.subList(line.indexOf(place), line.size());
        behind.sort(Comparator.comparing(
                other -> other.step == null || other.event != UNSEEN || !other.sharesThingWith(place)));
        return true;
    }

    /** Returns once the commands that this thread has sent to these strips have been carried out. */
    void awaitCommands(Set<String> strips) {
        long end = System.nanoTime() + LONGEST_WAIT.toNanos();
        CountDownLatch seen = new CountDownLatch(1);
        CountDownLatch done = new CountDownLatch(1);
        Place place = new Place(null, strips, null, 0);
        place.step = done::countDown;
        try {
            marker.accept(seen::countDown);
            seen.await(end - System.nanoTime(), TimeUnit.NANOSECONDS);
            synchronized (this) {
                line.add(place);
            }
            advance();
            done.await(end - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private void advance() {
        for (Place next = startNext(); next != null; next = startNext()) {
            try {
                Objects.requireNonNull(next.step).run();
            } finally {
                synchronized (this) {
                    line.remove(next);
                }
            }
        }
    }

    private synchronized @Nullable Place startNext() {
        dropOverdue();
        Set<String> taken = new HashSet<>();
        for (Place place : line) {
            if (place.step != null && !place.running) {
                if (Collections.disjoint(taken, place.strips)) {
                    place.running = true;
                    return place;
                }
                lookAgain.setIn(LOOK_AGAIN);
            }
            taken.addAll(place.strips);
        }
        return null;
    }

    private void dropOverdue() {
        long now = scheduler.nanos();
        line.removeIf(place -> place.step == null && now - place.keptUntil >= 0);
    }
}
