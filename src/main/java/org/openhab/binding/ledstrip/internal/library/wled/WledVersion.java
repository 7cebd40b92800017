package org.openhab.binding.ledstrip.internal.library.wled;

import java.util.Collection;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The WLED that saved a preset, as far as its keys tell. Some numbers mean other things in each. */
@NonNullByDefault
enum WledVersion {
    /** Typed by hand. */
    UNKNOWN,
    /** Also its fork Sound Reactive. */
    V13,
    /** 0.14 or 0.15. They save the same keys, and no number has changed its meaning between them. */
    V14,
    V16,
    MM;

    private static final int FIRST_EFFECT_OF_16 = 187;
    private static final int LAST_EFFECT_OF_MM = 197;
    /** Effects that came with version 16, in numbers that were free before. */
    private static final Set<Integer> REUSED_BY_16 = Set.of(53, 151, 161);

    static WledVersion of(WledFields preset, Collection<WledFields> segments) {
        // MM marks its own effects so, and presets take the effect's name.
        if (preset.text("n").orElse("").contains("☾")) {
            return MM;
        }
        return preset.hasAny("bs")
                ? V16
                : segments.stream()
                        .map(segment -> of(segment.untold()))
                        .max(Comparator.naturalOrder())
                        .orElse(UNKNOWN);
    }

    private static WledVersion of(WledFields segment) {
        if (segment.hasAny("bm")) {
            return V16;
        }
        boolean saved = Stream.of("grp", "spc", "sel").allMatch(segment::hasAny);
        if (segment.hasAny("c1x") || (saved && !segment.hasAny("c1"))) {
            return V13;
        }
        if (segment.whole("m12", 5, 7).isPresent()
                || (saved && segment.whole("fx", FIRST_EFFECT_OF_16, 255).isPresent())) {
            return MM;
        }
        return saved ? V14 : UNKNOWN;
    }

    /** This one's, in a file whose latest version is {@code file}. Only some of MM's presets give it away. */
    WledVersion within(WledVersion file) {
        return this == UNKNOWN || file == MM ? file : this;
    }

    boolean isBefore16() {
        return this != V16 && this != UNKNOWN;
    }

    /** Whether the number has here the meaning that {@code effects.txt} gives it. */
    boolean sharesEffect(int number) {
        return !isBefore16()
                || (number < FIRST_EFFECT_OF_16 && !REUSED_BY_16.contains(number) && (this != MM || number != 114));
    }

    /** Whether we can only guess which effect the number stands for. */
    boolean leavesOpen(int number) {
        return this == UNKNOWN && (number == 77 || (number >= FIRST_EFFECT_OF_16 && number <= LAST_EFFECT_OF_MM));
    }
}
