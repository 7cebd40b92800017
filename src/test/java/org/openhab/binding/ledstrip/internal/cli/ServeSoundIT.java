package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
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
        Path sound = Files.write(folder.resolve("room.raw"), Music.raw(Music.drums(100), 44_100, 1, 0, 120));
        Files.writeString(folder.resolve("alsa.conf"), """
                pcm.default { type file  slave.pcm { type null }  file "/dev/null"  infile "%s" }
                """.formatted(sound));
        String config = "{" + STRIP + ", 'sounds': [{'id': 'room', 'source': 'microphone'}]}";
        try (Served serve = new Served(folder, config, "--state", "state.json")) {
            serve.await("room playing ON")
                    .await("room tempo 100")
                    .type("room listen OFF")
                    .await("room listen OFF")
                    .run();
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
