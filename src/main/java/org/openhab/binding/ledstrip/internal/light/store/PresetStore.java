package org.openhab.binding.ledstrip.internal.light.store;

import java.io.IOException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.Recallable;

/** Where each strip's and chain's presets and playlists live. */
@NonNullByDefault
public interface PresetStore {
    /** Keeps nothing. */
    PresetStore NONE = new PresetStore() {
        @Override
        public PresetBook load(String strip, Admission admission) {
            return PresetBook.EMPTY;
        }

        @Override
        public void save(String strip, PresetBook book) {}
    };

    /** Asked about each preset as it is read. */
    interface Admission {
        /** @throws IOException to stop the reading, and leave the file as it is */
        void admit(Recallable entry) throws IOException;
    }

    /** @throws IOException if there are presets that cannot be had now, and so must not be overwritten */
    PresetBook load(String strip, Admission admission) throws IOException;

    /** When it returns they outlive a kill or a power cut; when it throws, the earlier ones are still there. */
    void save(String strip, PresetBook book) throws IOException;
}
