package org.openhab.binding.ledstrip.internal.model;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** The history of each value of a strip and its segments. One outlasts a time when its value is unknown. */
@NonNullByDefault
public record Histories(Map<Key, History> all) {
    public static final Histories NONE = new Histories(Map.of());

    /** A value of a light, in any letter case. */
    public record Key(String light, String name) {
        public Key {
            name = name.toLowerCase(Locale.ROOT);
        }
    }

    Histories with(String light, String name, double number, long epochMillis) {
        Key key = new Key(light, name);
        Map<Key, History> next = new HashMap<>(all);
        next.put(key, all.getOrDefault(key, History.NONE).with(number, epochMillis));
        next.remove(key, History.NONE);
        if (next.size() > Limits.VALUES) {
            next.values().removeIf(history -> Float.isNaN(history.latest()));
        }
        return new Histories(Map.copyOf(next));
    }

    History of(String light, String name) {
        return all.getOrDefault(new Key(light, name), History.NONE);
    }

    Histories without(Predicate<String> isGone) {
        Map<Key, History> kept = new HashMap<>(all);
        kept.keySet().removeIf(key -> isGone.test(key.light()));
        return new Histories(Map.copyOf(kept));
    }

    /** How many steps they have between them. */
    public int steps() {
        return all.values().stream().mapToInt(History::size).sum();
    }
}
