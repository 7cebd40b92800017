package org.openhab.binding.ledstrip.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What a chain can recall: its own presets and playlists and, under other names, those of its strips. Immutable.
 *
 * @param own has the playlists and the presets' names under {@link StripState#STRIP}, and each strip's share of those
 *     presets under the strip's id. So it is stored as one file, for all strips or for none.
 * @param strips their books by id, in the chain's order
 */
@NonNullByDefault
public record ChainBook(String chain, PresetBook own, Map<String, PresetBook> strips) {
    private static final String ALL = StripState.STRIP;

    public boolean owns(String name) {
        return own.own(ALL, name).isPresent();
    }

    /** In order. */
    public List<String> names() {
        return own.over(strips.values()).names(ALL);
    }

    /** A preset has the parts of all its strips, each in that strip's numbers. */
    public Optional<Recallable> find(String name) {
        return own.over(strips.values())
                .find(ALL, name)
                .map(found -> found instanceof Preset ? new Preset(found.name(), partsOf(name)) : found);
    }

    private List<Preset.Part> partsOf(String name) {
        return strips.keySet().stream()
                .flatMap(strip -> shareOf(strip, name).stream())
                .flatMap(share -> share instanceof Preset preset ? preset.parts().stream() : Stream.empty())
                .toList();
    }

    /** What the name means on one strip. One that joined after a preset was saved has no share in it. */
    public Optional<Recallable> shareOf(String strip, String name) {
        return owns(name)
                ? own.find(strip, name).filter(found -> !(found instanceof Preset preset && preset.isBlank()))
                : strips.getOrDefault(strip, PresetBook.EMPTY).find(ALL, name);
    }

    public Presets seenBy(String strip) {
        return new Presets() {
            @Override
            public Optional<Recallable> find(String light, String name) {
                return shareOf(strip, name)
                        .or(() -> own.over(strips.values()).find(ALL, name).map(other -> Preset.blank(other.name())));
            }

            @Override
            public Recalls.Entry recalled(String name) {
                return new Recalls.Entry(name, Optional.empty(), Optional.of(new Recalls.Through(chain, owns(name))));
            }

            @Override
            public double brightestInChain(String preset, double now) {
                return partsOf(preset).stream()
                        .filter(part ->
                                part.light().isOn() && !part.leds().runs().isEmpty())
                        .mapToDouble(part -> part.kept().contains(Preset.Kept.BRIGHTNESS)
                                ? now
                                : part.light().color().brightness())
                        .max()
                        .orElse(0);
            }
        };
    }

    /** One strip's shares and the playlists as if they were that strip's own, so that any edit works on them. */
    public PresetBook toEdit(String strip) {
        return own.asStrip(strip).over(strips.values());
    }

    /**
     * The chain's own book again. A strip that is away keeps its share of the presets that remain.
     *
     * @param edited by strip, what became of {@link #toEdit}
     */
    public PresetBook with(Map<String, PresetBook> edited) {
        Map<String, Map<String, Recallable>> next = new HashMap<>();
        Map<String, Recallable> index = new TreeMap<>();
        edited.forEach((strip, book) -> {
            next.put(strip, book.own(ALL));
            book.own(ALL)
                    .forEach((key, entry) -> index.computeIfAbsent(
                            key, unused -> entry instanceof Preset ? Preset.blank(entry.name()) : entry));
        });
        own.lights().forEach(strip -> next.putIfAbsent(strip, own.own(strip)));
        next.replaceAll((strip, entries) -> {
            Map<String, Recallable> shares = new TreeMap<>(entries);
            shares.entrySet()
                    .removeIf(share -> !(share.getValue() instanceof Preset preset
                            && !preset.isBlank()
                            && index.get(share.getKey()) instanceof Preset));
            return shares;
        });
        next.put(ALL, index);
        return PresetBook.of(next);
    }
}
