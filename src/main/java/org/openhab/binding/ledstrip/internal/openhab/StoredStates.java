package org.openhab.binding.ledstrip.internal.openhab;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.routine.Motions;
import org.openhab.binding.ledstrip.internal.light.store.SavedChain;
import org.openhab.binding.ledstrip.internal.light.store.SavedListen;
import org.openhab.binding.ledstrip.internal.light.store.StateStore;
import org.openhab.core.storage.Storage;
import org.openhab.core.storage.StorageService;

/** Saved states in openHAB's storage, as JSON strings by thing UID, so that the file names none of our classes. */
@NonNullByDefault
final class StoredStates implements StateStore {
    static final String NAME = "org.openhab.binding.ledstrip";

    private static final String ASIDE = "#unreadable-";

    private final Storage<String> storage;

    StoredStates(StorageService service) {
        storage = service.getStorage(NAME);
    }

    @Override
    public Optional<String> load(String strip) {
        return Optional.ofNullable(storage.get(strip));
    }

    @Override
    public void save(String strip, String json) {
        storage.put(strip, json);
    }

    @Override
    public String keepAside(String strip) {
        int copy = 1;
        while (load(strip + ASIDE + copy).isPresent()) {
            copy++;
        }
        String key = strip + ASIDE + copy;
        load(strip).ifPresent(json -> storage.put(key, json));
        storage.remove(strip);
        return "under the key " + key + " in jsondb/" + NAME + ".json";
    }

    @Override
    public void remove(String strip) {
        storage.remove(strip);
    }

    List<String> strips() {
        return storage.getKeys().stream()
                .filter(key -> !key.contains(ASIDE))
                .filter(key -> !key.endsWith(Motions.DISABLED))
                .filter(key -> !SavedListen.isKey(key))
                .map(SavedChain::idOf)
                .toList();
    }
}
