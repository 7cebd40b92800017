package org.openhab.binding.ledstrip.internal.control;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.wled.WledImport;
import org.openhab.binding.ledstrip.internal.model.Playlist;
import org.openhab.binding.ledstrip.internal.model.PlaylistText;
import org.openhab.binding.ledstrip.internal.model.Preset;
import org.openhab.binding.ledstrip.internal.model.PresetName;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** The actions that change a light's presets. Each waits until the change is on the disk. */
@NonNullByDefault
final class PresetActions {
    private PresetActions() {}

    static void save(Light light, Arguments given) {
        light.footprint();
        Preset preset = Preset.of(given.text("name"), light.strip().snapshot().lights(), light.id());
        light.strip().changePresets(book -> book.with(light.id(), List.of(preset)));
        light.strip().presetSaved(light.id(), preset);
    }

    static void delete(Light light, Arguments given) {
        light.strip().changePresets(book -> book.without(light.id(), given.text("name")));
    }

    static void savePlaylist(Light light, Arguments given) {
        String name = PresetName.checked(given.text("name"));
        light.strip().changePresets(book -> {
            if (book.own(light.id(), name).orElse(null) instanceof Preset preset) {
                throw new InvalidInputException("There is a preset " + Quote.of(preset.name())
                        + " already. Give the playlist another name, or delete that preset.");
            }
            Playlist playlist = PlaylistText.parse(name, given.text("steps"), typed -> {
                Recallable step = book.choose(light.id(), typed);
                if (step instanceof Playlist || PresetName.key(step.name()).equals(PresetName.key(name))) {
                    throw new InvalidInputException(
                            "The step " + Quote.of(typed) + " is a playlist. Name presets only.");
                }
                return step.name();
            });
            return book.with(light.id(), List.of(playlist));
        });
    }

    /** Returns what was imported, approximated and left out. */
    static String importFromWled(Light light, Arguments given) {
        light.footprint();
        boolean replace = given.flag("replace");
        WledImport read = new WledImport(
                light.strip().folder().file(given.text("file")),
                light.strip().snapshot().lights(),
                light.id(),
                light.catalog().palettes().keySet());
        light.strip().changePresets(book -> read.addTo(book, replace));
        return read.report();
    }
}
