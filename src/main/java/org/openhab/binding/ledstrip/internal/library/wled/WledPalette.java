package org.openhab.binding.ledstrip.internal.library.wled;

import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * One of WLED's palettes, and our nearest.
 *
 * @param ours a palette's id, a list of colours, or digits that stand for a segment's three colours
 */
@NonNullByDefault
public record WledPalette(String name, String ours) {
    static final String LIGHT_COLOR = "color";

    private static final WledTable<WledPalette> TABLE =
            new WledTable<>("palettes.txt", cells -> new WledPalette(cells.get(1), cells.get(2)));
    private static final Pattern SEGMENT_COLORS = Pattern.compile("[123]+");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,3}");

    /** By WLED's number or name. */
    static Optional<WledPalette> find(String typed) {
        return TABLE.find(typed);
    }

    /** What to send to the {@code palette} channel for the palette that WLED has under this number or name. */
    public static Optional<String> nearest(String typed) {
        String text = Spelling.tidy(typed);
        return find(text)
                .map(palette -> isSegmentColors(palette.ours) ? LIGHT_COLOR : palette.ours)
                .or(() -> NUMBER.matcher(text).matches() ? fileOf(Integer.parseInt(text)) : Optional.empty());
    }

    /** One that is built into this version. */
    static Optional<WledPalette> of(int number, WledVersion version) {
        if (version == WledVersion.MM && number == 74) {
            return find("Random Cycle");
        }
        return version.isBefore16() && number > 70 ? Optional.empty() : find(String.valueOf(number));
    }

    /** Version 16 gives the numbers above 200 to its add-ons. */
    static Optional<String> fileOf(int number, WledVersion version) {
        return (number > 200 ? version == WledVersion.V16 : version.isBefore16()) ? Optional.empty() : fileOf(number);
    }

    /** The id of a custom palette's file. WLED counts them down from 200, and did from 255 before version 16. */
    static Optional<String> fileOf(int number) {
        if (number > 245 && number <= 255) {
            return Optional.of("palette" + (255 - number));
        }
        return number > 71 && number <= 200 ? Optional.of("palette" + (200 - number)) : Optional.empty();
    }

    static boolean isSegmentColors(String ours) {
        return SEGMENT_COLORS.matcher(ours).matches();
    }
}
