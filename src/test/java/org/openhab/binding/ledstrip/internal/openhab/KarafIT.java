package org.openhab.binding.ledstrip.internal.openhab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.openhab.binding.ledstrip.internal.openhab.House.DESK;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openhab.binding.ledstrip.testing.InNetworkNamespace;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/** The built jar in a real Karaf, beside only those libraries that openHAB has. */
@ExtendWith(InNetworkNamespace.class)
class KarafIT {
    private static final String OLDER = "ledstrip-1.0.0.jar";

    @Test
    void itTakesOverFromAnOlderJarAndLeavesNoThreadOrSocket() throws Exception {
        Karaf karaf = new Karaf();
        House house = new House();
        Osgi osgi = new Osgi(house, karaf.framework, olderCopy(karaf.addons.resolveSibling(OLDER)));
        house.addStrip(DESK, "device=virtual ddpPort=4048 " + House.PLAIN);
        soon(() -> assertThat(house.status(DESK)).isEqualTo("ONLINE NONE"));
        house.color(DESK, "120,100,40");
        soon(() -> assertThat(house.state(DESK, "color")).isEqualTo("HSBType 120,100,40"));

        Path deployed = karaf.addons.resolve(Osgi.JAR.getFileName());
        Path copy = Files.copy(Osgi.JAR, karaf.addons.resolveSibling("copy"));
        house.forgetStates();
        Files.move(copy, deployed, StandardCopyOption.ATOMIC_MOVE);
        soon(() -> assertThat(house.status(DESK)).startsWith("ONLINE").contains("Delete " + OLDER));
        assertThat(osgi.binding.getState()).isEqualTo(Bundle.RESOLVED);
        soon(() -> assertThat(house.state(DESK, "color")).isEqualTo("HSBType 120,100,40"));

        osgi.binding.uninstall();
        // A port that the older one still held would be a warning too.
        soon(() -> assertThat(house.status(DESK)).isEqualTo("ONLINE NONE"));
        soon(() -> assertThat(sockets()).hasSize(1));
        assertThat(ourThreads()).isNotEmpty();

        Files.delete(deployed);
        soon(() -> assertThat(house.status(DESK)).startsWith("UNINITIALIZED"));
        soon(() -> assertThat(ourThreads()).isEmpty());
        soon(() -> assertThat(sockets()).isEmpty());
        assertThat(house.listeners).isEmpty();
    }

    private static void soon(ThrowingRunnable assertion) {
        await().pollInSameThread().atMost(Duration.ofSeconds(90)).untilAsserted(assertion);
    }

    private static Path olderCopy(Path file) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Files.copy(Osgi.JAR, file))) {
            Path entry = jar.getPath("META-INF/MANIFEST.MF");
            Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(entry)));
            manifest.getMainAttributes().putValue(Constants.BUNDLE_VERSION, "1.0.0");
            try (OutputStream out = Files.newOutputStream(entry)) {
                manifest.write(out);
            }
        }
        return file;
    }

    /** All in the namespace, which holds only this JVM. */
    private static List<String> sockets() throws IOException {
        List<String> sockets = new ArrayList<>();
        for (String table : Set.of("udp", "udp6", "tcp", "tcp6")) {
            Path file = Path.of("/proc/self/net", table);
            if (Files.exists(file)) {
                Files.readAllLines(file).stream().skip(1).forEach(sockets::add);
            }
        }
        return sockets;
    }

    /** By name, or by the code that they run. */
    private static List<String> ourThreads() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> !thread.getKey().equals(Thread.currentThread()))
                .filter(thread -> Stream.concat(
                                Stream.of(thread.getKey().getName()),
                                Stream.of(thread.getValue()).map(StackTraceElement::getClassName))
                        .anyMatch(name -> name.matches("(?i).*(ledstrip|pi4j).*")))
                .map(thread -> thread.getKey().getName())
                .filter(name -> !name.startsWith("fileinstall-"))
                .toList();
    }
}
