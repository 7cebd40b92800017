package org.openhab.binding.ledstrip.internal.light.store;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Replaces a file so that a kill or a power cut at any moment leaves the old one or the new. */
@NonNullByDefault
public final class WholeFile {
    private WholeFile() {}

    /** Writes all of a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void replace(Path file, Content content) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            flush(Objects.requireNonNull(folder.getParent()));
        }
        Path next = sibling(file, ".tmp");
        try {
            try (FileOutputStream out = new FileOutputStream(next.toFile())) {
                OutputStream buffered = new BufferedOutputStream(out);
                content.writeTo(buffered);
                buffered.flush();
                // Without this, a power cut can leave the new name on an empty file.
                out.getFD().sync();
            }
            Files.move(next, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException | RuntimeException failed) {
            // Half a file would keep a full disk full.
            next.toFile().delete();
            throw failed;
        }
        flush(folder);
    }

    /** Puts a folder's new names on the disk, and says whether it could: Windows and some mounts cannot. */
    private static boolean flush(Path folder) {
        try (FileChannel names = FileChannel.open(folder)) {
            names.force(true);
            return true;
        } catch (IOException unsupported) {
            return false;
        }
    }

    /** Where to keep a file that cannot be read. */
    static Path unusedName(Path file) {
        return unusedName(file, ".unreadable-");
    }

    /** Where to keep a user's file that has to make way. */
    public static Path nameToKeep(Path file) {
        return unusedName(file, ".before-");
    }

    private static Path unusedName(Path file, String why) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> sibling(file, why + number))
                .filter(name -> !Files.exists(name))
                .findFirst()
                .orElseThrow();
    }

    static Path sibling(Path file, String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }
}
