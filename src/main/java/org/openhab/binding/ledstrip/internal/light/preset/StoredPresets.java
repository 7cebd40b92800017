package org.openhab.binding.ledstrip.internal.light.preset;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.HeapUse;
import org.openhab.binding.ledstrip.internal.light.store.PresetStore;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.internal.text.Message;

/** One strip's or chain's presets and playlists. Reading them never waits; a change waits until it is on the disk. */
@NonNullByDefault
public final class StoredPresets {
    public static final Message WHAT = Message.of("word.the-presets");

    private final String strip;
    private final PresetStore store;
    private final MemoryBudget memory;
    private volatile PresetBook book = PresetBook.EMPTY;
    private boolean loaded;

    public StoredPresets(String strip, PresetStore store, MemoryBudget memory, Consumer<String> notices) {
        this.strip = strip;
        this.store = store;
        this.memory = memory;
        try {
            load();
        } catch (IOException unreadable) {
            notices.accept(String.valueOf(unreadable.getMessage()));
        }
    }

    private void load() throws IOException {
        if (loaded) {
            return;
        }
        AtomicLong bytes = new AtomicLong();
        try {
            book = store.load(strip, entry -> admit(bytes.addAndGet(HeapUse.of(entry))));
            loaded = true;
        } finally {
            memory.hold(this, HeapUse.of(book));
        }
    }

    /** A lack of room is no damage, for which the store would set the file aside. */
    private void admit(long bytes) throws IOException {
        try {
            memory.take(this, bytes, WHAT);
        } catch (InvalidInputException full) {
            throw new IOException(full);
        }
    }

    /** Gives back their memory, for a light that is removed. They stay on the disk. */
    public void release() {
        memory.hold(this, 0);
    }

    /** @throws InvalidInputException if they could not be read at the start, and still cannot */
    public synchronized void requireLoaded() {
        try {
            load();
        } catch (IOException failed) {
            throw new InvalidInputException(Message.in(failed), failed);
        }
    }

    public PresetBook book() {
        return book;
    }

    /**
     * Presets that could not be read at the start are tried again first, so that none is overwritten.
     *
     * @throws InvalidInputException if the change is refused or cannot be saved; then nothing has changed
     */
    public synchronized PresetEdit.Result edit(Function<PresetBook, PresetEdit.Result> edit) {
        try {
            load();
            PresetEdit.Result next = edit.apply(book);
            memory.take(this, HeapUse.of(next.book()), WHAT);
            store.save(strip, next.book());
            book = next.book();
            return next;
        } catch (IOException failed) {
            throw new InvalidInputException(Message.in(failed), failed);
        } finally {
            memory.hold(this, HeapUse.of(book));
        }
    }
}
