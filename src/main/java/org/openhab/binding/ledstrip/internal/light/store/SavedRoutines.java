package org.openhab.binding.ledstrip.internal.light.store;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Routines;

/** The zones that follow the day, and the timers, within the saved state. A timer runs on while the strip is down. */
@NonNullByDefault
final class SavedRoutines {

    private SavedRoutines() {}

    static void write(Routines routines, JsonObject state, Clocks at) {
        write(state, "adaptive", routines.following(), (held, json) -> {
            json.addProperty("holdsWhite", held.white());
            json.addProperty("holdsBrightness", held.brightness());
        });
        write(state, "timers", routines.timers(), (timer, json) -> {
            json.addProperty("end", at.millisUntil(timer.endNanos()));
            json.addProperty("fade", Duration.ofNanos(timer.fadeNanos()).toMillis());
        });
    }

    private static <T> void write(
            JsonObject state, String name, Map<String, T> byLight, BiConsumer<T, JsonObject> fields) {
        JsonObject all = new JsonObject();
        new TreeMap<>(byLight).forEach((light, value) -> {
            JsonObject json = new JsonObject();
            fields.accept(value, json);
            all.add(light, json);
        });
        if (!byLight.isEmpty()) {
            state.add(name, all);
        }
    }

    static Routines read(SavedFields state, Clocks savedAt, long now) {
        return new Routines(
                read(
                        state,
                        "adaptive",
                        json -> new Routines.Held(json.flag("holdsWhite"), json.flag("holdsBrightness"))),
                read(
                        state,
                        "timers",
                        json -> Routines.Timer.ending(
                                savedAt.nanosAfter(json.number("end")),
                                Duration.ofMillis(json.whole("fade", 0, Integer.MAX_VALUE))
                                        .toNanos(),
                                now)),
                Map.of());
    }

    private static <T> Map<String, T> read(SavedFields state, String name, Function<SavedFields, T> value) {
        if (!state.has(name)) {
            return Map.of();
        }
        SavedFields all = state.object(name);
        return all.names().stream().collect(Collectors.toMap(light -> light, light -> value.apply(all.object(light))));
    }
}
