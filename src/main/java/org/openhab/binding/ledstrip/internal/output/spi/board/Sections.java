package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The {@code [pi4]}-style filters in force in {@code config.txt}. One of a kind replaces the last; kinds add up. */
@NonNullByDefault
final class Sections {
    private static final Pattern MODEL = Pattern.compile("(pi|cm)\\d.*");
    private static final Pattern BOARD_TYPE = Pattern.compile("board-type=(0x\\p{XDigit}{1,2}|[1-9]\\d{0,2})");
    private static final Pattern SERIAL = Pattern.compile("0x(\\p{XDigit}{8,16})");

    private final Set<Kind> unmet = new HashSet<>();
    private final Model model;
    private final String serial;

    private enum Kind {
        MODEL,
        SERIAL,
        /** {@code [none]}, and what only the firmware can see, such as a monitor or a GPIO's level at boot. */
        OTHER
    }

    Sections(Model model, String serial) {
        this.model = model;
        this.serial = serial;
    }

    /** @param typed what stands between the brackets */
    void enter(String typed) {
        String filter = typed.toLowerCase(Locale.ROOT);
        Matcher match = MODEL.matcher(filter);
        if ("all".equals(filter)) {
            unmet.clear();
        } else if (match.matches()) {
            set(Kind.MODEL, model.filters().contains(filter));
        } else if (match.usePattern(BOARD_TYPE).matches()) {
            set(Kind.MODEL, Integer.decode(match.group(1)) == model.type());
        } else if (match.usePattern(SERIAL).matches()) {
            set(Kind.SERIAL, serial.endsWith(match.group(1)));
        } else {
            set(Kind.OTHER, false);
        }
    }

    /** Whether the lines that follow apply to this board. */
    boolean apply() {
        return unmet.isEmpty();
    }

    private void set(Kind kind, boolean isMet) {
        if (isMet) {
            unmet.remove(kind);
        } else {
            unmet.add(kind);
        }
    }
}
