package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.testing.Finished;
import org.openhab.binding.ledstrip.testing.Programs;

/** The built package, which the real dpkg installs below a folder. */
class DebianPackageIT {
    private static final String VERSION = System.getProperty("ledstrip.version");
    private static final String PACKAGE = Path.of(System.getProperty("ledstrip.cli"))
            .resolveSibling("ledstrip_" + VERSION + "_all.deb")
            .toString();

    @TempDir
    private Path root;

    @Test
    void aStripAndItsStateOutliveAnUpgradeButNotAPurge() throws IOException {
        Programs.require("dpkg");
        Files.createDirectories(root.resolve("var/lib/dpkg/updates"));
        Path config = root.resolve("etc/ledstrip.json");
        String command = root.resolve("usr/bin/ledstrip").toString();

        assertThat(dpkg("--install", PACKAGE)).contains("sudo ledstrip setup");
        assertThat(root.resolve("etc/systemd")).doesNotExist();
        assertThat(run(command, "--version")).isEqualTo("ledstrip " + VERSION + "\n");

        run(command, "setup", "--server=127.0.0.1", "--chip=ws2812b", "--leds=7", "--config=" + config);
        String setUp = Files.readString(config);
        assertThat(setUp).startsWith("// The strips").contains("\"leds\": 7");
        assertThat(root.resolve("etc/ledstrip.json.before-1")).doesNotExist();
        Path state = Files.createDirectories(root.resolve("var/lib/private/ledstrip"));

        dpkg("--install", PACKAGE);
        dpkg("--remove", "ledstrip");
        assertThat(config).hasContent(setUp);
        assertThat(state).exists();

        dpkg("--purge", "ledstrip");
        assertThat(List.of(config, state, Path.of(command))).noneMatch(Files::exists);
    }

    private String dpkg(String action, String what) {
        return run(
                "dpkg",
                "--root=" + root,
                "--log=" + root.resolve("dpkg.log"),
                "--force-depends,not-root,script-chrootless,bad-path",
                action,
                what);
    }

    private static String run(String... command) {
        Finished run = Finished.run(new ProcessBuilder(command));
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out();
    }
}
