package org.openhab.binding.ledstrip.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The texts of one language by their keys. What it lacks is English. */
@NonNullByDefault
@FunctionalInterface
public interface Language {
    Language ENGLISH = of(Locale.ROOT);

    Optional<String> text(String key);

    /** Straight from the jar's files, where there is no openHAB to ask. */
    static Language of(Locale locale) {
        List<ResourceBundle> files = Stream.of("messages", "page", "ledstrip")
                .map(name -> file(name, locale))
                .toList();
        return key ->
                files.stream().filter(file -> file.containsKey(key)).findFirst().map(file -> file.getString(key));
    }

    /** One of the files in {@code ESH-INF/i18n}. The machine's own language plays no part. */
    static ResourceBundle file(String name, Locale locale) {
        return ResourceBundle.getBundle(
                "OH-INF.i18n." + name,
                locale,
                Language.class.getClassLoader(),
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
    }
}
