package org.openhab.binding.ledstrip.internal.library.chip;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.JsonText;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.binding.ledstrip.internal.text.Warnings;

/** The chips that can be chosen: the built-in ones, and users' own. Immutable. */
@NonNullByDefault
public final class ChipCatalog {
    private static final List<String> BUILT_IN_IDS = List.of(
            "sk6813",
            "sk6813-05",
            "sk6812-side",
            "sk6812-mini",
            "sk6805-mini",
            "sk6812-ec20",
            "sk6805-ec20",
            "sk6812",
            "sk6812-rgbw",
            "ws2811",
            "ws2812b",
            "ws2812b-v5",
            "ws2812c",
            "ws2813",
            "ws2813b-v5",
            "ws2813-rgbw",
            "ws2814",
            "ws2814a",
            "ws2805",
            "fw1906",
            "ws2811-cct",
            "ws2811-white",
            "sk6812-wwa",
            "ws2815",
            "ws2815b",
            "ws2818",
            "ws2818b",
            "sm16703",
            "ucs1903",
            "gs8208",
            "apa102",
            "sk9822",
            "hd107s",
            "ws2801");
    private static final ChipCatalog BUILT_IN =
            new ChipCatalog(BUILT_IN_IDS.stream().map(ChipCatalog::resource).toList(), List.of());
    private static final int MAX_FILES = 256;

    private final List<Chip> chips;
    private final List<Message> problems;

    private ChipCatalog(Collection<Chip> chips, List<Message> problems) {
        this.chips = List.copyOf(chips);
        this.problems = List.copyOf(problems);
    }

    public static ChipCatalog builtIn() {
        return BUILT_IN;
    }

    /**
     * The built-in chips and those of the folder's {@code .json} files; a missing folder has none. A file replaces the
     * built-in chip with its id, so a release that adds a chip never changes a strip that works.
     */
    public static ChipCatalog withUserChips(Path folder) {
        Map<String, Chip> chips = new LinkedHashMap<>();
        BUILT_IN.chips.forEach(chip -> chips.put(Spelling.key(chip.id()), chip));
        Map<String, Path> owners = new HashMap<>();
        List<Message> problems = new ArrayList<>();
        for (Path file : chipFiles(folder, problems)) {
            try {
                Chip chip = ChipFile.read(file.toString(), JsonText.read(file));
                Path owner = owners.putIfAbsent(Spelling.key(chip.id()), file);
                if (owner == null) {
                    chips.put(Spelling.key(chip.id()), chip);
                } else {
                    problems.add(Message.of(
                            "chip-catalog.id-too-change",
                            Quote.plain(file.toString()),
                            chip.id(),
                            Quote.plain(String.valueOf(owner.getFileName()))));
                }
            } catch (InvalidInputException fault) {
                problems.add(fault.reason());
            }
        }
        return new ChipCatalog(chips.values(), problems);
    }

    private static List<Path> chipFiles(Path folder, List<Message> problems) {
        if (Files.notExists(folder)) {
            return List.of();
        }
        String name = Quote.plain(folder.toString());
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(ChipCatalog::isChipFile)
                    .limit(MAX_FILES + 1)
                    .sorted()
                    .toList();
            if (files.size() <= MAX_FILES) {
                return files;
            }
            problems.add(Message.of("chip-catalog.more-than-chip", name, MAX_FILES));
        } catch (IOException | UncheckedIOException failure) {
            problems.add(Message.of("chip-catalog.cannot-listed-check", name));
        }
        return List.of();
    }

    /** Editors and macOS leave hidden files beside the real ones, and Notepad adds ".txt". */
    private static boolean isChipFile(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return !name.startsWith(".") && (name.endsWith(".json") || name.endsWith(".json.txt"));
    }

    private static Chip resource(String id) {
        String name = id + ".json";
        try (InputStream in = Objects.requireNonNull(ChipCatalog.class.getResourceAsStream(name), name)) {
            return ChipFile.read(name, JsonText.parse(name, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** @throws InvalidInputException if there is no such chip; it suggests the nearest, and names a bad chip file */
    public Chip get(String typed) {
        List<String> ids = chips.stream().map(Chip::id).toList();
        try {
            return chips.get(ids.indexOf(Spelling.choose(Message.of("word.chip"), typed, ids)));
        } catch (InvalidInputException unknown) {
            if (problems.isEmpty()) {
                throw unknown;
            }
            Message likeliest = problems.stream()
                    .filter(problem -> Spelling.key(problem.toString()).contains(Spelling.key(typed)))
                    .findFirst()
                    .orElse(problems.get(0));
            throw new InvalidInputException(
                    Message.of("chip-catalog.chip-file-did", Message.in(unknown), likeliest), unknown);
        }
    }

    /** Whether a strip that runs with this chip should start again. A file that has turned bad changes nothing. */
    public boolean hasNewer(Chip running) {
        return chips.stream()
                .filter(chip -> Spelling.key(chip.id()).equals(Spelling.key(running.id())))
                .anyMatch(chip -> !chip.equals(running) && (problems.isEmpty() || !BUILT_IN.chips.contains(chip)));
    }

    public List<Chip> all() {
        return chips;
    }

    /** Each file that did not load, with its fault and the cure. */
    public List<String> problems() {
        return Warnings.of(problems);
    }
}
