package org.openhab.binding.ledstrip.internal.light.store;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Where each strip's saved state lives, as one JSON text. */
@NonNullByDefault
public interface StateStore {
    /** Keeps nothing. */
    StateStore NONE = new StateStore() {
        @Override
        public Optional<String> load(String strip) {
            return Optional.empty();
        }

        @Override
        public void save(String strip, String json) {}

        @Override
        public String keepAside(String strip) {
            return "nowhere";
        }

        @Override
        public void remove(String strip) {}
    };

    Optional<String> load(String strip);

    void save(String strip, String json) throws IOException;

    /** Moves a state that cannot be read to where nothing overwrites it, and says in words where that is. */
    String keepAside(String strip) throws IOException;

    void remove(String strip) throws IOException;
}
