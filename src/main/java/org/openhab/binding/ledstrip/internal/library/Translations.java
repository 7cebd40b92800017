package org.openhab.binding.ledstrip.internal.library;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Phrasebook;

/** The phrasebooks in the user's folder, each named for its language: {@code de.json} or {@code pt-br.json}. */
@NonNullByDefault
public final class Translations {
    public static final FileKind<Phrasebook> KIND = new FileKind<>("translations", List.of(".json"), Phrasebook::read);

    private volatile Map<String, Phrasebook> byLanguage = Map.of();
    private volatile Supplier<Locale> locale = Locale::getDefault;

    public void useLocale(Supplier<Locale> server) {
        locale = server;
    }

    /** In the language of the server, for a message that has no one reader. */
    public String translate(String message) {
        return forLanguages(List.of(locale.get().toLanguageTag())).translate(message);
    }

    public void use(LoadedFiles.Contents<Phrasebook> files) {
        byLanguage = files.byId();
    }

    /** @param languages tags such as {@code de-CH}, the preferred one first */
    public Phrasebook forLanguages(List<String> languages) {
        Map<String, Phrasebook> books = byLanguage;
        return languages.stream()
                .map(tag -> tag.toLowerCase(Locale.ROOT))
                .flatMap(tag -> Stream.of(tag, tag.replaceFirst("-.*", "")))
                .filter(tag -> books.containsKey(tag) || tag.equals(Phrasebook.ENGLISH.language()))
                .findFirst()
                .map(books::get)
                .orElse(Phrasebook.ENGLISH);
    }
}
