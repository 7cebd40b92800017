package org.openhab.binding.ledstrip.internal.input.sound;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.openhab.binding.ledstrip.internal.config.SoundParameters;
import org.openhab.binding.ledstrip.internal.light.store.SavedListen;
import org.openhab.binding.ledstrip.internal.light.store.StateStore;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;

/** A sound on real threads, and all that it has told its owner. */
final class Owned implements SoundInput.Owner, AutoCloseable {
    final Map<String, Integer> readings = new ConcurrentHashMap<>();
    final SoundInput input;

    private final ThreadScheduler scheduler = new ThreadScheduler();
    private final Sounds sounds =
            new Sounds(scheduler, new SavedListen(StateStore.NONE, problem -> {}), MemoryBudget.ofHeap());
    private volatile String status = "";

    Owned(String... parameters) {
        Map<String, String> typed = new HashMap<>();
        Stream.of(parameters).forEach(pair -> typed.put(pair.split("=")[0], pair.split("=")[1]));
        input = sounds.input("music");
        input.start(SoundParameters.parse(typed), this);
    }

    static void soon(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(30))
                .pollInterval(Duration.ofMillis(10))
                .until(condition);
    }

    /** @param pattern for ONLINE or OFFLINE, a space and the message */
    Owned awaitStatus(String pattern) {
        await().atMost(Duration.ofSeconds(30)).until(() -> status, told -> told.matches(pattern));
        return this;
    }

    @Override
    public void reading(String channel, int value, boolean isSwitch) {
        readings.put(channel, value);
    }

    @Override
    public void status(SoundStatus next) {
        status = next.known() ? (next.fault().isPresent() ? "OFFLINE " : "ONLINE ") + next.message() : "";
    }

    @Override
    public String keepDelay(int millis) {
        return "";
    }

    @Override
    public void close() {
        sounds.close();
        scheduler.close();
    }
}
