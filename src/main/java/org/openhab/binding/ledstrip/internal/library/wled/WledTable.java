package org.openhab.binding.ledstrip.internal.library.wled;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** One of the tables of WLED's numbers and names, whose lines are {@code number | name | ...}. */
@NonNullByDefault
final class WledTable<T> {
    private final Map<String, T> rows = new HashMap<>();

    WledTable(String resource, Function<List<String>, T> reader) {
        try (InputStream in = Objects.requireNonNull(WledTable.class.getResourceAsStream(resource), resource)) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line ->
                            Stream.of(line.split("\\|", -1)).map(String::strip).toList())
                    .forEach(cells -> {
                        T row = reader.apply(cells);
                        rows.put(Spelling.key(cells.get(0)), row);
                        rows.put(Spelling.key(cells.get(1)), row);
                    });
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The row with this number or name. WLED puts a star before some names. */
    Optional<T> find(String typed) {
        String text = Spelling.tidy(typed);
        return text.startsWith("-")
                ? Optional.empty()
                : Optional.ofNullable(rows.get(Spelling.key(text.replace("*", ""))));
    }
}
