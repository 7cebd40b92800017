package org.openhab.binding.ledstrip.testing;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.openhab.binding.ledstrip.internal.light.store.StateStore;

/** Saved states in a map, with a count of the writes. */
public final class MemoryStore implements StateStore {
    public final Map<String, String> states = new ConcurrentHashMap<>();
    public final List<String> keptAside = new CopyOnWriteArrayList<>();
    public int saves;
    public boolean full;

    @Override
    public Optional<String> load(String strip) {
        return Optional.ofNullable(states.get(strip));
    }

    @Override
    public void save(String strip, String json) throws IOException {
        if (full) {
            throw new IOException("No space left on device");
        }
        saves++;
        states.put(strip, json);
    }

    @Override
    public String keepAside(String strip) {
        keptAside.add(states.remove(strip));
        return "on the shelf";
    }

    @Override
    public void remove(String strip) {
        states.remove(strip);
    }
}
