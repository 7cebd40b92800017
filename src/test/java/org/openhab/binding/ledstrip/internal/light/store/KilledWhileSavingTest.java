package org.openhab.binding.ledstrip.internal.light.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A process that is killed in the middle of saving leaves a whole state. */
class KilledWhileSavingTest {
    private static final int PADDING = 200_000;

    @TempDir
    private Path folder;

    /** Saves large states without a pause, so that a kill is all but sure to fall inside one. */
    public static void main(String[] arguments) throws IOException {
        StateFile file = new StateFile(Path.of(arguments[0]), System.err::println);
        for (int save = 0; save < 100_000; save++) {
            file.save("desk", "\"" + String.valueOf(save % 10).repeat(PADDING) + "\"");
            System.out.println("saved");
        }
    }

    @Test
    void theNextStartHasTheOldStateOrTheNew() throws Exception {
        Path path = folder.resolve("state.json");
        for (int kill = 0; kill < 4; kill++) {
            Process saver = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            getClass().getName(),
                            path.toString())
                    .start();
            try {
                assertThat(saver.inputReader().readLine()).isEqualTo("saved");
                // A reader at any moment sees what a kill at that moment would leave.
                for (int look = 0; look < 300; look++) {
                    assertThat(Files.size(path)).isGreaterThan(PADDING);
                    LockSupport.parkNanos(200_000);
                }
            } finally {
                saver.destroyForcibly().waitFor();
            }
            List<String> notices = new ArrayList<>();
            assertThat(new StateFile(path, notices::add).load("desk").orElseThrow())
                    .hasSize(PADDING + 2);
            assertThat(notices).isEmpty();
        }
    }
}
