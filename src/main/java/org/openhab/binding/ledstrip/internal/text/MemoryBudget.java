package org.openhab.binding.ledstrip.internal.text;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Shares Java's heap among strips, presets and files, which could fill it between them though each keeps its
 * {@link Limits}. What would not fit is refused before it is loaded. The bytes are estimates. Any thread may call it.
 */
@NonNullByDefault
public final class MemoryBudget {
    private static final long MEGABYTE = 1 << 20;

    /** The program itself, and what a command or a request needs for a moment. */
    private static final long OWN_BYTES = 6 * MEGABYTE;

    /** A collector that has no room to work in takes all of the processor. */
    private static final double USABLE_SHARE = 0.85;

    private final long heap;
    private final Map<Object, Long> held = new HashMap<>();
    private final Object reading = new Object();
    private long room;

    MemoryBudget(long heap) {
        this.heap = heap;
        this.room = (long) (heap * USABLE_SHARE) - OWN_BYTES;
    }

    public static MemoryBudget ofHeap() {
        return new MemoryBudget(Runtime.getRuntime().maxMemory());
    }

    public synchronized boolean hasRoomFor(long bytes) {
        return bytes <= Math.max(0, room);
    }

    /**
     * @param what starts the message, as in "The presets"
     * @throws InvalidInputException if that many more do not fit
     */
    public void requireRoomFor(long bytes, Object what) {
        if (!hasRoomFor(bytes)) {
            throw new InvalidInputException(Message.of("memory-budget.would-not-fit", what, heap / MEGABYTE, larger()));
        }
    }

    private long larger() {
        return 4 * Long.highestOneBit(heap / MEGABYTE * 3 / 2);
    }

    /** From now on the holder has this many bytes. Fewer than it had are never refused. */
    public synchronized void take(Object holder, long bytes, Object what) {
        requireRoomFor(bytes - held.getOrDefault(holder, 0L), what);
        hold(holder, bytes);
    }

    /** The same for what cannot be refused; 0 lets go of the holder. */
    public synchronized void hold(Object holder, long bytes) {
        Long before = bytes == 0 ? held.remove(holder) : held.put(holder, bytes);
        room += (before == null ? 0 : before) - bytes;
    }

    /** Reads a file that needs these bytes until it is done. Files take turns, so none is refused for another's sake. */
    public <T> T whileReading(long bytes, Object what, Supplier<T> reader) {
        synchronized (reading) {
            take(reading, bytes, what);
            try {
                return reader.get();
            } finally {
                hold(reading, 0);
            }
        }
    }
}
