package org.openhab.binding.ledstrip.internal.light.store;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Adjustment;
import org.openhab.binding.ledstrip.internal.model.Playing;
import org.openhab.binding.ledstrip.internal.model.PresetName;
import org.openhab.binding.ledstrip.internal.model.Recalls;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/** What the {@code preset} channels read, within the saved state. A playlist stands still while the strip is down. */
@NonNullByDefault
final class SavedRecalls {
    private SavedRecalls() {}

    static void write(Recalls recalls, JsonObject state, Clocks at) {
        JsonObject all = new JsonObject();
        new TreeMap<>(recalls.byLight()).forEach((light, recall) -> {
            JsonObject json = new JsonObject();
            json.addProperty("name", recall.name());
            recall.playing().ifPresent(playing -> write(playing, json, at));
            recall.through().ifPresent(through -> {
                json.addProperty("chain", through.chain());
                json.addProperty("chainOwnsIt", through.ownsIt());
            });
            all.add(light, json);
        });
        if (all.size() > 0) {
            state.add("presets", all);
        }
    }

    private static void write(Playing playing, JsonObject json, Clocks at) {
        json.addProperty("seed", playing.seed());
        json.addProperty("turn", playing.turn());
        json.addProperty("left", Duration.ofNanos(playing.leftAt(at.nanos())).toMillis());
        playing.pausedBy().ifPresent(light -> json.addProperty("pausedBy", light));
        JsonObject levels = new JsonObject();
        new TreeMap<>(playing.levels()).forEach(levels::addProperty);
        json.add("levels", levels);
    }

    static Recalls read(SavedFields state, Clocks now) {
        if (!state.has("presets")) {
            return Recalls.NONE;
        }
        SavedFields all = state.object("presets");
        return new Recalls(all.names().stream().collect(Collectors.toMap(light -> light, light -> {
            SavedFields json = all.object(light);
            return new Recalls.Entry(
                    PresetName.checked(json.text("name")),
                    json.has("turn") ? Optional.of(playing(json, now)) : Optional.empty(),
                    json.has("chain")
                            ? Optional.of(new Recalls.Through(json.text("chain"), json.flag("chainOwnsIt")))
                            : Optional.empty());
        })));
    }

    private static Playing playing(SavedFields json, Clocks now) {
        long left = Duration.ofMillis(json.whole("left", 0, Integer.MAX_VALUE)).toNanos();
        SavedFields levels = json.object("levels");
        boolean paused = json.has("pausedBy");
        return new Playing(
                json.whole("seed", Integer.MIN_VALUE, Integer.MAX_VALUE),
                (long) Numbers.decimal("turn", json.text("turn"), 0, 1e15),
                paused ? left : now.nanos() + left,
                paused ? Optional.of(json.text("pausedBy")) : Optional.empty(),
                levels.names().stream()
                        .collect(Collectors.toMap(
                                light -> light,
                                light -> Adjustment.to(levels.number(light)).points())));
    }
}
