package org.openhab.binding.ledstrip.internal.library;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** What tells, without reading a file, that it has changed. */
@NonNullByDefault
public record FileStamp(
        @Nullable FileTime modified, long bytes, @Nullable Object identity, boolean readable) {
    /** Those of a folder's entries; none if it cannot be listed. */
    public static Map<Path, FileStamp> ofAllIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            return Map.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.limit(Limits.FOLDER_FILES).collect(Collectors.toMap(file -> file, FileStamp::of));
        } catch (IOException | UncheckedIOException unlisted) {
            return Map.of();
        }
    }

    static FileStamp of(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(now.lastModifiedTime(), now.size(), now.fileKey(), Files.isReadable(file));
        } catch (IOException gone) {
            return new FileStamp(null, 0, null, false);
        }
    }
}
