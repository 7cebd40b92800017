package org.openhab.binding.ledstrip.internal.light.preset;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.store.PresetStore;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;

/** One strip's or chain's presets and playlists. Reading them never waits; a change waits until it is on the disk. */
@NonNullByDefault
public final class StoredPresets {
    private final String strip;
    private final PresetStore store;
    private volatile PresetBook book = PresetBook.EMPTY;
    private boolean loaded;

    public StoredPresets(String strip, PresetStore store, Consumer<String> notices) {
        this.strip = strip;
        this.store = store;
        try {
            load();
        } catch (IOException unreadable) {
            notices.accept(String.valueOf(unreadable.getMessage()));
        }
    }

    private void load() throws IOException {
        if (!loaded) {
            book = store.load(strip);
            loaded = true;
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
            store.save(strip, next.book());
            book = next.book();
            return next;
        } catch (IOException failed) {
            throw new InvalidInputException(String.valueOf(failed.getMessage()), failed);
        }
    }
}
