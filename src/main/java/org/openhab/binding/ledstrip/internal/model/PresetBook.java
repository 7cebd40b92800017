package org.openhab.binding.ledstrip.internal.model;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** The presets and playlists of a strip and its segments. A segment also has the strip's, below its own. Immutable. */
@NonNullByDefault
public final class PresetBook implements Presets {
    public static final PresetBook EMPTY = of(Map.of());

    /** By light, and then by the name's key. */
    private final Map<String, Map<String, Recallable>> lights;

    /** For a chain, the books of its strips. They are offered, and never changed or stored through this one. */
    private final Collection<PresetBook> below;

    private PresetBook(Map<String, Map<String, Recallable>> lights, Collection<PresetBook> below) {
        this.lights = lights;
        this.below = below;
    }

    static PresetBook of(Map<String, Map<String, Recallable>> lights) {
        Map<String, Map<String, Recallable>> kept = new HashMap<>(lights);
        kept.values().removeIf(Map::isEmpty);
        return new PresetBook(kept, List.of());
    }

    PresetBook over(Collection<PresetBook> strips) {
        return new PresetBook(lights, strips);
    }

    /** All that this book has for one light, as the strip's of a new book. */
    PresetBook asStrip(String light) {
        Map<String, Recallable> all = new TreeMap<>(own(StripState.STRIP));
        all.putAll(own(light));
        return of(Map.of(StripState.STRIP, all));
    }

    /** The lights that have any of their own, which need not exist now. */
    public Set<String> lights() {
        return new TreeSet<>(lights.keySet());
    }

    /** In the order of their names. */
    public Collection<Recallable> ownOf(String light) {
        return Collections.unmodifiableCollection(own(light).values());
    }

    public Optional<Recallable> own(String light, String name) {
        return Optional.ofNullable(own(light).get(PresetName.key(name)));
    }

    Map<String, Recallable> own(String light) {
        return lights.getOrDefault(light, Map.of());
    }

    /** The names that a light can recall, in order. */
    public List<String> names(String light) {
        Map<String, Recallable> all = new TreeMap<>(asStrip(light).own(StripState.STRIP));
        below.forEach(strip -> strip.own(StripState.STRIP).forEach(all::putIfAbsent));
        return all.values().stream().map(Recallable::name).toList();
    }

    @Override
    public Optional<Recallable> find(String light, String name) {
        String key = PresetName.key(name);
        return Stream.concat(
                        Stream.of(own(light), own(StripState.STRIP)),
                        below.stream().map(strip -> strip.own(StripState.STRIP)))
                .flatMap(entries -> Stream.ofNullable(entries.get(key)))
                .findFirst();
    }

    /** @throws InvalidInputException if the light has the name for a playlist and not a preset, or the other way round */
    public void requireFreeFor(Class<? extends Recallable> kind, String light, String name) {
        Optional<Recallable> there = light.equals(StripState.STRIP) ? find(light, name) : own(light, name);
        there.filter(other -> !kind.isInstance(other)).ifPresent(other -> {
            throw new InvalidInputException(
                    other instanceof Preset
                            ? Message.of("preset-book.preset-already-give", Quote.of(other.name()))
                            : Message.of("preset-book.playlist-already-give", Quote.of(other.name())));
        });
    }

    /** @throws InvalidInputException if there is none; it suggests the nearest */
    public Recallable choose(String light, String typed) {
        return find(light, typed)
                .or(() -> find(light, PresetName.choose(typed, names(light))))
                .orElseThrow();
    }

    /** With these in place of any of the same names. */
    public PresetBook with(String light, Collection<? extends Recallable> added) {
        Map<String, Recallable> next = new TreeMap<>(own(light));
        added.forEach(entry -> next.put(PresetName.key(entry.name()), entry));
        if (next.size() > Limits.PRESETS) {
            throw new InvalidInputException(Message.of("preset-book.light-would-presets", next.size(), Limits.PRESETS));
        }
        return replacing(light, next);
    }

    /** @throws InvalidInputException if the light has none of its own by that name */
    public PresetBook without(String light, String typed) {
        String name = find(light, typed).map(Recallable::name).orElseGet(() -> {
            // Nothing is deleted by a guess, so a near spelling is only suggested.
            throw new InvalidInputException(Message.of(
                    "preset-book.no-preset-delete", Quote.of(typed), Spelling.suggestion(typed, names(light))));
        });
        Map<String, Recallable> next = new TreeMap<>(own(light));
        if (next.remove(PresetName.key(name)) == null) {
            throw new InvalidInputException(Message.of("preset-book.preset-strip-delete", Quote.of(name)));
        }
        return replacing(light, next);
    }

    private PresetBook replacing(String light, Map<String, Recallable> entries) {
        Map<String, Map<String, Recallable>> next = new HashMap<>(lights);
        next.put(light, entries);
        return of(next).over(below);
    }
}
