package org.openhab.binding.ledstrip.internal.light.preset;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.FileKind;
import org.openhab.binding.ledstrip.internal.library.UserFolder;
import org.openhab.binding.ledstrip.internal.library.wled.ImportTarget;
import org.openhab.binding.ledstrip.internal.library.wled.WledImport;
import org.openhab.binding.ledstrip.internal.light.store.SavedPack;
import org.openhab.binding.ledstrip.internal.model.Playlist;
import org.openhab.binding.ledstrip.internal.model.PlaylistText;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetBook;
import org.openhab.binding.ledstrip.internal.model.PresetName;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/**
 * A change to a light's presets and playlists. Working it out changes nothing; the light then stores the result. A chain
 * works it out once for each strip, on that strip's share of the chain's presets.
 */
@NonNullByDefault
public interface PresetEdit {

    /** @throws InvalidInputException if it is refused */
    Result applyTo(PresetBook book, Owner owner);

    /** The same, unless the heap has no room for a file that it reads. */
    default Result applyWithin(MemoryBudget memory, PresetBook book, Owner owner) {
        return applyTo(book, owner);
    }

    /** The light whose presets they are, as it is now. */
    record Owner(StripState strip, String light, UserFolder folder, ImportTarget target) {
        /** As one strip of a chain. */
        public Owner in(ChainSlot slot) {
            return new Owner(strip, light, folder, target.in(slot));
        }
    }

    /**
     * @param saved the preset that was made of what the light shows, if one was
     * @param report what there is to tell
     */
    record Result(PresetBook book, Optional<Preset> saved, String report) {
        Result(PresetBook book) {
            this(book, Optional.empty(), "");
        }
    }

    /** Stores all that the light shows. */
    record Save(String name) implements PresetEdit {
        @Override
        public Result applyTo(PresetBook book, Owner owner) {
            Preset preset = Preset.of(name, owner.strip(), owner.light());
            book.requireFreeFor(Preset.class, owner.light(), name);
            return new Result(book.with(owner.light(), List.of(preset)), Optional.of(preset), "");
        }
    }

    /** Removes a preset or a playlist. */
    record Delete(String name) implements PresetEdit {
        @Override
        public Result applyTo(PresetBook book, Owner owner) {
            return new Result(book.without(owner.light(), name));
        }
    }

    /** Gives a preset or a playlist another name, also in the playlists that have it as a step. */
    record Rename(String name, String to) implements PresetEdit {
        @Override
        public Result applyTo(PresetBook book, Owner owner) {
            PresetBook next = book.without(owner.light(), name);
            Recallable old = book.own(owner.light(), name).orElseThrow();
            if (next.own(owner.light(), to).isPresent()) {
                throw new InvalidInputException(Message.of("preset-edit.preset-playlist-already", Quote.of(to)));
            }
            Recallable renamed = old instanceof Playlist playlist
                    ? new Playlist(to, playlist.steps(), playlist.shuffled())
                    : new Preset(to, ((Preset) old).parts(), ((Preset) old).leader());
            for (String light : book.lights()) {
                if (old instanceof Preset
                        && (light.equals(owner.light())
                                || (owner.light().equals(StripState.STRIP)
                                        && book.own(light, name).isEmpty()))) {
                    next = next.with(
                            light,
                            book.ownOf(light).stream()
                                    .flatMap(entry -> withStepsRenamed(entry, renamed.name()))
                                    .toList());
                }
            }
            return new Result(next.with(owner.light(), List.of(renamed)));
        }

        private Stream<Playlist> withStepsRenamed(Recallable entry, String renamed) {
            if (!(entry instanceof Playlist playlist)) {
                return Stream.empty();
            }
            List<Playlist.Step> steps = playlist.steps().stream()
                    .map(step -> PresetName.key(step.preset()).equals(PresetName.key(name))
                            ? new Playlist.Step(renamed, step.time(), step.fade())
                            : step)
                    .toList();
            return Stream.of(new Playlist(playlist.name(), steps, playlist.shuffled()));
        }
    }

    /** @param steps as typed, since their names stand for what the book has when it is changed */
    record SavePlaylist(String name, String steps) implements PresetEdit {
        @Override
        public Result applyTo(PresetBook book, Owner owner) {
            book.requireFreeFor(Playlist.class, owner.light(), name);
            Playlist playlist = PlaylistText.parse(name, steps, typed -> {
                Recallable step = book.choose(owner.light(), typed);
                if (step instanceof Playlist || PresetName.key(step.name()).equals(PresetName.key(name))) {
                    throw new InvalidInputException(Message.of("preset-edit.step-playlist-name", Quote.of(typed)));
                }
                return step.name();
            });
            return new Result(book.with(owner.light(), List.of(playlist)));
        }
    }

    /** Reads an export or WLED's presets, and reports what was imported, approximated and left out. */
    record Import(String file, boolean replace) implements PresetEdit {
        @Override
        public Result applyWithin(MemoryBudget memory, PresetBook book, Owner owner) {
            long bytes = FileKind.Cost.ofJson(owner.folder().file(file), Limits.WLED_FILE_VALUES);
            return memory.whileReading(bytes, Quote.of(file), () -> applyTo(book, owner));
        }

        @Override
        public Result applyTo(PresetBook book, Owner owner) {
            Path path = owner.folder().file(file);
            if (SavedPack.isOne(path)) {
                return PresetPack.addTo(book, path, owner, replace);
            }
            WledImport read = new WledImport(path, owner.target());
            return new Result(read.addTo(book, replace), Optional.empty(), read.report());
        }
    }
}
