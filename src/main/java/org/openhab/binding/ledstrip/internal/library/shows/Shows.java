package org.openhab.binding.ledstrip.internal.library.shows;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** How each light of an engine plays shows, and where in one it is. Any thread may call it, and no call waits. */
@NonNullByDefault
public final class Shows {
    public static final String NO_SHOW = "none";

    final Scheduler scheduler;
    private final MemoryBudget memory;
    private final Map<String, Deck> decks = new ConcurrentHashMap<>();
    private final Set<ReadAhead> reading = ConcurrentHashMap.newKeySet();
    private final Set<ReadAhead> waiting = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    /**
     * Where a light's LEDs lie among a show's channels.
     *
     * @param first counted from 0
     */
    public record Channels(int first, int perLed) {}

    /** @param followed whether a player says so, which also ends the show */
    private record Start(String show, long nanos, boolean followed) {}

    /** One strip's or chain's. */
    public final class Deck {
        private volatile @Nullable Channels channels;
        private volatile Consumer<String> problems = message -> {};
        private volatile Start start = new Start("", 0, false);

        public void use(Channels next, Consumer<String> told) {
            problems = told;
            channels = next;
        }

        /** Null until the light has started. */
        public @Nullable Channels channels() {
            return channels;
        }

        public ReadAhead open(ShowFile show, Channels which, int leds) {
            return new ReadAhead(
                    show, which.first, leds * which.perLed, Shows.this, message -> problems.accept(message));
        }

        /** If this show is playing, it starts over now. */
        public void rewind(String show) {
            start = new Start(show, scheduler.nanos(), false);
        }

        /** A player is at this frame now. */
        public void follow(ShowFile show, long frame) {
            start = new Start(show.id(), scheduler.nanos() - frame * show.stepNanos(), true);
        }

        public void letGo() {
            start = new Start(start.show, start.nanos, false);
        }

        /** When the first frame was due, of a show that the light was given at {@code givenNanos}. */
        public long startOf(ShowFile show, long givenNanos) {
            Start known = start;
            if (!known.show.equals(show.id())) {
                return givenNanos;
            }
            return known.followed ? known.nanos : Math.max(known.nanos, givenNanos);
        }

        public boolean follows(ShowFile show) {
            Start known = start;
            return known.followed && known.show.equals(show.id());
        }
    }

    public Shows(Scheduler scheduler, MemoryBudget memory) {
        this.scheduler = scheduler;
        this.memory = memory;
    }

    public Deck deckOf(String light) {
        return decks.computeIfAbsent(light, unused -> new Deck());
    }

    public void forget(String light) {
        decks.remove(light);
    }

    /** @throws InvalidInputException if the heap has no room */
    void admit(ReadAhead frames, long bytes, ShowFile show) {
        try {
            memory.take(frames, bytes, Message.of("shows.show", Quote.of(show.id())));
        } catch (InvalidInputException full) {
            release(frames);
            waiting.add(frames);
            reading.forEach(ReadAhead::wake);
            throw full;
        }
        waiting.remove(frames);
        reading.add(frames);
    }

    boolean waitsForRoom(ReadAhead frames) {
        return waiting.contains(frames);
    }

    boolean isShortOfRoom() {
        return !waiting.isEmpty();
    }

    void release(ReadAhead frames) {
        waiting.remove(frames);
        reading.remove(frames);
        memory.hold(frames, 0);
    }

    boolean isClosed() {
        return closed;
    }

    /** Ends the threads that read. */
    public void close() {
        closed = true;
        reading.forEach(ReadAhead::wake);
    }
}
