package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.testing.Rig;

/** A kill at any moment loses no preset whose action has returned. */
class KilledWhileSavingPresetsTest {
    @TempDir
    private Path folder;

    /** Saves presets without a pause, and prints each one's name once its action has returned. */
    public static void main(String[] arguments) {
        Rig rig = Rig.started("").in(Path.of(arguments[0]));
        for (int save = 0; save < 300; save++) {
            rig.result("desk savePreset " + arguments[1] + save);
            System.out.println(arguments[1] + save);
        }
    }

    @Test
    void theNextStartHasThemAll() throws Exception {
        List<String> returned = new ArrayList<>();
        for (int kill = 0; kill < 3; kill++) {
            Process saver = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            getClass().getName(),
                            folder.toString(),
                            "run" + kill + "-")
                    .start();
            try {
                for (int save = 0; save < 10 + 7 * kill; save++) {
                    returned.add(saver.inputReader().readLine());
                }
            } finally {
                // Through the handle, which leaves the pipe open for the names that are still in it.
                saver.toHandle().destroyForcibly();
                saver.waitFor();
            }
            saver.inputReader().lines().forEach(returned::add);
            Rig next = Rig.started("").in(folder);
            assertThat(next.strip().presets().names("")).containsAll(returned);
            assertThat(next.notices).isEmpty();
        }
    }
}
