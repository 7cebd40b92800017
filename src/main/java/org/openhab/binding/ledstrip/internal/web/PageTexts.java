package org.openhab.binding.ledstrip.internal.web;

import com.google.gson.JsonObject;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Language;

/** The page's texts, in the language of whoever asks. */
@NonNullByDefault
final class PageTexts {
    private static final int MOST_LANGUAGES = 8;

    private PageTexts() {}

    /** The first of the browser's languages that the page has. */
    static Language languageOf(Request request, PageHost host) {
        for (String tag : request.languages().stream().limit(MOST_LANGUAGES).toList()) {
            Locale asked = Locale.forLanguageTag(tag);
            Language language = host.language(Locale.forLanguageTag(asked.getLanguage() + "-" + asked.getCountry()));
            if (Locale.forLanguageTag(tagOf(language)).getLanguage().equals(asked.getLanguage())) {
                return language;
            }
        }
        return Language.ENGLISH;
    }

    static Response answer(Language language) {
        JsonObject texts = new JsonObject();
        Language.file("page", Locale.ROOT).keySet().stream()
                .filter(key -> key.startsWith("page."))
                .forEach(key -> texts.addProperty(key, language.text(key).orElse(key)));
        JsonObject json = new JsonObject();
        json.addProperty("language", tagOf(language));
        json.add("texts", texts);
        return Response.json(json);
    }

    /** A user's effect or palette that has taken a built-in one's id keeps its own words. */
    static String ofBuiltIn(String key, String own, Language language) {
        return Language.ENGLISH
                .text(key)
                .filter(own::equals)
                .flatMap(english -> language.text(key))
                .orElse(own);
    }

    private static String tagOf(Language language) {
        return language.text("page.language").orElse("en");
    }
}
