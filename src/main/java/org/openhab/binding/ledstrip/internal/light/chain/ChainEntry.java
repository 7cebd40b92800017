package org.openhab.binding.ledstrip.internal.light.chain;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.store.SavedChain;
import org.openhab.binding.ledstrip.internal.light.store.StateStore;
import org.openhab.binding.ledstrip.internal.schedule.Alarm;
import org.openhab.binding.ledstrip.internal.schedule.BackgroundTask;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/** A chain's entry in the store. It is written where nobody waits for it. */
@NonNullByDefault
final class ChainEntry {
    /** Longer than its strips need to save what they took over from an older entry. */
    private static final Duration SAVE_DELAY = Duration.ofSeconds(10);

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final String key;
    private final StateStore store;
    private final Consumer<String> notices;
    private final BackgroundTask saving;
    private final Alarm saveDue;
    private volatile boolean removed;

    ChainEntry(String chain, StateStore store, Scheduler scheduler, Consumer<String> notices) {
        this.key = SavedChain.keyOf(chain);
        this.store = store;
        this.notices = notices;
        saving = new BackgroundTask(scheduler, this::save);
        saveDue = new Alarm(scheduler, saving::request);
    }

    /** The strips that an older entry has as on last. */
    Stream<String> lastLit() {
        return store.load(key).stream().flatMap(entry -> SavedChain.lastLitOf(entry).stream());
    }

    void saveSoon() {
        saveDue.setIn(SAVE_DELAY);
    }

    void saveNow() {
        saving.request();
    }

    void remove() {
        removed = true;
        saveNow();
        await();
    }

    void await() {
        saving.await(PATIENCE);
    }

    private void save() {
        try {
            if (removed) {
                store.remove(key);
            } else if (!store.load(key).equals(Optional.of(SavedChain.write()))) {
                store.save(key, SavedChain.write());
            }
        } catch (IOException failed) {
            notices.accept("The state was not saved. " + failed.getMessage());
        }
    }
}
