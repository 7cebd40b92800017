package org.openhab.binding.ledstrip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.command.ActionSpec;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.config.SegmentSettings;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.testing.Rig;

/** The manual says what the product does. */
class DocsTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    private static String page(String name) throws IOException {
        return Files.readString(Path.of("docs", name));
    }

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                    Stream.of(Path.of("README.md")),
                    docs.filter(file -> file.toString().endsWith(".md")))
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
        for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(heading -> heading.replaceAll("[^\\w -]", "")
                                        .strip()
                                        .replace(' ', '-')
                                        .toLowerCase(Locale.ROOT)))
                        .as(link.group())
                        .contains(link.group(2));
            }
        }
    }

    @Test
    void everyPictureIsOnAPage() throws IOException {
        StringBuilder manual = new StringBuilder();
        for (Path page : pages().toList()) {
            manual.append(Files.readString(page));
        }
        try (Stream<Path> files = Files.walk(Path.of("docs/images"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allMatch(file -> manual.indexOf("/" + file.getFileName() + ")") >= 0);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyActionIsListed(ActionSpec action) throws IOException {
        assertThat(page("binding.md")).containsPattern("\\n\\| [^|]*`" + action.id() + "\\(");
    }

    @Test
    void everyParameterChannelAndLimitIsListed() throws Exception {
        String manual = page("binding.md");
        Stream.of(
                        StripSettings.PARAMETERS,
                        SegmentSettings.PARAMETERS,
                        Stream.of(ChannelSpec.values()).map(ChannelSpec::id).toList())
                .flatMap(List::stream)
                .forEach(name -> assertThat(manual).containsPattern("\\n\\| [^|]*`" + name + "`"));
        String limits = manual.substring(manual.indexOf("## Limits"));
        for (Field limit : Limits.class.getFields()) {
            assertThat(limits).as(limit.getName()).containsPattern("\\| " + limit.get(null) + "\\b");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"examples/ledstrip.things", "examples/ledstrip.items"})
    void theFullExampleIsTheTestedOne(String file) throws IOException {
        assertThat(page("binding.md")).contains(page(file).strip());
    }

    @Test
    void theLinesForServeAreTakenAndEndDark() throws IOException {
        String lines = page("cli.md").split("```text\n")[1].split("```")[0];
        Rig rig = Rig.started("leds=60", "left range=0-29").send(lines.lines().toArray(String[]::new));
        assertThat(rig.letters()).startsWith("R").endsWith("B");
        assertThat(rig.pass(5000).shown().sum()).isZero();
    }
}
