package org.openhab.binding.ledstrip.internal.light.store;

import java.io.IOException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.PresetBook;

/** Where each strip's presets and playlists live. */
@NonNullByDefault
public interface PresetStore {
    /** Keeps nothing. */
    PresetStore NONE = new PresetStore() {
        @Override
        public PresetBook load(String strip) {
            return PresetBook.EMPTY;
        }

        @Override
        public void save(String strip, PresetBook book) {
            // The limit holds here too, as it is also what keeps the heap from filling.
            PresetFiles.bytesOf(book);
        }
    };

    /** @throws IOException if there are presets that cannot be had now, and so must not be overwritten */
    PresetBook load(String strip) throws IOException;

    /** When it returns they outlive a kill or a power cut; when it throws, the earlier ones are still there. */
    void save(String strip, PresetBook book) throws IOException;
}
