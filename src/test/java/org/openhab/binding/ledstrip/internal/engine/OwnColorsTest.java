package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.testing.Rig;

/** Lists of colours, palette files, the background and the direction. */
class OwnColorsTest {
    @TempDir
    private Path folder;

    /** Lights the first three pixels: in full, by half, and in the palette's last colour. */
    private static final class Steps implements Effect {
        @Override
        public String id() {
            return "steps";
        }

        @Override
        public String label() {
            return "Steps";
        }

        @Override
        public void draw(Canvas canvas) {
            canvas.set(0, canvas.colorAlong(0), 1);
            canvas.set(1, canvas.colorAlong(0), 0.6f);
            canvas.set(2, canvas.colorAlong(1), 1);
        }
    }

    private void write(String name, String json) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("palettes")).resolve(name), json);
    }

    @Test
    void anEffectTakesAListABackgroundAndADirectionAndTheyOutliveARestart() {
        Rig rig = Rig.started("leds=5");
        rig.send("desk palette red; white;lime", "desk background 240,100,100", "desk effect-reverse ON")
                .restart("");
        rig.engine().effects().add(new Steps());
        rig.send("desk effect steps");
        assertThat(rig.reads("desk palette")).isEqualTo("red; white;lime");
        assertThat(rig.letters()).startsWith("BBG").endsWith("R");
        assertThat(rig.led(3)).containsExactly(153, 0, 102);
        assertThat(rig.send("desk color 60").led(0)).containsExactly(0, 0, 153);
        assertThat(rig.send("desk background OFF", "desk effect-reverse OFF").led(4))
                .containsExactly(0, 0, 0);
        assertThat(rig.reads("desk background")).isEqualTo("240,100,0");
        assertThat(rig.send("desk background ON", "desk color OFF").shown().sum())
                .isZero();
    }

    @Test
    void aBarLiesAlongThePaletteOverTheBackground() {
        Rig rig = Rig.started("leds=5", "end range=4").send("desk palette red;lime", "desk progress 100");
        assertThat(rig.letters()).startsWith("R").endsWith("G");
        assertThat(rig.send("desk progress 30").letters()).startsWith("R").endsWith("...");
        assertThat(rig.reads("end color")).endsWith(",0");
        assertThat(rig.send("desk background 240,100,40").led(4)).containsExactly(0, 0, 102);
        assertThat(rig.led(1)).containsExactly(96, 32, 51);
        assertThat(rig.reads("end color")).endsWith(",100");
        assertThat(rig.send("desk color red", "desk palette color", "desk progress 60")
                        .led(2))
                .containsExactly(255, 0, 0);
    }

    @Test
    void aFileIsSeenWithinThreeSecondsAndABadOneStopsNothing() throws IOException {
        Rig rig = Rig.started("").in(folder);
        write("House.json", "{'label': 'Our House', 'colors': ['red']}");
        assertThat(rig.pass(3000)
                        .send("desk palette house", "desk progress 100")
                        .letters())
                .isEqualTo("RRRRRRRRRR");
        assertThat(rig.engine().effects().paletteOptions()).containsEntry("house", "Our House");
        write("House.json", "['blue']");
        assertThat(rig.pass(3000).letters()).isEqualTo("BBBBBBBBBB");
        write("House.json", "[\n'bleu']");
        write("other.json", "[]");
        assertThat(rig.pass(9000).letters()).isEqualTo("BBBBBBBBBB");
        assertThat(rig.notices).hasSize(2).anyMatch(notice -> notice.contains("House.json, line 2: 'bleu'"));
        assertThatThrownBy(() -> rig.send("desk palette other")).hasMessageContaining("other.json, line 1");
        Files.delete(folder.resolve("palettes/House.json"));
        assertThat(rig.pass(3000).reads("desk palette")).isEqualTo("default");
        write("house.json", "['lime']");
        assertThat(rig.restart("").letters()).isEqualTo("GGGGGGGGGG");
    }

    @Test
    void aRestingStripSendsNothingWhileFilesChange() throws IOException {
        Rig rig = Rig.started("refreshInterval=0")
                .in(folder)
                .send("desk color red")
                .pass(5000)
                .forget();
        write("house.json", "['blue']");
        assertThat(rig.pass(60_000).frames).isEmpty();
        assertThat(rig.engine().effects().paletteOptions()).containsKey("house");
    }

    @ParameterizedTest
    @CsvSource({
        "palette red;gren, is not a color. Did you mean",
        "palette oceen, Did you mean 'ocean'?",
        "palette ../stored/desk, Unknown palette",
        "palette 200, Unknown palette 'palette0'",
        "background nonsense, is not a color",
        "effect-reverse 7, must be true or false",
        "effect Percent, Use the progress channel",
        "effect 250, Unknown effect '250'"
    })
    void whatCannotBeUsedIsRefusedWithItsCause(String command, String message) {
        assertThatThrownBy(() -> Rig.started("").send("desk " + command)).hasMessageContaining(message);
    }
}
