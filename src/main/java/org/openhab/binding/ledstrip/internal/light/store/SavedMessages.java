package org.openhab.binding.ledstrip.internal.light.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Messages;
import org.openhab.binding.ledstrip.internal.model.Notice;

/** Values and notifications within the saved state. */
@NonNullByDefault
final class SavedMessages {
    private SavedMessages() {}

    static void write(Messages messages, SavedLight lights, JsonObject into, Clocks at) {
        JsonArray values = new JsonArray();
        new TreeMap<>(messages.set())
                .forEach((light, own) -> own.all().forEach((name, value) -> {
                    JsonObject json = new JsonObject();
                    json.addProperty("light", light);
                    json.addProperty("name", name);
                    json.addProperty("text", value.text());
                    values.add(json);
                }));
        JsonArray notices = new JsonArray();
        pending(messages, at).forEach(notice -> {
            JsonObject json = SavedTimes.write(
                    notice.overlay(), lights.write(notice.overlay().look()), at);
            json.addProperty("start", notice.stays() ? 0 : at.millisUntil(notice.startNanos()));
            notices.add(json);
        });
        if (!values.isEmpty()) {
            into.add("values", values);
        }
        if (!notices.isEmpty()) {
            into.add("notices", notices);
        }
    }

    static Stream<Notice> pending(Messages messages, Clocks at) {
        return messages.notices().stream().filter(notice -> notice.endNanos() > at.nanos());
    }

    static Messages read(SavedFields state, SavedLight lights, Clocks savedAt) {
        Messages messages = Messages.NONE;
        for (SavedFields value : all(state, "values")) {
            messages = messages.withValue(value.text("light"), value.text("name"), value.text("text"), false);
        }
        return messages.withNotices(all(state, "notices").stream()
                .map(json -> new Notice(
                        SavedTimes.readOverlay(json, lights.read(json.object("look")), savedAt),
                        savedAt.nanosAfter(json.number("start"))))
                .toList());
    }

    private static List<SavedFields> all(SavedFields state, String name) {
        return state.has(name) ? state.objects(name) : List.of();
    }
}
