package org.openhab.binding.ledstrip.internal.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.light.chain.Chain;
import org.openhab.binding.ledstrip.internal.light.store.SavedChain;
import org.openhab.binding.ledstrip.internal.light.store.SavedPresets;
import org.openhab.binding.ledstrip.internal.light.store.SavedState;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.StripPlan;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * One zip with the user's folder under {@code folder/}, and each light's presets and state under {@code presets/} and
 * {@code state/}. {@link Restore} reads it.
 */
@NonNullByDefault
public final class Backup {
    /** Of the folder's files together, and apart from those, of the presets and states. */
    public static final int MOST_BYTES = 256 << 20;

    public static final int MOST_FILES = 10_000;

    /** Of a file or folder. Hidden entries, such as .git and a Mac's icons, are other programs'. */
    static final Pattern NAME = Pattern.compile("(?!\\.)[^\\\\\\p{Cc}]+");

    static final String MARK = "ledstrip-backup.version";
    static final String VERSION = "1";
    static final String FOLDER = "folder/";
    static final String PRESETS = "presets/";
    static final String STATE = "state/";

    private final Engine engine;
    /** By their names in the zip. */
    private final Map<String, Path> files = new TreeMap<>();

    /** @throws InvalidInputException if it would lack presets, or be more than a restore takes */
    public Backup(Engine engine) throws IOException {
        this.engine = engine;
        engine.strips().forEach(strip -> strip.storedPresets().requireLoaded());
        engine.chains().forEach(chain -> chain.storedPresets().requireLoaded());
        Optional<Path> top = engine.folder().folder("").filter(Files::isDirectory);
        if (top.isPresent()) {
            list(top.get().toRealPath(), FOLDER);
        }
        if (files.size() > MOST_FILES
                || files.values().stream()
                                .mapToLong(file -> file.toFile().length())
                                .sum()
                        > MOST_BYTES) {
            throw new InvalidInputException(Message.of("backup.folder-more-than", MOST_FILES, MOST_BYTES >> 20));
        }
    }

    /** Links lead to what is not ours to hand out. */
    private void list(Path folder, String name) throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(
                folder,
                entry -> NAME.matcher(String.valueOf(entry.getFileName())).matches())) {
            for (Path entry : entries) {
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    list(entry, name + entry.getFileName() + "/");
                } else if (Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
                    if (!Files.isReadable(entry)) {
                        throw new AccessDeniedException(entry.toString());
                    }
                    files.put(name + entry.getFileName(), entry);
                }
            }
        }
    }

    /** After a failure the zip lacks its index, so that it cannot pass for a whole one. */
    public void writeTo(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.putNextEntry(new ZipEntry(MARK));
        zip.write((VERSION + "\n").getBytes(StandardCharsets.UTF_8));
        for (Map.Entry<String, Path> file : files.entrySet()) {
            zip.putNextEntry(new ZipEntry(file.getKey()));
            Files.copy(file.getValue(), zip);
        }
        for (StripController strip : engine.strips()) {
            write(strip.id(), strip.presets(), zip);
            StripPlan plan = strip.planner().plan();
            if (plan.lights().leds() > 0) {
                zip.putNextEntry(entry(STATE, strip.id()));
                zip.write(SavedState.write(plan, engine.clocks()).getBytes(StandardCharsets.UTF_8));
            }
        }
        for (Chain chain : engine.chains()) {
            write(SavedChain.keyOf(chain.id()), chain.presets().own(), zip);
        }
        zip.close();
    }

    private static void write(String key, PresetBook book, ZipOutputStream zip) throws IOException {
        if (!book.lights().isEmpty()) {
            zip.putNextEntry(entry(PRESETS, key));
            SavedPresets.write(book, zip);
        }
    }

    /** A thing's UID has colons, which Windows cannot unpack. */
    private static ZipEntry entry(String folder, String key) {
        return new ZipEntry(folder + URLEncoder.encode(key, StandardCharsets.UTF_8) + ".json");
    }
}
