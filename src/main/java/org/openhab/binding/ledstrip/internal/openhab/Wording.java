package org.openhab.binding.ledstrip.internal.openhab;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.Language;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** Puts the engine's messages into the words of the UI, where parameters and things have labels and no ids. */
@NonNullByDefault
final class Wording {
    /** What is quoted; an id with a capital in it; or a plain word in a place where messages name a parameter. */
    private static final String NAME =
            "(?<!\\w)'[^']*'|(?<![\\w/.=-])[a-z]+[A-Z]\\w*|(?:^|(?<=\\. |%s))[a-z]+(?=[ ,]|\\.(?!\\w))";

    private final OurThings things;

    Wording(OurThings things) {

        this.things = things;
    }

    String withLabels(Message message, Language language) {
        String text = message.wordedIn(language);
        if (message.has("word.parameter")) {
            // It is about how an id is spelt, which only happens in a file.
            return text;
        }
        String leadIns = Stream.of(Message.of("status.words-before-a-parameter")
                        .wordedIn(language)
                        .split(","))
                .map(word -> "(?iu:" + Pattern.quote(word.strip()) + ") ")
                .collect(Collectors.joining("|"));
        return Pattern.compile(NAME.replace("%s", leadIns), Pattern.UNICODE_CHARACTER_CLASS)
                .matcher(text)
                .replaceAll(name -> Matcher.quoteReplacement(labelOf(name.group(), language)));
    }

    private String labelOf(String name, Language language) {
        if (name.startsWith("'" + ThingTypes.BINDING + ":")) {
            return Quote.of(things.labelOf(name.substring(1, name.length() - 1)));
        }
        return Stream.of("strip", "segment", "chain")
                .flatMap(type -> language.text("thing-type.config.ledstrip." + type + "." + name + ".label").stream())
                .findFirst()
                .orElse(name);
    }
}
