package org.openhab.binding.ledstrip.internal.library;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * The folder of the user's own files: {@code $OPENHAB_CONF/ledstrip}, or {@code --conf}. It need not exist. Nothing
 * outside it is read through it, whether by {@code ..}, a full path or a link.
 */
@NonNullByDefault
public final class UserFolder {
    /** For {@code serve} without {@code --conf}. */
    public static final UserFolder NONE = new UserFolder(null);

    private final @Nullable Path root;

    private UserFolder(@Nullable Path root) {
        this.root = root;
    }

    public static UserFolder at(Path root) {
        return new UserFolder(root.toAbsolutePath().normalize());
    }

    /** A message for someone at another computer, to whom the place of the folder on this one means nothing. */
    public String withoutPlace(String message) {
        Path top = root;
        return top == null ? message : message.replace(top.toString(), String.valueOf(top.getFileName()));
    }

    /** A folder within, such as {@code palettes}; none if there is no user's folder. */
    public Optional<Path> folder(String name) {
        return Optional.ofNullable(root).map(path -> path.resolve(name));
    }

    /**
     * The file that a user names, such as {@code wled/presets.json}. Letter case does not count.
     *
     * @throws InvalidInputException if there is none, or the name leads out of the folder
     */
    public Path file(String typed) {
        Path top = root;
        if (top == null) {
            throw new InvalidInputException(Message.of("user-folder.no-folder-read", Quote.of(typed)));
        }
        Path named = pathOf(top, typed);
        if (!named.startsWith(top) || named.equals(top)) {
            throw new InvalidInputException(Message.of("user-folder.not-file-put", Quote.of(typed), Quote.of(top)));
        }
        Path found = top;
        for (Path step : top.relativize(named)) {
            found = requireInside(entry(found, step.toString()));
        }
        return found;
    }

    private static Path pathOf(Path top, String typed) {
        try {
            return top.resolve(typed.strip().replace('\\', '/')).normalize();
        } catch (InvalidPathException impossible) {
            throw new InvalidInputException(Message.of("user-folder.cannot-file-name", Quote.of(typed)), impossible);
        }
    }

    private static Path entry(Path folder, String name) {
        if (Files.exists(folder.resolve(name))) {
            return folder.resolve(name);
        }
        if (Files.notExists(folder)) {
            throw new InvalidInputException(
                    Message.of("user-folder.folder-does-not", Quote.of(folder), Quote.of(name)));
        }
        List<String> names;
        try (Stream<Path> entries = Files.list(folder)) {
            names = entries.limit(Limits.FOLDER_FILES)
                    .map(entry -> String.valueOf(entry.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unlisted) {
            throw new InvalidInputException(
                    Message.of("user-folder.cannot-listed-check", Quote.of(folder), Quote.of(name)), unlisted);
        }
        return names.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(folder::resolve)
                .orElseThrow(() -> new InvalidInputException(Message.of(
                        "user-folder.no-put-file",
                        Quote.of(name),
                        Quote.of(folder),
                        Spelling.suggestion(name, names))));
    }

    /** @throws InvalidInputException if the entry is a link that leads nowhere, or out of the folder */
    Path requireInside(Path entry) {
        try {
            if (entry.toRealPath().startsWith(Objects.requireNonNull(root).toRealPath())) {
                return entry;
            }
        } catch (IOException gone) {
            throw new InvalidInputException(Message.of("user-folder.cannot-opened-if", Quote.of(entry)), gone);
        }
        throw new InvalidInputException(Message.of("user-folder.link-leads-out", Quote.of(entry), Quote.of(root)));
    }
}
