package org.openhab.binding.ledstrip.internal.engine;

import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.HeapUse;
import org.openhab.binding.ledstrip.internal.light.preset.PresetEdit;
import org.openhab.binding.ledstrip.internal.light.preset.StoredPresets;
import org.openhab.binding.ledstrip.internal.light.store.SavedChain;
import org.openhab.binding.ledstrip.internal.light.store.SavedPresets;
import org.openhab.binding.ledstrip.internal.light.store.SavedState;
import org.openhab.binding.ledstrip.internal.light.store.WholeFile;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.openhab.binding.ledstrip.internal.text.Spelling;
import org.openhab.binding.ledstrip.internal.text.TextFile;

/**
 * Takes a {@link Backup}, whole or not at all. It first reads and checks everything, then puts it in place, and takes
 * each step back if a later one fails. What the backup does not have stays.
 */
@NonNullByDefault
public final class Restore {
    /** 200 bytes for each of the most entries. */
    private static final int MOST_INDEX_BYTES = 400 * Backup.MOST_FILES;

    private final Engine engine;
    private final Path work;
    /** By where each belongs, the unpacked files. */
    private final Map<Path, Path> files = new LinkedHashMap<>();

    private final Map<String, PresetBook> books = new LinkedHashMap<>();
    private final Map<String, StripPlan> states = new LinkedHashMap<>();
    /** The latest first. */
    private final Deque<Step> undo = new ArrayDeque<>();

    private long room = 2L * Backup.MOST_BYTES;
    private long heap;
    private boolean keepsWork;

    private interface Step {
        void run() throws IOException;
    }

    private Restore(Engine engine, Path work) {
        this.engine = engine;
        this.work = work;
    }

    /**
     * Returns what there is to tell.
     *
     * @throws InvalidInputException if the zip is no whole backup; then, as after an IOException, nothing has changed
     */
    public static synchronized Message from(WholeFile.Content zip, Engine engine) throws IOException {
        // Within the folder, files move into place in one step, and a small /tmp does not fill.
        Optional<Path> top = engine.folder().folder("");
        Path work = top.isPresent()
                ? Files.createTempDirectory(Files.createDirectories(top.get()), ".restore-")
                : Files.createTempDirectory("ledstrip-restore-");
        Restore restore = new Restore(engine, work);
        try {
            Path copy = work.resolve("backup.zip");
            try (OutputStream out = Files.newOutputStream(copy)) {
                zip.writeTo(out);
            }
            restore.read(copy);
            restore.putInPlace();
            return restore.report();
        } finally {
            restore.cleanUp();
        }
    }

    private void read(Path copy) throws IOException {
        if (indexBytesOf(copy) > MOST_INDEX_BYTES) {
            throw new InvalidInputException(Message.of("restore.zip-more-entries"));
        }
        try (ZipFile zip = new ZipFile(copy.toFile())) {
            if (zip.size() > 2 * Backup.MOST_FILES) {
                throw new InvalidInputException(Message.of("restore.zip-more-entries"));
            }
            // Some browsers unpack a download, and whoever packs it again puts a folder round it.
            ZipEntry mark = zip.stream()
                    .filter(entry -> nameOf(entry).matches("([^/]+/)?" + Pattern.quote(Backup.MARK)))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(Message.of("restore.zip-no-no", Backup.MARK)));
            if (!TextFile.read(unpack(zip, mark), Limits.FILE_BYTES).strip().equals(Backup.VERSION)) {
                throw new InvalidInputException(Message.of("restore.backup-from-newer"));
            }
            String around = nameOf(mark).substring(0, nameOf(mark).length() - Backup.MARK.length());
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!nameOf(entry).endsWith("/") && nameOf(entry).startsWith(around)) {
                    read(nameOf(entry).substring(around.length()), zip, entry);
                }
            }
        } catch (ZipException | EOFException damaged) {
            throw new InvalidInputException(Message.of("restore.file-no-zip"), damaged);
        }
        if (books.size() + states.size() > 4 * Limits.STRIPS) {
            throw new InvalidInputException(Message.of("restore.backup-more-lights"));
        }
    }

    /** {@link ZipFile} reads all of the index into the heap. Its size stands in the record that ends the zip. */
    private static long indexBytesOf(Path zip) throws IOException {
        try (InputStream in = Files.newInputStream(zip)) {
            in.skipNBytes(Math.max(0, Files.size(zip) - (22 + 0xFFFF)));
            ByteBuffer tail = ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
            for (int end = tail.limit() - 22; end >= 0; end--) {
                if (tail.getInt(end) == 0x06054B50) {
                    return Integer.toUnsignedLong(tail.getInt(end + 12));
                }
            }
            return 0;
        }
    }

    /** PowerShell packs with backslashes. */
    private static String nameOf(ZipEntry entry) {
        return entry.getName().replace('\\', '/');
    }

    private void read(String name, ZipFile zip, ZipEntry entry) throws IOException {
        try {
            if (name.endsWith("/.DS_Store")) {
                return;
            }
            if (name.startsWith(Backup.FOLDER)) {
                files.put(placeOf(name.substring(Backup.FOLDER.length())), unpack(zip, entry));
            } else if (name.startsWith(Backup.PRESETS)) {
                books.put(
                        keyOf(name),
                        SavedPresets.read(
                                Files.newInputStream(unpack(zip, entry)), preset -> needHeap(HeapUse.of(preset))));
            } else if (name.startsWith(Backup.STATE)) {
                Path file = unpack(zip, entry);
                needHeap(8 * Files.size(file));
                states.put(
                        keyOf(name),
                        SavedState.read(new String(Files.readAllBytes(file), StandardCharsets.UTF_8), engine.clocks()));
            }
        } catch (InvalidInputException bad) {
            throw new InvalidInputException(
                    Message.of("restore.nothing-restored-because", Quote.of(name), Message.in(bad)), bad);
        }
    }

    private void needHeap(long bytes) {
        heap += bytes;
        engine.memory().requireRoomFor(heap, Message.of("restore.the-backup"));
    }

    private static String keyOf(String name) {
        String file = name.substring(name.indexOf('/') + 1);
        if (!file.matches("([\\w.*+-]|%\\p{XDigit}{2}){1,600}+") || !file.matches(".+\\.json")) {
            throw new InvalidInputException(Message.of("restore.no-light-name"));
        }
        return URLDecoder.decode(file.substring(0, file.length() - ".json".length()), StandardCharsets.UTF_8);
    }

    private Path placeOf(String name) {
        Path place = engine.folder()
                .folder("")
                .orElseThrow(() -> new InvalidInputException(Message.of("restore.no-folder-save")));
        for (String step : name.split("/", -1)) {
            if (!Backup.NAME.matcher(step).matches()) {
                throw new InvalidInputException(Message.of("restore.name-leads-out"));
            }
            place = inside(place, step);
        }
        if (Files.isDirectory(place)) {
            throw new InvalidInputException(Message.of("restore.folder-folder-name"));
        }
        return place;
    }

    private static Path inside(Path folder, String step) {
        try {
            if (Files.isSymbolicLink(folder.resolve(step))) {
                throw new InvalidInputException(Message.of("restore.folder-link-remove", Quote.of(step)));
            }
            return folder.resolve(step);
        } catch (InvalidPathException impossible) {
            throw new InvalidInputException(Message.of("restore.no-file-can"), impossible);
        }
    }

    /** The sizes that a zip states are not trusted, and {@link ZipFile} checks no sums. */
    private Path unpack(ZipFile zip, ZipEntry entry) throws IOException {
        Path file = work.resolve(UUID.randomUUID().toString());
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
                FileOutputStream out = new FileOutputStream(file.toFile())) {
            byte[] piece = new byte[8192];
            for (int count = in.read(piece); count >= 0; count = in.read(piece)) {
                room -= count;
                if (room < 0) {
                    throw new InvalidInputException(Message.of("restore.unpacks-more-than"));
                }
                out.write(piece, 0, count);
            }
            out.getFD().sync();
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName());
            }
        }
        return file;
    }

    private void putInPlace() throws IOException {
        try {
            for (Map.Entry<Path, Path> file : files.entrySet()) {
                replace(file.getKey(), file.getValue());
            }
            setTwinsAside();
            books.forEach(this::addPresets);
        } catch (IOException | RuntimeException failed) {
            takeBack(failed);
            throw failed;
        }
        // These cannot fail, so they come last.
        states.forEach((id, plan) -> engine.strip(id).planner().restore(plan));
        engine.strips().forEach(StripController::changed);
    }

    private void replace(Path place, Path unpacked) throws IOException {
        makeFolder(Objects.requireNonNull(place.getParent()));
        if (Files.exists(place)) {
            Path old = Files.copy(
                    place, work.resolve(undo.size() + "-" + place.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
            Files.move(unpacked, place, StandardCopyOption.ATOMIC_MOVE);
            undo.push(() -> Files.move(old, place, StandardCopyOption.ATOMIC_MOVE));
        } else {
            Files.move(unpacked, place);
            undo.push(() -> Files.delete(place));
        }
    }

    /** {@code Lawn.fx} has the name of a restored {@code lawn.fx}, and would be loaded in its place. */
    private void setTwinsAside() throws IOException {
        // Files at the top go by their exact names.
        Path top = engine.folder().folder("").orElse(work);
        Map<String, Path> restored = new HashMap<>();
        files.keySet().forEach(file -> restored.put(spellingOf(file), file));
        for (Path folder : files.keySet().stream()
                .map(Path::getParent)
                .distinct()
                .filter(parent -> !parent.equals(top))
                .toList()) {
            try (Stream<Path> all = Files.list(folder)) {
                for (Path file : all.filter(Files::isRegularFile).toList()) {
                    Path twin = restored.get(spellingOf(file));
                    if (twin != null && !files.containsKey(file) && !Files.isSameFile(twin, file)) {
                        Path old = Files.move(file, WholeFile.nameToKeep(file));
                        undo.push(() -> Files.move(old, file));
                    }
                }
            }
        }
    }

    private static String spellingOf(Path file) {
        return file.getParent() + "/" + Spelling.key(String.valueOf(file.getFileName()));
    }

    private void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            makeFolder(Objects.requireNonNull(folder.getParent()));
            Files.createDirectory(folder);
            undo.push(() -> Files.delete(folder));
        }
    }

    private void addPresets(String key, PresetBook added) {
        String id = SavedChain.idOf(key);
        StoredPresets stored = id.equals(key)
                ? engine.strip(id).storedPresets()
                : engine.chain(id).storedPresets();
        AtomicReference<PresetBook> before = new AtomicReference<>(PresetBook.EMPTY);
        stored.edit(book -> {
            before.set(book);
            PresetBook next = book;
            for (String light : added.lights()) {
                next = next.with(light, added.ownOf(light));
            }
            return new PresetEdit.Result(next, Optional.empty(), "");
        });
        undo.push(() ->
                stored.edit(book -> new PresetEdit.Result(Objects.requireNonNull(before.get()), Optional.empty(), "")));
    }

    private void takeBack(Exception cause) throws IOException {
        for (Step step : undo) {
            try {
                step.run();
            } catch (IOException | InvalidInputException failed) {
                keepsWork = true;
                cause.addSuppressed(failed);
            }
        }
        if (keepsWork) {
            throw new IOException("The restore failed halfway. Your earlier files are in " + work, cause);
        }
    }

    private Message report() {
        // A chain's book has each preset once by its name, and again for each strip.
        int presets = books.entrySet().stream()
                .mapToInt(book -> book.getValue().lights().stream()
                        .filter(light -> light.equals(StripState.STRIP)
                                || SavedChain.idOf(book.getKey()).equals(book.getKey()))
                        .mapToInt(light -> book.getValue().ownOf(light).size())
                        .sum())
                .sum();
        List<String> absent = states.keySet().stream()
                .filter(id -> !engine.strip(id).isRunning())
                .map(Quote::of)
                .toList();
        return Message.joined(
                Message.of("restore.restored", files.size(), presets, states.size()),
                absent.isEmpty() ? "" : Message.of("restore.strips-not-running", String.join(", ", absent)));
    }

    private void cleanUp() throws IOException {
        if (!keepsWork) {
            try (DirectoryStream<Path> left = Files.newDirectoryStream(work)) {
                for (Path file : left) {
                    Files.delete(file);
                }
            }
            Files.delete(work);
        }
    }
}
