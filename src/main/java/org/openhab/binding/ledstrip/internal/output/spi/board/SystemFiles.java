package org.openhab.binding.ledstrip.internal.output.spi.board;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Limits;

/** Reads {@code /proc}, {@code /sys}, {@code /boot} and {@code /dev} below a root. What cannot be read is not there. */
@NonNullByDefault
record SystemFiles(Path root) {
    /** The start of a plain file, one character for each byte. */
    Optional<String> text(String name) {
        Optional<Path> file = resolve(name).filter(Files::isRegularFile);
        if (file.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file.get())) {
            return Optional.of(new String(in.readNBytes(Limits.FILE_BYTES), StandardCharsets.ISO_8859_1));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    boolean exists(String name) {
        return resolve(name).filter(Files::exists).isPresent();
    }

    List<String> list(String folder) {
        return resolve(folder).map(path -> path.toFile().list()).map(List::of).orElse(List.of());
    }

    /** Whether its mode lets this user write. One that lets nobody counts for root too, as a laid-out board means it. */
    boolean isWritable(String name) {
        Optional<Path> file = resolve(name).filter(Files::isWritable);
        try {
            return file.isPresent()
                    && PosixFilePermissions.toString(Files.getPosixFilePermissions(file.get()))
                            .contains("w");
        } catch (IOException | UnsupportedOperationException unknown) {
            return true;
        }
    }

    /**
     * The group that owns a file.
     *
     * @param name empty if no group here has the id, as in a container
     */
    record Group(int id, String name, boolean mayWrite) {}

    Optional<Group> groupOf(String name) {
        try {
            Path file = root.resolve("." + name);
            int id = (Integer) Files.getAttribute(file, "unix:gid");
            PosixFileAttributes attributes = Files.readAttributes(file, PosixFileAttributes.class);
            Matcher entry = Pattern.compile("^([\\w.-]+):[^:\\n]*:" + id + ":", Pattern.MULTILINE)
                    .matcher(text("/etc/group").orElse(""));
            String known = entry.find() ? entry.group(1) : attributes.group().getName();
            return Optional.of(new Group(
                    id,
                    known.matches("[A-Za-z_][\\w.-]*") ? known : "",
                    attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)));
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    boolean isLaidOut() {
        return root.toAbsolutePath().normalize().getNameCount() > 0;
    }

    private Optional<Path> resolve(String name) {
        try {
            return Optional.of(root.resolve("." + name));
        } catch (InvalidPathException impossible) {
            return Optional.empty();
        }
    }
}
