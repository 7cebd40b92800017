package org.openhab.binding.ledstrip.internal.text;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Matches names as people type them, and suggests the nearest one when none matches. */
@NonNullByDefault
public final class Spelling {
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s_\\p{Pd}]");
    private static final int MAX_COMPARED = 64;
    private static final int MAX_LISTED = 100;

    private Spelling() {}

    /** The text without what copying and pasting adds: outer, odd and invisible spaces, and wide letters. */
    public static String tidy(String text) {
        // ASCII has none of these but outer spaces, and every command comes through here.
        if (text.length() == text.getBytes(StandardCharsets.UTF_8).length) {
            return text.strip();
        }
        return INVISIBLE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("")
                .strip();
    }

    /** What is left of a name when letter case, spaces, hyphens and underscores do not count. */
    public static String key(String name) {
        return SEPARATORS.matcher(tidy(name)).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** The one of {@code names} that {@code typed} spells. */
    public static Optional<String> find(String typed, Collection<String> names) {
        if (names.contains(typed)) {
            return Optional.of(typed);
        }
        String key = key(typed);
        return names.stream().filter(name -> key(name).equals(key)).findFirst();
    }

    /**
     * The one of {@code names} that {@code typed} spells.
     *
     * @param kind what the names are: a parameter's id, or a {@link Message} such as "chip"
     * @throws InvalidInputException if there is none; it suggests the nearest and lists the choices
     */
    public static String choose(Object kind, String typed, Collection<String> names) {
        return find(typed, names)
                .orElseThrow(() -> new InvalidInputException(Message.of(
                        "spelling.unknown", kind, Quote.of(typed), suggestion(typed, names), choices(names))));
    }

    /** The constant that {@code typed} spells, or a refusal as from {@link #choose}. */
    public static <E extends Enum<E>> E choose(Object kind, String typed, Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> ids = constants.stream().map(Spelling::id).toList();
        return constants.get(ids.indexOf(choose(kind, typed, ids)));
    }

    /** The entries under the names that their keys spell. An unknown key is refused, and so are two for one name. */
    public static <V> Map<String, V> byKnownName(
            Object kind, Map<String, ? extends V> typed, Collection<String> names) {
        Map<String, V> known = new LinkedHashMap<>();
        typed.forEach((key, value) -> {
            String name = choose(kind, key, names);
            if (known.containsKey(name)) {
                throw new InvalidInputException(Message.of("spelling.given-twice-different", kind, name));
            }
            known.put(name, value);
        });
        return known;
    }

    /** A constant's name in lower case with hyphens. */
    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** An id as a name for the UI: {@code power-price} becomes "Power Price". */
    public static String label(String id) {
        return Pattern.compile("(?<![^ ])\\p{L}")
                .matcher(id.replace('-', ' ').replace('_', ' '))
                .replaceAll(first -> first.group().toUpperCase(Locale.ROOT));
    }

    /** " Did you mean 'x'?", or nothing if no name is near. A name that only lacks its ending comes first. */
    public static Message suggestion(String typed, Collection<String> names) {
        String key = key(typed);
        if (key.isEmpty() || key.length() > MAX_COMPARED) {
            return Message.NONE;
        }
        return names.stream()
                .filter(name -> isNear(key, key(name)))
                .min(Comparator.comparing((String name) -> !key(name).startsWith(key))
                        .thenComparingInt(name -> edits(key, key(name))))
                .map(name -> Message.of("spelling.did-you-mean", Quote.of(name)))
                .orElse(Message.NONE);
    }

    private static boolean isNear(String typed, String name) {
        return edits(typed, name) <= Math.max(1, (typed.length() + 1) / 3)
                || (typed.length() >= 3 && name.contains(typed));
    }

    private static Message choices(Collection<String> names) {
        return names.isEmpty() || names.size() > MAX_LISTED
                ? Message.NONE
                : Message.of("spelling.use-one", Quote.plain(String.join(", ", names)));
    }

    /** How many letters must be added, dropped, changed or swapped with a neighbour. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
