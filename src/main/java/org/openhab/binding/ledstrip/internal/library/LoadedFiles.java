package org.openhab.binding.ledstrip.internal.library;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;

/**
 * The files of one kind, by id. Only those that changed are read again, and one that turns bad keeps what it last
 * held, so that a slip in an editor stops nothing that is running.
 */
@NonNullByDefault
public final class LoadedFiles<T> {
    private final UserFolder user;
    private final FileKind<T> kind;
    private final Consumer<String> problems;
    private final MemoryBudget memory;
    private Map<Path, Entry<T>> entries = Map.of();
    private Set<Message> told = Set.of();
    private volatile Contents<T> contents = new Contents<>(Map.of(), Map.of());

    /**
     * What the folder held at one moment.
     *
     * @param faults by id, why a file did not load
     */
    public record Contents<T>(Map<String, T> byId, Map<String, Message> faults) {}

    /** @param waitsFor the bytes of heap that it lacked; it is read again once they are free */
    private record Entry<T>(FileStamp stamp, Optional<T> value, Optional<Message> fault, OptionalLong waitsFor) {}

    /** @param problems told once of each bad file */
    public LoadedFiles(UserFolder user, FileKind<T> kind, Consumer<String> problems) {
        this(user, kind, problems, MemoryBudget.ofHeap());
    }

    /** For files that share the heap with running strips. */
    LoadedFiles(UserFolder user, FileKind<T> kind, Consumer<String> problems, MemoryBudget memory) {
        this.memory = memory;
        this.user = user;
        this.kind = kind;
        this.problems = problems;
    }

    /** Never waits for the disk. */
    public Contents<T> contents() {
        return contents;
    }

    /** Looks at the disk, and says whether the contents changed. */
    public synchronized boolean refresh() {
        Set<Message> faults = new LinkedHashSet<>();
        Contents<T> before = contents;
        try {
            contents = load(list(), faults);
        } catch (InvalidInputException unlisted) {
            faults.add(unlisted.reason());
        }
        faults.stream()
                .filter(fault -> !told.contains(fault))
                .map(Message::toString)
                .forEach(problems);
        told = faults;
        return !contents.equals(before);
    }

    private List<Path> list() {
        Path folder = user.folder(kind.folder()).orElse(null);
        if (folder == null || Files.notExists(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.list(user.requireInside(folder))) {
            List<Path> files = all.filter(file -> kind.idOf(file).isPresent())
                    .limit(Limits.FOLDER_FILES + 1L)
                    .sorted()
                    .toList();
            if (files.size() > Limits.FOLDER_FILES) {
                throw new InvalidInputException(
                        Message.of("loaded-files.more-than-files", Quote.of(folder), Limits.FOLDER_FILES));
            }
            return files;
        } catch (IOException | UncheckedIOException failure) {
            throw new InvalidInputException(Message.of("loaded-files.cannot-listed-check", Quote.of(folder)), failure);
        }
    }

    private Contents<T> load(List<Path> files, Set<Message> faults) {
        Map<Path, Entry<T>> next = new HashMap<>();
        Map<String, Path> owners = new HashMap<>();
        Map<String, T> byId = new TreeMap<>();
        Map<String, Message> faultsById = new TreeMap<>();
        for (Path file : files) {
            String id = kind.idOf(file).orElseThrow();
            Path owner = owners.putIfAbsent(Spelling.key(id), file);
            if (owner != null) {
                faults.add(Message.of("loaded-files.left-out-same", Quote.of(file), Quote.of(owner.getFileName())));
                continue;
            }
            Entry<T> entry = entry(id, file);
            next.put(file, entry);
            entry.value().ifPresent(value -> byId.put(id, value));
            entry.fault().ifPresent(fault -> faultsById.put(id, fault));
        }
        entries.keySet().stream().filter(file -> !next.containsKey(file)).forEach(gone -> memory.hold(gone, 0));
        entries = next;
        faults.addAll(faultsById.values());
        return new Contents<>(Collections.unmodifiableMap(byId), Collections.unmodifiableMap(faultsById));
    }

    private Entry<T> entry(String id, Path file) {
        // Taken before the file is read, so that a change during the reading shows next time.
        FileStamp stamp = FileStamp.of(file);
        Entry<T> known = entries.get(file);
        if (known != null
                && known.stamp().equals(stamp)
                && known.waitsFor().stream().noneMatch(memory::hasRoomFor)) {
            return known;
        }
        long needed = 0;
        try {
            needed = kind.cost().toRead().applyAsLong(user.requireInside(file));
            T value = kind.read(id, file, memory);
            needed = Math.max(needed, kind.cost().toKeep().applyAsLong(file, value));
            memory.take(file, kind.cost().toKeep().applyAsLong(file, value), Quote.of(file));
            return new Entry<>(stamp, Optional.of(value), Optional.empty(), OptionalLong.empty());
        } catch (InvalidInputException bad) {
            return new Entry<>(
                    stamp,
                    known == null ? Optional.empty() : known.value(),
                    Optional.of(bad.reason()),
                    memory.hasRoomFor(needed) ? OptionalLong.empty() : OptionalLong.of(needed));
        }
    }
}
