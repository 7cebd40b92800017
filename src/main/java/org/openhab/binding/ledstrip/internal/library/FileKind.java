package org.openhab.binding.ledstrip.internal.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * What one of the folders within the user's folder holds.
 *
 * @param folder its name, such as {@code palettes}
 * @param endings in lower case and with their point; other files are passed over
 * @param reader takes the id and the file, and throws {@link InvalidInputException} for a bad one
 */
@NonNullByDefault
public record FileKind<T>(String folder, List<String> endings, BiFunction<String, Path, T> reader) {
    /** The file's name in lower case and without its ending. Editors and macOS leave hidden files, which have none. */
    Optional<String> idOf(Path file) {
        return idOf(String.valueOf(file.getFileName()));
    }

    Optional<String> idOf(String fileName) {
        String name = Spelling.tidy(fileName).toLowerCase(Locale.ROOT);
        return endings.stream()
                .filter(ending -> name.endsWith(ending) && !name.startsWith("."))
                .findFirst()
                .map(ending ->
                        name.substring(0, name.length() - ending.length()).strip());
    }
}
