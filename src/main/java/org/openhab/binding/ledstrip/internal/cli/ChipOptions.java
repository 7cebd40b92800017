package org.openhab.binding.ledstrip.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options {@code --conf DIR} and {@code --chips DIR}, for every command that takes a chip. */
@NonNullByDefault
final class ChipOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--conf", paramLabel = "DIR", description = "Your folder, with chips/ and palettes/ in it.")
    private @Nullable Path conf;

    @Option(
            names = "--chips",
            paramLabel = "DIR",
            description = "A folder of your own chip files, in place of that in --conf.")
    private @Nullable Path folder;

    private volatile @Nullable ChipCatalog catalog;

    /** The built-in chips and the folder's. The first call names each bad file on stderr. */
    ChipCatalog catalog() {
        ChipCatalog loaded = catalog;
        if (loaded == null) {
            loaded = load();
            loaded.problems().forEach(command.commandLine().getErr()::println);
            catalog = loaded;
        }
        return loaded;
    }

    /** Where the user's chip files are, if anywhere. */
    Optional<Path> chipFolder() {
        return Optional.ofNullable(folder).or(() -> userFolder().folder("chips"));
    }

    /** Reads the files again, and tells of each that is newly bad. */
    ChipCatalog readAgain(Path from, Consumer<String> problems) {
        List<String> named = catalog().problems();
        ChipCatalog next = ChipCatalog.withUserChips(from);
        next.problems().stream().filter(problem -> !named.contains(problem)).forEach(problems);
        catalog = next;
        return next;
    }

    UserFolder userFolder() {
        return userFolder(conf);
    }

    static UserFolder userFolder(@Nullable Path root) {
        if (root != null && !Files.isDirectory(root)) {
            throw new InvalidInputException("--conf is " + Quote.of(root)
                    + ", which is not a folder. Give the folder that holds chips/ and palettes/.");
        }
        return root == null ? UserFolder.NONE : UserFolder.at(root);
    }

    private ChipCatalog load() {
        Path folder = this.folder;
        if (folder == null) {
            return chipFolder().map(ChipCatalog::withUserChips).orElseGet(ChipCatalog::builtIn);
        }
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException("--chips is " + Quote.of(folder)
                    + ", which is not a folder. Give the folder that holds the chip files.");
        }
        return ChipCatalog.withUserChips(folder);
    }
}
