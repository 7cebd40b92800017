package org.openhab.binding.ledstrip.internal.light.chain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.light.HeapUse;
import org.openhab.binding.ledstrip.internal.light.preset.PresetEdit;
import org.openhab.binding.ledstrip.internal.light.preset.PresetPack;
import org.openhab.binding.ledstrip.internal.light.preset.StoredPresets;
import org.openhab.binding.ledstrip.internal.light.store.PresetStore;
import org.openhab.binding.ledstrip.internal.light.store.SavedChain;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.ChainBook;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;

/** A chain's own presets and playlists. They are one file, so an edit is stored for all its strips or for none. */
@NonNullByDefault
final class ChainPresets {
    private final String chain;
    private final StoredPresets stored;
    private final MemoryBudget memory;

    /** Those of its last layout. Their playlists go on while the chain is stopped. */
    private volatile List<StripController> strips = List.of();

    ChainPresets(String chain, PresetStore store, MemoryBudget memory, Consumer<String> notices) {
        this.memory = memory;
        this.chain = chain;
        this.stored = new StoredPresets(SavedChain.keyOf(chain), store, memory, notices);
    }

    void release() {
        stored.release();
    }

    /** Tells the strips where the steps of the chain's playlists are found. */
    void offerTo(List<ChainLayout.Part> parts) {
        strips = parts.stream().map(ChainLayout.Part::strip).toList();
        strips.forEach(strip -> strip.planner().findPresetsOf(chain, () -> book().seenBy(strip.id())));
    }

    /** It never waits. */
    ChainBook book() {
        return bookOf(stored.book());
    }

    StoredPresets stored() {
        return stored;
    }

    PresetPack pack(List<ChainLayout.Part> parts, UserFolder folder) {
        Map<String, ChainSlot> slots = new LinkedHashMap<>();
        parts.forEach(part -> slots.put(part.id(), part.slot()));
        return PresetPack.of(book(), slots, folder);
    }

    private ChainBook bookOf(PresetBook own) {
        Map<String, PresetBook> books = new LinkedHashMap<>();
        strips.forEach(strip -> books.put(strip.id(), strip.presets()));
        return new ChainBook(chain, own, books);
    }

    /** Playlists are kept once for all strips, and so are left out. */
    private static long ofPresets(PresetBook share) {
        return share.ownOf(StripState.STRIP).stream()
                .filter(Preset.class::isInstance)
                .mapToLong(HeapUse::of)
                .sum();
    }

    /** Returns what there is to tell, once the edit is on the disk. */
    String edit(PresetEdit edit, Map<StripController, PresetEdit.Owner> owners) {
        ChainBook before = book();
        Map<StripController, PresetEdit.Result> shares = new LinkedHashMap<>();
        PresetEdit.Result all = stored.edit(own -> {
            ChainBook book = bookOf(own);
            Map<String, PresetBook> edited = new LinkedHashMap<>();
            AtomicLong growth = new AtomicLong();
            owners.forEach((strip, owner) -> {
                PresetBook was = book.toEdit(strip.id());
                PresetEdit.Result share = edit.applyWithin(memory, was, owner);
                // An import grows with each strip, so it is stopped on the way.
                growth.addAndGet(ofPresets(share.book()) - ofPresets(was));
                memory.requireRoomFor(growth.get(), StoredPresets.WHAT);
                shares.put(strip, share);
                edited.put(strip.id(), share.book());
            });
            if (edit instanceof PresetEdit.Rename) {
                // The share of a strip that is away must follow the name, or it would be dropped.
                PresetEdit.Owner any = owners.values().iterator().next();
                own.lights().stream()
                        .filter(strip -> !strip.equals(StripState.STRIP))
                        .forEach(strip -> edited.computeIfAbsent(
                                strip,
                                away -> edit.applyTo(book.toEdit(away), any).book()));
            }
            return new PresetEdit.Result(
                    book.with(edited),
                    Optional.empty(),
                    shares.values().stream()
                            .flatMap(share -> share.report().lines())
                            .distinct()
                            .collect(Collectors.joining("\n")));
        });
        ChainBook after = bookOf(all.book());
        shares.forEach((strip, share) -> {
            strip.planner()
                    .presetsEdited(
                            recall -> recall.cameThrough(chain),
                            before.seenBy(strip.id()),
                            after.seenBy(strip.id()),
                            StripState.STRIP,
                            share.saved());
            strip.changed();
        });
        return all.report();
    }
}
