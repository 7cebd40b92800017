package org.openhab.binding.ledstrip.internal.openhab;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private static final String HOLD = "#wire";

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
        removeHold(strip);
    }

    /** What {@link WireOwners} keeps, by strip. */
    Map<String, String> holds() {
        Map<String, String> holds = new HashMap<>();
        for (String key : storage.getKeys()) {
            if (key.endsWith(HOLD)) {
                load(key).ifPresent(hold -> holds.put(key.replace(HOLD, ""), hold));
            }
        }
        return holds;
    }

    void saveHold(String strip, String hold) {
        storage.put(strip + HOLD, hold);
    }

    void removeHold(String strip) {
        // Even a removal that finds nothing has openHAB write the file.
        load(strip + HOLD).ifPresent(hold -> storage.remove(strip + HOLD));
    }

    List<String> strips() {
        return storage.getKeys().stream()
                .filter(key -> !key.contains(ASIDE))
                .filter(key -> !key.endsWith(Motions.DISABLED))
                .filter(key -> !SavedListen.isKey(key))
                .map(key -> SavedChain.idOf(key.replace(HOLD, "")))
                .toList();
    }
}
