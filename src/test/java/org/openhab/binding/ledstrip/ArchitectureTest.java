package org.openhab.binding.ledstrip;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the code to the table in the architecture page. */
class ArchitectureTest {
    private static final String ROOT = "org.openhab.binding.ledstrip.";
    private static final JavaClasses CLASSES =
            new ClassFileImporter().importPath("target/classes/" + ROOT.replace('.', '/'));
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.]+)`( \\(exported\\))? \\|[^|]+\\|([^|]*)\\|$");
    private static final Map<String, List<String>> LIBRARIES = Map.of(
            "JmDNS",
            List.of("javax.jmdns.."),
            "ImageIO",
            List.of("javax.imageio..", "org.w3c.dom..", "com.twelvemonkeys.."),
            "Gson",
            List.of("com.google.gson.."),
            "Jackson",
            List.of("com.fasterxml.jackson.."),
            "slf4j",
            List.of("org.slf4j.."),
            "Pi4J",
            List.of("com.pi4j.."),
            "JNA",
            List.of("com.sun.jna.."),
            "picocli",
            List.of("picocli..", "javax.imageio..", "com.sun.net.httpserver.."),
            "openHAB",
            List.of(
                    "org.openhab.core..",
                    "org.osgi..",
                    "javax.servlet..",
                    "javax.measure..",
                    "javax.ws.rs..",
                    "javax.jmdns.."));

    private record Row(String name, String libraries) {}

    static List<Row> table() throws IOException {
        return ROW.matcher(Files.readString(Path.of("docs/architecture.md")))
                .results()
                .map(row -> new Row(ROOT + (row.group(2) == null ? "internal." : "") + row.group(1), row.group(3)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("table")
    void aPackageUsesOnlyItsLibrariesAndThePackagesBelowIt(Row row) throws IOException {
        List<String> allowed = new ArrayList<>(
                List.of("java..", "javax.xml.stream..", "javax.sound..", "org.eclipse.jdt.annotation.."));
        table().stream().dropWhile(other -> !other.equals(row)).map(Row::name).forEach(allowed::add);
        // The command line's jar lacks it.
        allowed.removeIf(name -> name.endsWith(".internal.openhab") && !name.equals(row.name()));
        LIBRARIES.forEach(
                (library, packages) -> allowed.addAll(row.libraries().contains(library) ? packages : List.of()));
        classes()
                .that()
                .resideInAPackage(row.name())
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed.toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void everyPackageIsInTheTable() throws IOException {
        classes()
                .should()
                .resideInAnyPackage(table().stream().map(Row::name).toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void everyTypeSaysWhatMayBeNull() {
        classes()
                .that()
                .areTopLevelClasses()
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .beAnnotatedWith(NonNullByDefault.class)
                .check(CLASSES);
    }

    @Test
    void onlyTheSchedulerReadsTheWallClockSoItMayJump() {
        noClasses()
                .that()
                .doNotHaveSimpleName("ThreadScheduler")
                // These work with the time that the scheduler gives them.
                .and()
                .doNotHaveSimpleName("WallClock")
                .and()
                .resideOutsideOfPackage("..model.day")
                .should()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.time\\.(Clock|Instant|Local.*|Zoned.*|Offset.*)|java\\.util\\.(Date|Calendar|Timer)")
                .check(CLASSES);
    }

    @Test
    void thePurePackagesKnowNoClockAndNoThread() {
        noClasses()
                .that()
                .resideInAnyPackage(Stream.of(
                                "model..",
                                "light",
                                "render.compose",
                                "render.pixel",
                                "output.spi.wire",
                                "render.effects")
                        .map(name -> ROOT + "internal." + name)
                        .toArray(String[]::new))
                .should()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .dependOnClassesThat(JavaClass.Predicates.assignableTo(Thread.class))
                .check(CLASSES);
    }
}
