package org.openhab.binding.ledstrip.internal.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.light.store.PresetFiles;
import org.openhab.binding.ledstrip.internal.light.store.PresetStore;
import org.openhab.binding.ledstrip.internal.light.store.StateFile;
import org.openhab.binding.ledstrip.internal.light.store.StateStore;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Where one {@code serve} keeps its lights' state and their presets. No other can use them until it is closed. */
@NonNullByDefault
record ServeState(StateStore lights, PresetStore presets, Closeable lock) implements Closeable {
    private static final String NONE = "none";

    /**
     * @param option that of {@code --state}
     * @param notices told of what cannot be read or written. The lights run all the same.
     * @throws IOException if another {@code serve} has this state
     */
    static ServeState open(Path config, @Nullable Path option, Consumer<String> notices) throws IOException {
        if (option != null && option.toString().equalsIgnoreCase(NONE)) {
            return new ServeState(StateStore.NONE, PresetStore.NONE, () -> {});
        }
        Path file = option != null
                ? option
                : config.resolveSibling(
                        String.valueOf(config.getFileName()).replaceFirst("\\.json$", "") + ".state.json");
        if (Files.exists(file) && Files.isSameFile(file, config)) {
            throw new InvalidInputException("--state and --config name the same file. Give --state a file of its own.");
        }
        Closeable lock = lock(StateFile.placeOf(file));
        return new ServeState(
                new StateFile(file, notices),
                new PresetFiles(file.resolveSibling(file.getFileName() + ".presets"), notices),
                lock);
    }

    /** The state itself is replaced at each save, so the lock is on a file beside it. The system frees it after a kill. */
    private static Closeable lock(Path file) throws IOException {
        FileChannel channel;
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            channel = FileChannel.open(
                    // Hidden, so that a backup of this folder neither opens it, which would unlock it, nor replaces it.
                    file.resolveSibling("." + file.getFileName() + ".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
        } catch (IOException unwritable) {
            // Nothing can be overwritten there either, and the state file says why.
            return () -> {};
        }
        if (channel.tryLock() == null) {
            channel.close();
            throw new IOException("Another serve is using the state " + Quote.of(file)
                    + ". End that one, or give this one its own with --state FILE or --state none.");
        }
        return channel;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
