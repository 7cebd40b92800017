package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.driver.StripDriver;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.w3c.dom.Element;

/**
 * Users' things, rules and bundles depend on these names and types. A line of {@code published.txt} changes only with
 * an upgrade step in the changelog. A new channel on a released thing type also needs a {@code thingTypeVersion} and an
 * update instruction.
 */
class PublishedNamesTest {
    @Test
    void whatIsPublishedIsWhatWasPromised() throws IOException {
        List<String> now = Stream.of(
                        thing("strip"),
                        thing("segment"),
                        thing("chain"),
                        thing("motion"),
                        thing("sound"),
                        channelTypes(),
                        actions(),
                        javaApi())
                .flatMap(lines -> lines.sorted())
                .toList();
        Files.write(Path.of("target", "published.txt"), now);

        assertThat(now)
                .as("target/published.txt")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("src/test/resources/published.txt")));
    }

    private static Stream<String> thing(String type) {
        Element thing = Descriptions.select("thing/" + type + ".xml", "*").get(0);
        String uid = ((Element) thing.getParentNode()).getAttribute("bindingId") + ":" + thing.getAttribute("id");
        return Stream.of(
                        Stream.of(uid + " is a " + thing.getTagName()),
                        Descriptions.channels(type).stream()
                                .map(channel -> uid + " channel " + channel.getAttribute("id") + " "
                                        + channel.getAttribute("typeId")),
                        Descriptions.parameters(type).stream()
                                .map(parameter -> (uid + " parameter " + parameter.getAttribute("name") + " "
                                                + parameter.getAttribute("type") + " "
                                                + (parameter.hasAttribute("required")
                                                        ? "required"
                                                        : Descriptions.child(parameter, "default")))
                                        .strip()))
                .flatMap(Function.identity());
    }

    private static Stream<String> channelTypes() {
        return Descriptions.select("thing/channels.xml", "*").stream()
                .map(type -> "channel-type " + type.getAttribute("id") + " " + Descriptions.child(type, "item-type"));
    }

    /** Rules made in the UI store a hash of the parameter types, so those may not change either. */
    private static Stream<String> actions() {
        String scope =
                LedStripActions.class.getAnnotation(ThingActionsScope.class).name();
        return Stream.of(LedStripActions.class.getMethods())
                .filter(method -> method.isAnnotationPresent(RuleAction.class))
                .map(method -> "action " + scope + "." + method.getName()
                        + Stream.of(method.getParameters())
                                .map(input -> input.getType().getSimpleName() + " "
                                        + input.getAnnotation(ActionInput.class).name())
                                .collect(Collectors.joining(", ", "(", ")"))
                        + " " + method.getReturnType().getSimpleName() + " "
                        + method.getAnnotation(ActionOutput.class).name());
    }

    private static Stream<String> javaApi() {
        return new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages(StripDriver.class.getPackageName(), Effect.class.getPackageName())
                        .stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(type -> Stream.of(
                                        Stream.of(type.toGenericString()),
                                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                                        Stream.of(type.getFields()).map(Field::toGenericString),
                                        Stream.of(type.getDeclaredMethods())
                                                .filter(method -> Modifier.isPublic(method.getModifiers()))
                                                .map(Method::toGenericString))
                                .flatMap(Function.identity()))
                        .filter(line -> !line.matches(".*\\.(equals|hashCode|toString|values|valueOf)\\(.*"))
                        .map(line -> line.replaceAll(
                                "^public |org\\.openhab\\.binding\\.ledstrip\\.|java\\.(lang|util|time)\\.", ""));
    }
}
