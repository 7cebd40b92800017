package org.openhab.binding.ledstrip.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the built jar's {@code serve} keeps between runs. */
class ServeStateIT {
    @TempDir
    private Path folder;

    private final List<Served> started = new ArrayList<>();

    @AfterEach
    void end() {
        started.forEach(Served::close);
    }

    private Served serve(String... options) throws IOException {
        Served serve =
                new Served(folder, "{'strips':[{'id':'s','device':'virtual','chip':'sk6813','leds':4}]}", options);
        started.add(serve);
        return serve;
    }

    @Test
    void itKeepsLightsAndPresetsBesideItsFile() throws Exception {
        assertThat(serve().run("s color red", "s savePreset Eve", "s color blue")
                        .err())
                .isEmpty();
        assertThat(folder.resolve("strips.state.json")).exists();

        Served next = serve().run("s preset eve");
        assertThat(next.out()).containsSubsequence("s color 240,100,100", "s color 0,100,100");
        assertThat(next.err()).isEmpty();
    }

    @Test
    void noneKeepsNothing() throws Exception {
        Served serve = serve("--state", "none").run("s color red", "s savePreset Eve", "s color blue", "s preset eve");
        assertThat(serve.err()).isEmpty();
        assertThat(folder.toFile().list()).containsOnly("strips.json", "logs");
    }

    @Test
    void whereItCannotWriteSavingAPresetSaysSoAndTheLightRuns() throws Exception {
        Served serve = serve("--state", "strips.json/state").run("s savePreset Eve", "s color red");
        assertThat(serve.err()).anyMatch(line -> line.startsWith("Line 1: The presets cannot be"));
        assertThat(serve.out()).contains("s color 0,100,100");
    }

    @Test
    void aSecondOnTheSameStateIsRefusedUntilTheFirstIsGone() throws Exception {
        Served first = serve().type("s color red", "s savePreset Eve").await("s preset Eve");
        Served second = serve("--state", "./strips.state.json");
        assertThat(second.exitCode()).isEqualTo(1);
        assertThat(second.err()).singleElement().asString().contains("Another serve is using");

        first.close();
        assertThat(serve().run("s preset Eve").out()).contains("s preset Eve");
    }
}
