package org.openhab.binding.ledstrip.internal.library.wled;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * One of WLED's effects, and our nearest.
 *
 * @param ours an effect's id, or one of the three constants
 * @param colors what it paints with while WLED's palette is Default, as {@link WledPalette#ours}
 */
@NonNullByDefault
public record WledEffect(String name, String ours, String colors, Set<Trait> traits) {
    static final String PLAIN = "none";
    static final String BAR = "progress";
    static final String NOTHING_LIKE_IT = "-";

    private static final WledTable<WledEffect> TABLE = new WledTable<>("effects.txt", WledEffect::of);
    private static final WledTable<WledEffect> OTHERS = new WledTable<>("other-effects.txt", WledEffect::of);

    /** As the table's heading explains them. */
    enum Trait {
        BACKGROUND,
        NO_SPEED,
        SOUND
    }

    private static WledEffect of(List<String> cells) {
        return new WledEffect(
                cells.get(1),
                cells.get(2),
                cells.get(3),
                Stream.of(cells.get(4).split(" "))
                        .filter(trait -> !trait.isEmpty())
                        .map(trait -> Spelling.choose("trait", trait, Trait.class))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** One that we do not know has only its number for a name. */
    static WledEffect of(int number, WledVersion version) {
        return OTHERS.find(version + " " + number)
                .or(() -> version.sharesEffect(number) ? find(String.valueOf(number)) : Optional.empty())
                .orElseGet(() -> new WledEffect("number " + number, NOTHING_LIKE_IT, "1", Set.of()));
    }

    /** By WLED's number or name. */
    static Optional<WledEffect> find(String typed) {
        return TABLE.find(typed);
    }

    /**
     * The id of our nearest to the effect that WLED has under this number or name.
     *
     * @throws InvalidInputException if WLED has it, and we have no effect like it
     */
    public static Optional<String> nearest(String typed) {
        return find(typed).map(effect -> {
            if (effect.ours.equals(BAR) || effect.ours.equals(NOTHING_LIKE_IT)) {
                throw new InvalidInputException(
                        "There is no effect like WLED's " + Quote.of(effect.name) + ". " + effect.instead());
            }
            return effect.ours;
        });
    }

    /** Whether our light shows its colour for it. */
    boolean isPlain() {
        return !name.equals(WledText.EFFECT) && (ours.equals(PLAIN) || ours.equals(NOTHING_LIKE_IT));
    }

    String instead() {
        if (ours.equals(BAR)) {
            return "Use the progress channel.";
        }
        return name.equals("Sunrise") ? "Use the sunrise action." : "Choose another.";
    }
}
