package org.openhab.binding.ledstrip.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.internal.render.effects.BuiltInEffects;

/** The files of texts agree with the code and with each other. {@code DescriptionsTest} has the forms' keys. */
class TranslationTest {
    private static final Path FOLDER = Path.of("ESH-INF/i18n");
    private static final Language GERMAN = Language.of(Locale.GERMANY);

    static List<String> translations() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString().replace(".properties", ""))
                    .filter(name -> name.contains("_"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("translations")
    void aTranslationHasEachKeyWithItsPlaceholders(String name) throws IOException {
        Map<String, String> english = texts(name.replaceFirst("_.*", ""));
        Map<String, String> translated = texts(name);
        assertSame(translated.keySet(), english.keySet());
        english.forEach((key, text) ->
                assertThat(found("(\\{\\d})", translated.get(key))).as(key).isEqualTo(found("(\\{\\d})", text)));
    }

    @Test
    void germanHasEachFile() throws IOException {
        assertThat(translations()).contains("ledstrip_de", "messages_de", "page_de");
    }

    @Test
    void theCodeUsesEachMessageAndNoOther() throws IOException {
        Set<String> used = found(
                "Message\\.of\\(\\s*(?:[^\",;]*\\?\\s*)?\"([^\"]+)\"(?:\\s*:\\s*\"([^\"]+)\")?", sources(".java"));
        used.removeAll(texts("ledstrip").keySet());
        assertSame(texts("messages").keySet(), used);
    }

    @Test
    void theCodeUsesEachTextOfAStatusOrTheInboxAndNoOther() throws IOException {
        Set<String> used = found("\"((?:status|discovery)\\.[a-z-]+)\"", sources(".java"));
        Stream.of(StripException.Kind.values()).forEach(kind -> used.add("status." + Spelling.id(kind)));
        // That is the id of our discovery service.
        used.remove("discovery.ledstrip");
        assertSame(keys("ledstrip", "(status|discovery)\\..*"), used);
    }

    @Test
    void thePageUsesEachOfItsTextsAndNoOther() throws IOException {
        Set<String> used = found("(?<![\\w.]|function )t\\(\\s*('[^']*'|[^\\s'])", sources(".js")).stream()
                .map(key -> key.replace("'", ""))
                .collect(Collectors.toCollection(TreeSet::new));
        used.add("page.language");
        BuiltInEffects.all().forEach(effect -> used.add("effect." + effect.id()));
        assertSame(texts("page").keySet(), used);
    }

    @Test
    void eachEffectHasItsOwnDescriptionAndItsGroupAName() {
        for (Effect effect : BuiltInEffects.all()) {
            assertThat(Language.ENGLISH.text("effect." + effect.id())).hasValue(effect.description());
            assertThat(Language.ENGLISH.text("effect-group." + Spelling.key(effect.group())))
                    .hasValue(effect.group());
        }
    }

    @Test
    void aMessageInsideAnotherIsTranslatedAndWhatAUserTypedIsNot() {
        Message message = Message.of("choices.effect-did-not", Message.of("hsb.not-color", "'{0} $1 is not a color.'"));
        assertThat(message).hasToString("The effect did not load: '{0} $1 is not a color.' is not a color.");
        assertThat(message.wordedIn(GERMAN))
                .isEqualTo("Der Effekt wurde nicht geladen: '{0} $1 is not a color.' ist keine Farbe.");
    }

    @Test
    void theDriversFaultsAndWarningsReadEnglishAndKeepTheirKeys() {
        Message message = Message.of("spi-faults.gone", "/dev/spidev0.0");
        StripException fault = new StripFault(StripException.Kind.COMMUNICATION, message);
        assertThat(fault).hasMessage("/dev/spidev0.0 has gone");
        assertThat(Message.in(fault).wordedIn(GERMAN)).isEqualTo("/dev/spidev0.0 ist verschwunden");
        assertThat(Warnings.of(List.of(message))).containsExactly("/dev/spidev0.0 has gone");
        assertThat(Warnings.in(Warnings.of(List.of(message)))).containsExactly(message);
    }

    /** Names only the keys that differ, of several hundred. */
    private static void assertSame(Set<String> inFile, Set<String> needed) {
        assertThat(needed.stream().filter(key -> !inFile.contains(key)))
                .as("missing")
                .isEmpty();
        assertThat(inFile.stream().filter(key -> !needed.contains(key)))
                .as("unused")
                .isEmpty();
    }

    private static Set<String> keys(String name, String pattern) throws IOException {
        return texts(name).keySet().stream().filter(key -> key.matches(pattern)).collect(Collectors.toSet());
    }

    private static Map<String, String> texts(String name) throws IOException {
        Properties file = new Properties();
        try (Reader reader = Files.newBufferedReader(FOLDER.resolve(name + ".properties"))) {
            file.load(reader);
        }
        Map<String, String> texts = new TreeMap<>();
        file.stringPropertyNames().forEach(key -> texts.put(key, file.getProperty(key)));
        return texts;
    }

    private static String sources(String ending) throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(ending)).toList()) {
                all.append(Files.readString(file));
            }
        }
        return all.toString();
    }

    /** The first and the last group of each match. */
    private static Set<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .flatMap(match -> Stream.of(match.group(1), match.group(match.groupCount())))
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
