package org.openhab.binding.ledstrip.internal.render.display;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.FileChoice;
import org.openhab.binding.ledstrip.internal.library.LoadedFiles;
import org.openhab.binding.ledstrip.internal.library.pictures.Picture;
import org.openhab.binding.ledstrip.internal.library.pictures.PictureFolder;
import org.openhab.binding.ledstrip.internal.text.Message;

/**
 * What texts and pictures are made from, at one moment.
 *
 * @param pictures by id: the user's, and the built-in icons
 * @param faults by id, why a picture's file did not load
 */
@NonNullByDefault
public record Artwork(Map<String, Picture> pictures, Map<String, Message> faults, WallClock clock) {
    public Artwork(WallClock clock) {
        this(Icons.ALL, Map.of(), clock);
    }

    /** A file replaces the icon with its id, so a release that adds an icon changes nobody's panel. */
    public Artwork with(LoadedFiles.Contents<Picture> files) {
        Map<String, Picture> all = new LinkedHashMap<>(files.byId());
        Icons.ALL.forEach(all::putIfAbsent);
        return new Artwork(Collections.unmodifiableMap(all), files.faults(), clock);
    }

    /**
     * The id of the picture that a user names, with or without its file's ending.
     *
     * @throws InvalidInputException if there is none; it gives the file's fault, if that is why
     */
    public String choose(String kind, String typed) {
        return FileChoice.choose(
                kind, typed, "images", PictureFolder.ENDINGS, new LoadedFiles.Contents<>(pictures, faults));
    }

    /** Only what a text needs, so that it is not disturbed when another file changes. */
    public Artwork forText(String text) {
        Template template = new Template(text);
        if (template.picksIcons()) {
            return new Artwork(pictures, Map.of(), clock);
        }
        Map<String, Picture> named = new HashMap<>(pictures);
        named.keySet()
                .retainAll(template.icons().stream()
                        .flatMap(icon -> FileChoice.find(icon, PictureFolder.ENDINGS, pictures.keySet()).stream())
                        .collect(Collectors.toSet()));
        return new Artwork(named, Map.of(), clock);
    }

    /** @throws InvalidInputException if the text cannot be shown */
    public String checked(String text) {
        new Template(text).icons().forEach(icon -> choose("icon", icon));
        return text;
    }
}
