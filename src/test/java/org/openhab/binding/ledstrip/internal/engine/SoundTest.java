package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.config.SoundParameters;
import org.openhab.binding.ledstrip.internal.input.sound.SoundInput;
import org.openhab.binding.ledstrip.internal.input.sound.SoundStatus;
import org.openhab.binding.ledstrip.testing.ChainRig;
import org.openhab.binding.ledstrip.testing.GuestEffect;
import org.openhab.binding.ledstrip.testing.Rig;

/** Lights that follow the demo's music, whose beats lie on every half second from its start. */
class SoundTest {
    private static final long BEAT_NANOS = 500_000_000;

    private final List<String> told = new ArrayList<>();
    private final SoundInput.Owner owner = new SoundInput.Owner() {
        @Override
        public void reading(String channel, int value, boolean isSwitch) {
            told.add(channel + " " + value);
        }

        @Override
        public void status(SoundStatus status) {}

        @Override
        public String keepDelay(int millis) {
            return "";
        }
    };
    private long startNanos;

    @TempDir
    Path folder;

    private SoundInput play(Engine engine, long now, String id, int delay) {
        SoundInput sound = engine.sounds().input(id);
        startNanos = now;
        sound.start(SoundParameters.parse(Map.of("source", "demo", "delay", delay)), owner);
        return sound;
    }

    private SoundInput play(Rig rig, String id, int delay) {
        return play(rig.engine(), rig.time.nanos(), id, delay);
    }

    /** When the LED jumped up, each in milliseconds after the music's nearest beat. */
    private List<Double> jumps(Rig rig, int led) {
        List<Double> jumps = new ArrayList<>();
        for (int at = 1; at < rig.frames.size(); at++) {
            if (rig.frames.get(at).led(led)[0] > rig.frames.get(at - 1).led(led)[0] + 80) {
                jumps.add(Math.IEEEremainder((double) (rig.frames.get(at).nanos() - startNanos), BEAT_NANOS) / 1e6);
            }
        }
        return jumps;
    }

    private Rig withFormula(String text, String parameters, String... segments) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("effects")).resolve("mine.fx"), text);
        return Rig.started(parameters, segments).in(folder);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 130, -100})
    void aFormulaIsOnTheBeatAfterTheDelay(int delay) throws IOException {
        Rig rig = withFormula("level = 1 - beat", "frameRate=200");
        play(rig, "music", delay);
        rig.send("desk color 0,100,100", "desk effect mine").pass(6100).forget().pass(4000);
        assertThat(jumps(rig, 0)).hasSize(8).allSatisfy(jump -> assertThat(jump).isCloseTo(delay, within(20.0)));
    }

    @Test
    void aSoundThatTheHeapHasNoRoomForIsRefusedUntilAnotherGoes() {
        Rig rig = Rig.started("");
        play(rig, "one", 0);
        for (long taken = 0; rig.engine().memory().hasRoomFor(200_000); ) {
            taken += 100_000;
            rig.engine().memory().hold(this, taken);
        }
        assertThatThrownBy(() -> play(rig, "two", 0)).hasMessageContainingAll("'two'", "would not fit");
        rig.engine().sounds().remove("one");
        assertThat(rig.engine().sounds().running()).isEmpty();
        assertThat(play(rig, "two", 0)).isIn(rig.engine().sounds().running());
    }

    @Test
    void aFormulasOwnNameWins() throws IOException {
        Rig rig = withFormula("beat = 1\nband = 0.2\nlevel = beat * band * (tempo > 118) * (band(x) <= 1)", "");
        play(rig, "music", 0);
        assertThat(rig.send("desk color 0,100,100", "desk effect mine")
                        .pass(5000)
                        .led(3))
                .containsExactly(51, 0, 0);
    }

    @Test
    void effectBeatSwellsAnyEffectOnlyWhileThereIsABeatAndIsKept() throws IOException {
        Rig rig = withFormula("level = 1", "", "left range=0-4", "right range=5-9");
        rig.send("desk color 0,100,100", "desk effect mine", "left effect-beat ON", "desk savePreset Party")
                .pass(1000);
        assertThat(rig.led(0)).containsExactly(255, 0, 0);
        rig.send("left effect-beat OFF", "desk preset Party").pass(3000).restart("");
        play(rig, "music", 0);
        rig.pass(6100).forget().pass(2000);
        assertThat(jumps(rig, 0)).hasSize(4).allSatisfy(jump -> assertThat(jump).isCloseTo(8, within(25.0)));
        assertThat(jumps(rig, 9)).isEmpty();
    }

    @Test
    void effectBeatSwellsAChainsEffectToo() {
        ChainRig rig = ChainRig.started("strips=a,b", "a leds=4", "b leds=4");
        play(rig.engine(), rig.time.nanos(), "music", 0);
        rig.engine().effects().add(new GuestEffect("red", canvas -> canvas.set(7, 0xFF0000, 1)));
        rig.send("all effect red", "all effect-beat ON");
        assertThat(rig.pass(6020).shown("b").peak(3)).isGreaterThan(200);
        assertThat(rig.pass(380).shown("b").peak(3)).isLessThan(150);
    }

    @Test
    void effectBeatMakesTimeSurgeAndNeverRunBack() {
        List<Double> times = new ArrayList<>();
        Rig rig = Rig.started("");
        rig.engine().effects().add(new GuestEffect("clock", canvas -> times.add(canvas.time())));
        SoundInput sound = play(rig, "music", 0);
        rig.send("desk effect clock", "desk effect-beat ON").pass(6150);
        sound.listen(false);
        rig.pass(1000);
        assertThat(times).isSorted();
        assertThat(IntStream.range(1, times.size()).mapToObj(at -> 60 * (times.get(at) - times.get(at - 1))))
                .anyMatch(pace -> pace > 2)
                .anyMatch(pace -> pace > 0 && pace < 0.3);
        assertThat(times.get(times.size() - 1)).isCloseTo(7.17, within(0.03));
    }

    @Test
    void eachLightFollowsTheSoundThatItNames() throws IOException {
        Rig rig = withFormula(
                "level = 1 - beat", "sound=early frameRate=200", "left range=0-4", "right range=5-9 sound=late");
        play(rig, "ledstrip:sound:early", 0);
        play(rig, "late", 200);
        rig.send("desk color 0,100,100", "left effect mine", "right effect mine")
                .pass(6100)
                .forget()
                .pass(1000);
        assertThat(jumps(rig, 0)).hasSize(2).allSatisfy(jump -> assertThat(jump).isCloseTo(0, within(20.0)));
        assertThat(jumps(rig, 9)).hasSize(2).allSatisfy(jump -> assertThat(jump).isCloseTo(200, within(20.0)));
    }

    @Test
    void aLightThatCannotKnowItsSoundIsNamedInTheirStatus() {
        Rig rig = Rig.started("");
        SoundInput one = play(rig, "one", 0);
        assertThat(one.status().message()).isEmpty();
        play(rig, "two", 0);
        assertThat(one.status().message()).contains("no light names one");
        rig.configure("sound=tow");
        assertThat(one.status().message()).contains("'desk' follows 'tow'");
        rig.configure("sound=two");
        assertThat(one.status().message()).isEmpty();
    }

    @Test
    void aPlaylistInBeatsStepsOnTheBeatAlsoAfterARestart() {
        Rig rig = Rig.started("").in(folder);
        rig.send("desk color 0,100,100", "desk savePreset Red", "desk color 240,100,100", "desk savePreset Blue");
        rig.send("desk savePlaylist Party \"Red 1 beat; Blue 3 beats fade 0\"")
                .pass(3000)
                .restart("");
        play(rig, "music", 100);
        rig.pass(6250).send("desk preset Party").forget().pass(8200);
        assertThat(jumps(rig, 0)).hasSize(4).allSatisfy(jump -> assertThat(jump).isCloseTo(100, within(25.0)));
        assertThatThrownBy(() -> rig.send("desk savePlaylist Odd \"Red 0.5 beats\""))
                .hasMessageContaining("from 1 to 999");
    }

    @Test
    void theChannelsChangeSlowlyAndListenOffOutlivesARestart() {
        Rig rig = Rig.started("");
        SoundInput sound = play(rig, "music", 0);
        rig.pass(20_000);
        assertThat(told).containsSubsequence("playing 0", "playing 1").hasSizeLessThan(30);
        assertThat(told)
                .filteredOn(line -> line.startsWith("tempo"))
                .last()
                .asString()
                .matches("tempo (119|120|121)");
        sound.send("listen", "OFF");
        rig.pass(100).restart("");
        told.clear();
        SoundInput again = play(rig, "music", 0);
        rig.pass(3000);
        assertThat(told).containsExactly("playing 0", "level 0", "tempo 0", "listen 0");
        assertThat(again.heardNow().presence()).isZero();
    }

    @Test
    void aChainsStripsAllShowTheChainsSoundAndStepTogether() {
        ChainRig rig = ChainRig.started("strips=a,b sound=late", "a leds=4 sound=early", "b leds=4");
        play(rig.engine(), rig.time.nanos(), "early", 0);
        play(rig.engine(), rig.time.nanos(), "late", 250);
        rig.engine()
                .effects()
                .add(new GuestEffect(
                        "first-half",
                        canvas -> IntStream.range(0, 8)
                                .forEach(pixel -> canvas.set(
                                        pixel, 0xFF0000, canvas.sound().beat() < 0.5f ? 1 : 0))));
        rig.send("all effect first-half");
        assertThat(rig.pass(6350).letters()).isEqualToIgnoringWhitespace("RRRRRRRR");
        assertThat(rig.pass(250).letters()).doesNotContain("R");
        rig.send(
                "all effect none",
                "all color 0,100,100",
                "all savePreset Red",
                "all color 240,100,100",
                "all savePreset Blue",
                "all savePlaylist Party \"Red 2 beats; Blue 2 beats\"");
        rig.pass(8300 - (rig.time.nanos() - startNanos) / 1_000_000).send("all preset Party");
        assertThat(rig.pass(880).letters()).isEqualToIgnoringWhitespace("RRRRRRRR");
        assertThat(rig.pass(100).letters()).isEqualToIgnoringWhitespace("BBBBBBBB");
    }
}
