package org.openhab.binding.ledstrip.internal.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * What one of the folders within the user's folder holds.
 *
 * @param folder its name, such as {@code palettes}
 * @param endings in lower case and with their point; other files are passed over
 * @param reader takes the id and the file, and throws {@link InvalidInputException} for a bad one
 */
@NonNullByDefault
public record FileKind<T>(String folder, List<String> endings, BiFunction<String, Path, T> reader, Cost<T> cost) {

    /** About how many bytes of the heap a file takes while it is read, and from then on. */
    public record Cost<T>(ToLongFunction<Path> toRead, ToLongBiFunction<Path, T> toKeep) {
        private static final int BYTES_A_VALUE = 90;
        private static final int MOST_VALUES = 100_000;
        private static final int KEPT_OF_ANY = 2000;
        private static final int KEPT_A_BYTE = 4;
        private static final int MOST_KEPT = 1 << 19;

        /** Of a text that is read whole, and of which a list of numbers is kept. */
        static <T> Cost<T> ofText() {
            return new Cost<>(
                    file -> ofJson(file, MOST_VALUES),
                    (file, value) -> KEPT_OF_ANY
                            + Math.min(MOST_KEPT, KEPT_A_BYTE * file.toFile().length()));
        }

        /** A value takes two characters at least. */
        public static long ofJson(Path file, int mostValues) {
            return BYTES_A_VALUE * Math.min(mostValues, file.toFile().length() / 2);
        }
    }

    public FileKind(String folder, List<String> endings, BiFunction<String, Path, T> reader) {
        this(folder, endings, reader, Cost.ofText());
    }

    /** @throws InvalidInputException if the file is bad, or there is no room to read it */
    T read(String id, Path file, MemoryBudget memory) {
        return memory.whileReading(cost.toRead().applyAsLong(file), Quote.of(file), () -> reader.apply(id, file));
    }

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
