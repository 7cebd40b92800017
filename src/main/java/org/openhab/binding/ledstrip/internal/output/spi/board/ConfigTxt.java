package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The settings of the firmware's {@code config.txt} that apply to one board. Only the documented form counts, so a line
 * that the firmware might skip never passes for a cure.
 */
@NonNullByDefault
final class ConfigTxt {
    static final ConfigTxt EMPTY = new ConfigTxt(Map.of(), Set.of());

    private static final Pattern NUMBER = Pattern.compile("(?:0[xX](\\p{XDigit}{1,7})|(\\d{1,9}))(?:[\\s#].*)?");

    private final Map<String, String> values;
    private final Set<String> overlays;

    private ConfigTxt(Map<String, String> values, Set<String> overlays) {
        this.values = Map.copyOf(values);
        this.overlays = Set.copyOf(overlays);
    }

    /** @param files the text of a file in the boot folder, by its name */
    static ConfigTxt parse(Function<String, Optional<String>> files, Model model, String serial) {
        Reader reader = new Reader(files, new Sections(model, serial));
        reader.include("config.txt");
        return new ConfigTxt(reader.values, reader.overlays);
    }

    Optional<Integer> number(String name) {
        Matcher number = NUMBER.matcher(values.getOrDefault(name, ""));
        if (!number.matches()) {
            return Optional.empty();
        }
        String hex = number.group(1);
        return Optional.of(hex == null ? Integer.parseInt(number.group(2)) : Integer.parseInt(hex, 16));
    }

    /** A value without spaces, such as a file's name. */
    Optional<String> word(String name) {
        return Optional.ofNullable(values.get(name)).map(value -> value.split("\\s", 2)[0]);
    }

    boolean isOn(String name) {
        return number(name).orElse(0) != 0;
    }

    boolean hasOverlay(String name) {
        return overlays.contains(name);
    }

    /** One pass over the file and those that it includes. */
    private static final class Reader {
        /** The firmware reads no further in a line. */
        private static final int LINE_LENGTH = 98;

        private static final int MAX_FILES = 32;
        private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";
        private static final Pattern SECTION = Pattern.compile("\\[([^\\]]*)].*");
        private static final Pattern INCLUDE = Pattern.compile("include\\s+(\\S+).*");
        private static final Pattern OVERLAY = Pattern.compile("dtoverlay=([\\w-]+).*");
        private static final Pattern SETTING = Pattern.compile("(\\w+)=(.*)");

        private final Map<String, String> values = new HashMap<>();
        private final Set<String> overlays = new HashSet<>();
        private final Set<String> filesBeingRead = new HashSet<>();
        private final Function<String, Optional<String>> files;
        private final Sections sections;
        private int filesRead;

        Reader(Function<String, Optional<String>> files, Sections sections) {
            this.files = files;
            this.sections = sections;
        }

        void include(String name) {
            // The firmware sees the boot partition only, so it cannot follow a name out of it.
            if (filesRead == MAX_FILES || name.contains("..") || !filesBeingRead.add(name)) {
                return;
            }
            filesRead++;
            files.apply(name)
                    .orElse("")
                    .replace(BYTE_ORDER_MARK, "")
                    .lines()
                    .forEach(line -> read(line.substring(0, Math.min(line.length(), LINE_LENGTH))
                            .strip()));
            filesBeingRead.remove(name);
        }

        private void read(String line) {
            Matcher match = SECTION.matcher(line);
            if (match.matches()) {
                sections.enter(match.group(1));
            } else if (!sections.apply()) {
                return;
            } else if (match.usePattern(INCLUDE).matches()) {
                include(match.group(1));
            } else if (match.usePattern(OVERLAY).matches()) {
                overlays.add(match.group(1));
            } else if (match.usePattern(SETTING).matches()) {
                values.put(match.group(1), match.group(2));
            }
        }
    }
}
