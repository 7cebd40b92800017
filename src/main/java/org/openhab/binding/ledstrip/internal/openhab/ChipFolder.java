package org.openhab.binding.ledstrip.internal.openhab;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The chips as they are now: users' files are read at each use, and a bad one is named in the log once. */
@NonNullByDefault
final class ChipFolder implements Supplier<ChipCatalog> {
    private final Logger logger = LoggerFactory.getLogger(ChipFolder.class);
    private final Path folder;
    private List<String> named = List.of();

    ChipFolder(Path folder) {
        this.folder = folder;
    }

    @Override
    public synchronized ChipCatalog get() {
        ChipCatalog chips = ChipCatalog.withUserChips(folder);
        chips.problems().stream()
                .filter(problem -> !named.contains(problem))
                .forEach(problem -> logger.warn("A chip file did not load: {}", problem));
        named = chips.problems();
        return chips;
    }
}
