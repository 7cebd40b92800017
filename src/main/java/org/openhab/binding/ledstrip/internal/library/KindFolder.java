package org.openhab.binding.ledstrip.internal.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/** Where the files of one kind are kept, for whoever lists or adds them. */
@NonNullByDefault
public final class KindFolder {
    /** What any file system takes, with no way out of the folder. */
    private static final Pattern PLAIN_NAME = Pattern.compile("[^.\\s][^/\\\\:*?\"<>|\\p{C}]*");

    private final UserFolder user;
    private final FileKind<?> kind;

    public KindFolder(UserFolder user, FileKind<?> kind) {
        this.user = user;
        this.kind = kind;
    }

    public String folder() {
        return kind.folder();
    }

    /** In the order of their names. */
    public List<Path> files() throws IOException {
        Path folder = user.folder(kind.folder()).filter(Files::exists).orElse(null);
        if (folder == null) {
            return List.of();
        }
        try (Stream<Path> all = Files.list(user.requireInside(folder))) {
            return all.filter(file -> kind.idOf(file).isPresent())
                    .limit(Limits.FOLDER_FILES)
                    .sorted()
                    .toList();
        }
    }

    /** @throws InvalidInputException if no file of this kind can have the name */
    public String idOf(String name) {
        Optional<String> id = Optional.of(name)
                .filter(typed -> PLAIN_NAME.matcher(typed).matches())
                .flatMap(typed -> kind.idOf(pathOf(typed)))
                .filter(found -> !found.isEmpty() && found.length() <= Limits.NAME_LENGTH);
        return id.orElseThrow(() -> new InvalidInputException(Message.of(
                "kind-folder.file-cannot-named",
                kind.folder(),
                Quote.of(name),
                Limits.NAME_LENGTH,
                kind.endings().get(0))));
    }

    /** Of one of its {@link #files}. */
    public String idOf(Path file) {
        return kind.idOf(file).orElseThrow();
    }

    private static Path pathOf(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException impossible) {
            throw new InvalidInputException(Message.of("kind-folder.cannot-file-name", Quote.of(name)), impossible);
        }
    }

    /** The file that has the id of this name, however it is spelled. */
    public Optional<Path> find(String name) throws IOException {
        String key = Spelling.key(idOf(name));
        return files().stream()
                .filter(file -> Spelling.key(kind.idOf(file).orElseThrow()).equals(key))
                .findFirst();
    }

    /**
     * Where a new file of this name goes.
     *
     * @throws InvalidInputException if there is no user's folder, or if one more would keep all from being read
     */
    public Path placeFor(String name) throws IOException {
        idOf(name);
        if (files().size() >= Limits.FOLDER_FILES && find(name).isEmpty()) {
            throw new InvalidInputException(
                    Message.of("kind-folder.folder-limit-files", kind.folder(), Limits.FOLDER_FILES));
        }
        return user.folder(kind.folder())
                .orElseThrow(() -> new InvalidInputException(Message.of("kind-folder.no-folder-save")))
                .resolve(name);
    }

    /** An empty file away from the folder, for what is to be saved under this name. The caller deletes it. */
    public Path newTrial(String name) throws IOException {
        idOf(name);
        return Files.createTempFile("ledstrip-", name.substring(name.lastIndexOf('.')));
    }

    /**
     * Reads a file as one of this name would be read.
     *
     * @throws InvalidInputException with the file's fault, or if the heap has no room for it
     */
    public void check(String name, Path trial, MemoryBudget memory) {
        try {
            Objects.requireNonNull(kind.read(idOf(name), trial, memory));
        } catch (InvalidInputException bad) {
            throw new InvalidInputException(bad.reason().replacing(trial.toString(), Quote.plain(name)), bad);
        }
    }
}
