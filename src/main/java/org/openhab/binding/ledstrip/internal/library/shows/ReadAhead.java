package org.openhab.binding.ledstrip.internal.library.shows;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.schedule.Loop;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/**
 * A few frames of a show, which a thread of its own reads before they are due. That thread, the open file and the frames
 * go when nobody has asked for a while, so nothing needs closing.
 *
 * <p>A step is a frame's number that goes on counting when the show starts over.
 */
@NonNullByDefault
public final class ReadAhead {
    /** Longer than the slowest frame rate takes to ask again. */
    private static final long IDLE_NANOS = Duration.ofSeconds(2).toNanos();

    /** The same while another show waits for room; longer than any show's step. */
    private static final long SHORT_IDLE_NANOS = Duration.ofMillis(300).toNanos();

    private static final long RETRY_NANOS = Duration.ofMillis(50).toNanos();
    /** The last show may still be fading out, so a lack of room is told only after two seconds. */
    private static final int UNTOLD_REFUSALS = 40;

    private static final int AHEAD_BYTES = 4 << 20;
    private static final int FEWEST_FRAMES = 4;
    private static final int MOST_FRAMES = 32;
    /** A player's correction may set the clock back a little, which is waited out and not read again. */
    private static final int STEPS_TO_WAIT = 3;

    private final ShowFile show;
    private final int first;
    private final int channels;
    private final Shows shows;
    private final Consumer<String> problems;
    private final Loop thread;

    // Guarded by this, which is never held while the disk is read.
    private final ArrayDeque<Slot> free = new ArrayDeque<>(MOST_FRAMES);
    private final ArrayDeque<Slot> ready = new ArrayDeque<>(MOST_FRAMES);
    private @Nullable Slot shown;
    private boolean started;
    private boolean failed;
    private long asked;
    private long askedAt;
    private long next;

    // The reading thread's.
    private @Nullable ShowReader reader;
    private long heapBytes;
    private long refusals;

    private static final class Slot {
        private final byte[] bytes;
        private long step;

        Slot(int channels) {
            bytes = new byte[channels];
        }
    }

    /** @param first the first of the channels to read, counted from 0 */
    ReadAhead(ShowFile show, int first, int channels, Shows shows, Consumer<String> problems) {
        this.show = show;
        this.first = first;
        this.channels = channels;
        this.shows = shows;
        this.problems = problems;
        thread = new Loop(shows.scheduler, "ledstrip-show-" + Quote.plain(show.id()), this::work);
    }

    /** The channels at this step or, if the disk is late, at the last one read; null for none. They hold until the next call. */
    public synchronized byte @Nullable [] at(long step) {
        if (failed) {
            return null;
        }
        askedAt = shows.scheduler.nanos();
        if (step < asked - STEPS_TO_WAIT || !started) {
            while (!ready.isEmpty()) {
                free.add(ready.remove());
            }
            asked = step;
            next = step;
        }
        asked = Math.max(asked, step);
        next = Math.max(next, asked);
        while (!ready.isEmpty() && ready.element().step <= asked) {
            if (shown != null) {
                free.add(shown);
            }
            shown = ready.remove();
        }
        if (!started) {
            started = true;
            thread.start();
        } else if (free.size() >= ready.size()) {
            thread.wake();
        }
        return shown == null ? null : shown.bytes;
    }

    /** Whether the last call got an older frame than it asked for, and the right one is on its way. */
    public synchronized boolean isLate() {
        return !failed && (shown == null || shown.step != asked);
    }

    void wake() {
        thread.wake();
    }

    private long work() {
        try {
            return readOne();
        } catch (IOException unreadable) {
            failToRead();
        } catch (InvalidInputException unfit) {
            if (shows.waitsForRoom(this)) {
                return tryAgain(unfit);
            }
            fail(Message.in(unfit));
        }
        return finish();
    }

    private long readOne() throws IOException {
        long idleAt = idleAt();
        if (shows.scheduler.nanos() >= idleAt || shows.isClosed()) {
            return finish();
        }
        ShowReader from = reader == null ? open() : reader;
        Slot slot = takeFree();
        if (slot == null) {
            return idleAt;
        }
        from.read((int) (slot.step % show.frames()), first, slot.bytes);
        offer(slot);
        return 0;
    }

    private synchronized long idleAt() {
        return failed || !started ? 0 : askedAt + (shows.isShortOfRoom() ? SHORT_IDLE_NANOS : IDLE_NANOS);
    }

    private ShowReader open() throws IOException {
        if (!show.hasAny(first, channels)) {
            throw new InvalidInputException(
                    Message.of("read-ahead.show-none-channels", Quote.of(show.id()), first + 1, first + channels));
        }
        int count = Math.max(FEWEST_FRAMES, Math.min(MOST_FRAMES, AHEAD_BYTES / channels));
        ShowReader opened = new ShowReader(show, bytes -> admit((long) count * channels + bytes));
        reader = opened;
        List<Slot> slots =
                Stream.generate(() -> new Slot(channels)).limit(count).toList();
        synchronized (this) {
            free.addAll(slots);
        }
        return opened;
    }

    /** A packed file tells its need only as it is read. The next try asks for all of that at once. */
    private void admit(long bytes) {
        heapBytes = Math.max(heapBytes, bytes);
        shows.admit(this, heapBytes, show);
    }

    private long tryAgain(InvalidInputException full) {
        letGo();
        if (++refusals == UNTOLD_REFUSALS) {
            problems.accept(full.getMessage());
        }
        return shows.scheduler.nanos() + RETRY_NANOS;
    }

    private synchronized @Nullable Slot takeFree() {
        Slot slot = free.poll();
        if (slot != null) {
            slot.step = next++;
        }
        return slot;
    }

    /** A frame from before the show was set back is not wanted. */
    private synchronized void offer(Slot slot) {
        (slot.step < next ? ready : free).add(slot);
    }

    private void failToRead() {
        fail(Message.of("read-ahead.show-stays-dark", Quote.of(show.id())));
    }

    private void fail(Message message) {
        synchronized (this) {
            failed = true;
        }
        problems.accept(message.toString());
    }

    private long finish() {
        letGo();
        shows.release(this);
        synchronized (this) {
            started = false;
        }
        return Scheduler.FINISHED;
    }

    private void letGo() {
        ShowReader open = reader;
        reader = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException unreadable) {
            failToRead();
        }
        synchronized (this) {
            free.clear();
            ready.clear();
            shown = null;
            next = asked;
        }
    }
}
