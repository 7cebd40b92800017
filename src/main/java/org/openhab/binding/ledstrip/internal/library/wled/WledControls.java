package org.openhab.binding.ledstrip.internal.library.wled;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * The controls that one of WLED's effects reads.
 *
 * @param before16 its further sliders and options, each with the values that it starts with; likewise {@code in16}
 */
@NonNullByDefault
record WledControls(Set<Trait> traits, Map<String, List<String>> before16, Map<String, List<String>> in16) {
    private static final Map<String, List<String>> ALL_AT_START = options("c1=128 c2=128 c3=16 o1=0 o2=0 o3=0");
    private static final WledControls UNKNOWN = new WledControls(Set.of(), ALL_AT_START, ALL_AT_START);
    private static final WledTable<WledControls> TABLE = new WledTable<>(
            "controls.txt",
            cells -> new WledControls(
                    words(cells.get(2))
                            .map(trait -> Spelling.choose("trait", trait, Trait.class))
                            .collect(Collectors.toUnmodifiableSet()),
                    options(cells.get(3)),
                    options(cells.get(4))));

    /** As the table's heading explains them. */
    enum Trait {
        MATRIX,
        LATE_MATRIX,
        BACKGROUND,
        SECOND,
        THIRD,
        NO_PALETTE,
        LATE_PALETTE,
        MIXES,
        NO_INTENSITY
    }

    /** Without an effect, or for one that is not in the table, any control may count. */
    static WledControls of(Optional<WledEffect> effect) {
        return effect.flatMap(known -> TABLE.find(known.name())).orElse(UNKNOWN);
    }

    private static Stream<String> words(String cell) {
        return Stream.of(cell.split(" ")).filter(word -> !word.isEmpty());
    }

    private static Map<String, List<String>> options(String cell) {
        return words(cell)
                .collect(Collectors.toUnmodifiableMap(
                        option -> option.substring(0, 2),
                        option -> List.of(option.substring(3).split("/"))));
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    boolean drawsMatrix(WledVersion version) {
        return has(Trait.MATRIX) || (has(Trait.LATE_MATRIX) && !version.isBefore16());
    }

    boolean readsPalette(WledVersion version) {
        return !has(Trait.NO_PALETTE) && !(has(Trait.LATE_PALETTE) && version.isBefore16());
    }

    /** Whether a further slider or option that the effect reads was moved from where it starts. */
    boolean areMoved(WledFields segment, WledVersion version) {
        return (version == WledVersion.V16 || areMoved(segment, before16))
                && (version.isBefore16() || areMoved(segment, in16));
    }

    private static boolean areMoved(WledFields segment, Map<String, List<String>> options) {
        return options.entrySet().stream().anyMatch(option -> {
            String key = option.getKey();
            Optional<String> value = key.startsWith("o")
                    ? segment.flag(key).map(on -> on ? "1" : "0")
                    : segment.whole(key, 0, 255).map(String::valueOf);
            // Sound Reactive calls its sliders c1x to c3x.
            return value.filter(moved -> !option.getValue().contains(moved)).isPresent()
                    || segment.isOtherThan(key + "x", "128", option.getValue().get(0));
        });
    }
}
