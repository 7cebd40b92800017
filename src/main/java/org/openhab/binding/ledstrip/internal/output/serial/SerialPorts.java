package org.openhab.binding.ledstrip.internal.output.serial;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding;
import org.openhab.binding.ledstrip.internal.output.spi.board.Finding.Topic;
import org.openhab.binding.ledstrip.internal.output.spi.board.Machine;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** What can be known of this machine's serial ports without opening any. */
@NonNullByDefault
public final class SerialPorts {
    static final Message NEEDS_LINUX = Message.of("serial-ports.strip-serial-port");

    private static final String STABLE_NAMES = "/dev/serial/by-id";
    private static final Pattern NUMBERED = Pattern.compile("/dev/tty(?:ACM|USB)\\d+");
    private static final int FILE_TYPE = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;
    private static final int FIRST_PSEUDO_MAJOR = 136;
    private static final int LAST_PSEUDO_MAJOR = 143;

    private SerialPorts() {}

    /** The USB ports, each by a name that it keeps, if it has one. A container has only the numbered names. */
    public static List<String> list() {
        List<String> stable = entries(STABLE_NAMES);
        Set<String> named = stable.stream().map(SerialPorts::realPath).collect(Collectors.toSet());
        Stream<String> numbered = entries("/dev").stream()
                .filter(path -> NUMBERED.matcher(path).matches() && !named.contains(realPath(path)));
        return Stream.concat(stable.stream(), numbered).toList();
    }

    /** Empty unless {@code path} is a numbered name, and the port has a better one. */
    static Optional<String> stableNameFor(String path) {
        return entries(STABLE_NAMES).stream()
                .filter(stable ->
                        NUMBERED.matcher(path).matches() && realPath(stable).equals(realPath(path)))
                .findFirst();
    }

    private static List<String> entries(String folder) {
        try (Stream<Path> files = Files.list(file(folder))) {
            return files.map(file -> folder + "/" + file.getFileName()).sorted().toList();
        } catch (IOException | UncheckedIOException none) {
            return List.of();
        }
    }

    private static Path file(String path) {
        return Machine.usualRoot().resolve("." + path);
    }

    /** With its links followed, or as it is if it does not exist. */
    static String realPath(String path) {
        try {
            return file(path).toRealPath().toString();
        } catch (IOException | InvalidPathException missing) {
            return path;
        }
    }

    /** What the doctor says of a port. */
    public static Finding examine(String path) {
        return fault(path)
                .orElse(Finding.ok(Topic.DEVICE, "The port " + Quote.plain(path) + " is there, and may be used."));
    }

    /** Why this path must not, or cannot, be opened. */
    static Optional<Finding> fault(String path) {
        try {
            Path port = Path.of(path);
            if (!isTerminal(port)) {
                return Optional.of(noTerminal(path));
            }
            if (!Files.isReadable(port) || !Files.isWritable(port)) {
                return Optional.of(forbidden(path));
            }
            return hasLockFile(port) ? Optional.of(inUse(path)) : Optional.empty();
        } catch (AccessDeniedException hidden) {
            return Optional.of(forbidden(path));
        } catch (IOException | InvalidPathException missing) {
            List<String> others = list();
            return Optional.of(Finding.fault(
                    Topic.DEVICE,
                    Message.of("serial-ports.port-does-not", Quote.plain(path)),
                    Message.of(
                            "serial-ports.plug-board-cable",
                            others.isEmpty()
                                    ? ""
                                    : Message.of("serial-ports.machine", Quote.plain(String.join(", ", others))))));
        } catch (UnsupportedOperationException elsewhere) {
            return Optional.of(Finding.fault(Topic.DEVICE, NEEDS_LINUX, ""));
        }
    }

    private static boolean isTerminal(Path port) throws IOException {
        if (((Integer) Files.getAttribute(port, "unix:mode") & FILE_TYPE) != CHARACTER_DEVICE) {
            return false;
        }
        long number = (Long) Files.getAttribute(port, "unix:rdev");
        long minor = (number & 0xFF) | ((number >> 12) & 0xFFFFFF00L);
        Path kind = Path.of("/sys/dev/char/" + major(number) + ":" + minor + "/subsystem");
        return isPseudo(number) || (Files.exists(kind) && kind.toRealPath().endsWith("tty"));
    }

    static boolean isPseudoTerminal(String path) {
        try {
            return isPseudo((Long) Files.getAttribute(Path.of(path), "unix:rdev"));
        } catch (IOException gone) {
            return false;
        }
    }

    private static boolean isPseudo(long number) {
        return major(number) >= FIRST_PSEUDO_MAJOR && major(number) <= LAST_PSEUDO_MAJOR;
    }

    private static long major(long number) {
        return (number >> 8) & 0xFFF;
    }

    /** openHAB's own serial transport, and so its Z-Wave binding, marks a port with a file that holds its process id. */
    private static boolean hasLockFile(Path port) throws IOException {
        for (Path name : List.of(port, port.toRealPath())) {
            Path lock = file("/var/lock/LCK.." + name.getFileName());
            String holder = Files.isReadable(lock) && Files.isRegularFile(lock)
                    ? Files.readString(lock, StandardCharsets.ISO_8859_1)
                            .strip()
                            .split("\\s", 2)[0]
                    : "";
            if (holder.matches("\\d{1,9}")
                    && ProcessHandle.of(Long.parseLong(holder)).isPresent()) {
                return true;
            }
        }
        return false;
    }

    static Finding noTerminal(String path) {
        return Finding.fault(
                Topic.DEVICE,
                Message.of("serial-ports.not-serial-port", Quote.plain(path)),
                Message.of("serial-ports.choose-board-port", STABLE_NAMES));
    }

    static Finding inUse(String path) {
        return Finding.fault(
                Topic.DEVICE,
                Message.of("serial-ports.port-use-another", Quote.plain(path)),
                Message.of("serial-ports.check-led-board"));
    }

    static Finding forbidden(String path) {
        String user = Quote.plain(System.getProperty("user.name", "openhab"));
        return Finding.fault(
                Topic.PERMISSION,
                Message.of("serial-ports.user-may-not", user, Quote.plain(path)),
                Message.of("serial-ports.run-sudo-usermod", user));
    }
}
