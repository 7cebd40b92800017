package org.openhab.binding.ledstrip.internal.light.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** A folder with one file of presets for each strip and chain. */
@NonNullByDefault
public final class PresetFiles implements PresetStore {
    private static final int LONGEST_NAME = 120;

    private final Path folder;
    private final Consumer<String> notices;

    /** @param notices told if a file is damaged or newer, and where it was kept */
    public PresetFiles(Path folder, Consumer<String> notices) {
        this.folder = folder.toAbsolutePath();
        this.notices = notices;
    }

    /** An id may hold anything, and some disks ignore letter case, so a digest tells the names apart. */
    Path fileOf(String strip) {
        String plain = strip.replaceAll("[^A-Za-z0-9_-]", "_");
        if (strip.matches("[a-z0-9_-]+") && strip.length() <= LONGEST_NAME) {
            return folder.resolve(plain + ".json");
        }
        String digest =
                UUID.nameUUIDFromBytes(strip.getBytes(StandardCharsets.UTF_8)).toString();
        return folder.resolve(
                plain.substring(0, Math.min(plain.length(), LONGEST_NAME)) + "." + digest.substring(0, 8) + ".json");
    }

    @Override
    public PresetBook load(String strip, Admission admission) throws IOException {
        Path file = fileOf(strip);
        try {
            return Files.notExists(file) ? PresetBook.EMPTY : readOrKeepAside(file, admission);
        } catch (IOException failed) {
            throw unusable("read", file, failed);
        }
    }

    private PresetBook readOrKeepAside(Path file, Admission admission) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("not a plain file");
        }
        try {
            if (Files.size(file) > Limits.PRESET_BYTES) {
                throw new InvalidInputException("It is larger than " + Limits.PRESET_BYTES + " bytes.");
            }
            return SavedPresets.read(Files.newInputStream(file), admission);
        } catch (InvalidInputException unreadable) {
            notices.accept("The presets in " + Quote.of(file) + " cannot be read. " + unreadable.getMessage()
                    + " The file is kept as " + Quote.of(Files.move(file, WholeFile.unusedName(file))) + ".");
            return PresetBook.EMPTY;
        }
    }

    @Override
    public void save(String strip, PresetBook book) throws IOException {
        Path file = fileOf(strip);

        try {
            WholeFile.replace(file, out -> SavedPresets.write(book, out));
        } catch (IOException failed) {
            throw unusable("saved", file, failed);
        }
    }

    private static IOException unusable(String verb, Path file, IOException cause) {
        String what = "The presets cannot be " + verb + " in " + Quote.of(file);
        return new IOException(
                cause.getCause() instanceof InvalidInputException refused
                        ? what + ", so they stay as they were. " + refused.getMessage()
                        : what + " (" + Quote.plain(cause.getClass().getSimpleName() + ": " + cause.getMessage())
                                + "), so they stay as they were. Check that the disk has room, and that this user may write there.",
                cause);
    }
}
