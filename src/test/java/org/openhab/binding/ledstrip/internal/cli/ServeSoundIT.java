package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.testing.Music;

/** Sound in the built jar. The only card that ALSA knows here plays a file. */
@EnabledOnOs(OS.LINUX)
class ServeSoundIT {
    private static final String STRIP = "'strips': [{'id': 'desk', 'device': 'virtual', 'chip': 'sk6813', 'leds': 10}]";

    @TempDir
    Path folder;

    @Test
    void aMicrophoneIsHeardAndStaysClosedThroughARestart() throws Exception {
        // The device plays as fast as it is read, which is up to 60 times the true pace.
        Path sound = folder.resolve("room.raw");
        byte[] fiveBeats = Music.raw(Music.drums(100), 8000, 1, 0, 3);
        try (OutputStream file = Files.newOutputStream(sound)) {
            for (int part = 0; part < 600; part++) {
                file.write(fiveBeats);
            }
        }
        Files.writeString(folder.resolve("alsa.conf"), """
                pcm.default { type file  slave.pcm { type null }  file "/dev/null"  infile "%s" }
                """.formatted(sound));
        String config = "{" + STRIP + ", 'sounds': [{'id': 'room', 'source': 'microphone', 'format': '8000:16:1'}]}";
        try (Served serve = new Served(folder, config, "--state", "state.json")) {
            serve.await("room playing ON");
            Awaitility.await()
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> serve.out().stream().anyMatch(line -> line.matches("room tempo (99|100|101)")));
            serve.type("room listen OFF").await("room listen OFF").run();
            assertThat(serve.err()).isEmpty();
        }
        try (Served serve = new Served(folder, config, "--state", "state.json")) {
            assertThat(serve.await("room listen OFF").run().out()).doesNotContain("room listen ON");
        }
    }

    @Test
    void withoutACardTheSoundIsOfflineWithTheCureAndTheLightWorks() throws Exception {
        Files.writeString(folder.resolve("alsa.conf"), "");
        try (Served serve = new Served(folder, "{" + STRIP + ", 'sounds': [{'id': 'room', 'source': 'microphone'}]}")) {
            serve.await("ready")
                    .type("desk effect speaker")
                    .await("desk effect speaker")
                    .run();
            assertThat(serve.err()).anyMatch(line -> line.matches("room is OFFLINE: No sound card.*group audio.*"));
        }
    }
}
