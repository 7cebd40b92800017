package org.openhab.binding.ledstrip.internal.light.strip;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.LoadedFiles;
import org.openhab.binding.ledstrip.internal.library.maps.LedMap;
import org.openhab.binding.ledstrip.internal.light.show.ShowLights;
import org.openhab.binding.ledstrip.internal.light.store.StateStore;
import org.openhab.binding.ledstrip.internal.model.day.Sky;
import org.openhab.binding.ledstrip.internal.render.compose.CatalogSnapshot;
import org.openhab.binding.ledstrip.internal.render.playback.Playback;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;

/**
 * What all strips and chains of one engine share.
 *
 * @param turns counts the commands, so that a chain can tell which strips were on last
 * @param startTurn the count that this run began with: the wall clock's, so it lies above those of earlier runs
 */
@NonNullByDefault
public record StripServices(
        Playback.Shared playback,
        StateStore store,
        UserFiles user,
        Supplier<CatalogSnapshot> catalog,
        Supplier<LoadedFiles.Contents<LedMap>> maps,
        Sky sky,
        AtomicLong turns,
        long startTurn,
        MemoryBudget memory,
        ShowLights shows) {}
