package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openhab.binding.ledstrip.testing.Finished;
import org.osgi.framework.launch.Framework;
import org.osgi.service.component.ComponentContext;

/**
 * Apache Karaf, as Maven fetched it, on Equinox as in openHAB. It runs in this JVM, so that a {@link House} can stand
 * in for openHAB. It changes system properties, so a test that starts it needs a JVM of its own.
 */
final class Karaf {
    final Framework framework;

    /** Watched as openHAB's {@code addons/} is. */
    final Path addons;

    Karaf() throws Exception {
        Path home = Files.createTempDirectory(Osgi.JAR.getParent(), "karaf");
        String archive = Osgi.JAR.resolveSibling("karaf.tar.gz").toString();
        Finished unpacked =
                Finished.run(new ProcessBuilder("tar", "xzf", archive, "--strip-components=1", "--no-same-owner")
                        .directory(home.toFile()));
        assertThat(unpacked.exit()).as(unpacked.err()).isZero();
        configure(home.resolve("etc"));
        addons = home.resolve("deploy");

        System.setProperty("karaf.home", home.toString());
        System.setProperty("karaf.base", home.toString());
        System.setProperty("karaf.startLocalConsole", "false");
        Class<?> type = bootLoader(home).loadClass("org.apache.karaf.main.Main");
        Object main = type.getConstructor(String[].class).newInstance((Object) new String[0]);
        type.getMethod("launch").invoke(main);
        framework = (Framework) type.getMethod("getFramework").invoke(main);
        Osgi.install(framework, ComponentContext.class);
    }

    private static void configure(Path etc) throws IOException {
        Path config = etc.resolve("config.properties");
        String extra = "org.osgi.framework.system.packages.extra = ";
        Files.writeString(config, Files.readString(config).replace(extra, extra + Osgi.openHabPackages() + ","));
        Files.writeString(
                etc.resolve("custom.properties"),
                "\nkaraf.framework=equinox\nkaraf.shutdown.port=-1\n",
                StandardOpenOption.APPEND);
        // No further feature: the bundle must do without, and the shell and JMX would listen.
        Files.writeString(etc.resolve("org.apache.karaf.features.cfg"), "featuresBoot=\n");
    }

    private static ClassLoader bootLoader(Path home) throws IOException {
        List<URL> jars = new ArrayList<>();
        try (Stream<Path> files = Files.list(home.resolve("lib/boot"))) {
            for (Path file :
                    files.filter(one -> one.toString().endsWith(".jar")).toList()) {
                jars.add(file.toUri().toURL());
            }
        }
        return new URLClassLoader(jars.toArray(URL[]::new), Karaf.class.getClassLoader());
    }
}
