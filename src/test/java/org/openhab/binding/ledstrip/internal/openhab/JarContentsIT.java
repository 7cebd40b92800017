package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the two jars hold, and what they must not. */
class JarContentsIT {
    private static final File BUNDLE = new File(System.getProperty("ledstrip.bundle"));

    private static List<String> entries(File file) throws IOException {
        try (JarFile jar = new JarFile(file)) {
            return jar.stream().map(JarEntry::getName).toList();
        }
    }

    private static String header(String name) throws IOException {
        try (JarFile jar = new JarFile(BUNDLE)) {
            return jar.getManifest().getMainAttributes().getValue(name);
        }
    }

    @Test
    void theBundleIsUnderFourMegabytesWithPi4jAndItsLicence() throws IOException {
        assertThat(BUNDLE.length()).isLessThan(4_000_000);
        assertThat(entries(BUNDLE))
                .contains(
                        "OH-INF/addon/addon.xml",
                        "com/pi4j/Pi4J.class",
                        "META-INF/pi4j/LICENSE.txt",
                        "META-INF/pi4j/NOTICE.txt")
                .filteredOn(name -> name.endsWith(".class"))
                .allMatch(name -> name.matches("(com/pi4j|com/twelvemonkeys|org/openhab/binding/ledstrip)/.*")
                        && !name.contains("/cli/"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ledstrip.bundle", "ledstrip.cli"})
    void theNoticeNamesEachLibraryAndTheFontAndItsLicencesAreThere(String which) throws IOException {
        try (JarFile jar = new JarFile(System.getProperty(which))) {
            String whole = new String(
                    jar.getInputStream(jar.getEntry("META-INF/NOTICE.txt")).readAllBytes(), StandardCharsets.UTF_8);
            String notice = which.endsWith("cli") ? whole : whole.substring(0, whole.indexOf("Only in"));
            List<String> packages = Pattern.compile("\\(([a-z0-9.]+)\\)")
                    .matcher(notice)
                    .results()
                    .map(found -> found.group(1).replace('.', '/') + "/")
                    .toList();
            assertThat(jar.stream().map(JarEntry::getName))
                    .filteredOn(name -> name.endsWith(".class") && !name.startsWith("org/openhab/binding/ledstrip/"))
                    .allMatch(name -> packages.stream().anyMatch(name::startsWith));
            assertThat(notice).contains("misc-fixed");
            assertThat(Pattern.compile("META-INF/[A-Z][\\w.-]*\\w")
                            .matcher(notice)
                            .results())
                    .allMatch(file -> jar.getEntry(file.group()) != null);
        }
    }

    @Test
    void theCliJarHasNothingOfOpenHab() throws IOException {
        assertThat(entries(new File(System.getProperty("ledstrip.cli"))))
                .isNotEmpty()
                .noneMatch(name -> name.startsWith("org/openhab/core") || name.contains("internal/openhab"));
    }

    @Test
    void theStoresListNamesThisJarAndItsVersion() throws IOException {
        JsonObject addon = JsonParser.parseString(
                        Files.readString(BUNDLE.toPath().resolveSibling("addons.json")))
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();

        assertThat(addon.get("url").getAsString())
                .endsWith("/" + BUNDLE.getName())
                .doesNotContain("${");
        assertThat(List.of(addon.get("version").getAsString(), header("Implementation-Version")))
                .containsOnly(System.getProperty("ledstrip.version"));
    }

    @Test
    void onlyTheTwoApisAreExported() throws IOException {
        assertThat(header("Export-Package").replaceAll(";\\w+:?=\"[^\"]*\"", "").split(","))
                .containsExactly("org.openhab.binding.ledstrip.driver", "org.openhab.binding.ledstrip.effect");
    }

    @Test
    void theImportsSuitOpenHab4And5() throws IOException {
        List<String> imports = List.of(header("Import-Package").split(",(?=[a-z])"));
        assertThat(imports)
                .filteredOn(clause -> clause.matches("(org\\.openhab|javax)\\..*"))
                .isNotEmpty()
                .noneMatch(clause -> clause.contains("version"));
        assertThat(imports)
                .filteredOn(clause -> !clause.matches("(org\\.openhab\\.core|javax?)\\b.*"))
                .containsExactlyInAnyOrder(
                        "com.fasterxml.jackson.core;version=\"[2.17,3)\"",
                        "com.fasterxml.jackson.core.json;version=\"[2.17,3)\"",
                        "com.google.gson;version=\"[2.10,3)\"",
                        "com.google.gson.stream;version=\"[2.10,3)\"",
                        "com.sun.jna;version=\"[5.14,6)\"",
                        "org.w3c.dom",
                        "org.osgi.framework;version=\"[1.10,2)\"",
                        "org.slf4j;version=\"[2.0,3)\"");
    }
}
