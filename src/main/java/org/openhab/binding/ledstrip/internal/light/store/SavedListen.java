package org.openhab.binding.ledstrip.internal.light.store;

import java.io.IOException;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.input.sound.Sounds;

/** Which sounds were told not to listen. A microphone that was closed must not open by itself after a restart. */
@NonNullByDefault
public record SavedListen(StateStore store, Consumer<String> problems) implements Sounds.Memory {
    private static final String SUFFIX = "#listen";

    public static boolean isKey(String key) {
        return key.endsWith(SUFFIX);
    }

    /** Any entry means closed, so that a damaged one errs on the safe side. */
    @Override
    public boolean isClosed(String id) {
        return store.load(id + SUFFIX).isPresent();
    }

    @Override
    public void setClosed(String id, boolean closed) {
        try {
            if (closed) {
                store.save(id + SUFFIX, "{\"listen\":false}");
            } else if (isClosed(id)) {
                store.remove(id + SUFFIX);
            }
        } catch (IOException failed) {
            problems.accept(id + ": " + failed.getMessage());
        }
    }
}
