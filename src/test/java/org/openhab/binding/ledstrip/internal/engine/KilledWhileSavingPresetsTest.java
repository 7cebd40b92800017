package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.testing.ChainRig;

/** A kill at any moment loses no preset whose action has returned, and never saves a chain's for only some strips. */
class KilledWhileSavingPresetsTest {
    @TempDir
    private Path folder;

    private static ChainRig startedIn(Path folder) {
        return ChainRig.started("strips=s,t", "s leds=2", "t leds=2").in(folder);
    }

    /** Saves presets without a pause, and prints each one's name once its action has returned. */
    public static void main(String[] arguments) {
        ChainRig rig = startedIn(Path.of(arguments[0]));
        for (int save = 0; save < 300; save++) {
            String name = arguments[1] + save;
            rig.send("s savePreset own " + name, "all color " + (save % 2 == 0 ? "red" : "blue"));
            rig.send("all savePreset " + name, "all savePreset Same");
            System.out.println(name);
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
            ChainRig next = startedIn(folder);
            assertThat(next.engine().chain(ChainRig.CHAIN).presetNames()).containsAll(returned);
            assertThat(next.engine().strip("s").presets().names(""))
                    .containsAll(returned.stream().map(name -> "own " + name).toList());
            assertThat(next.send("all preset Same").letters()).isIn("RR RR", "BB BB");
            assertThat(next.notices).isEmpty();
        }
    }
}
