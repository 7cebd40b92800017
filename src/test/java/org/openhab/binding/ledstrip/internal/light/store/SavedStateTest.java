package org.openhab.binding.ledstrip.internal.light.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Reading;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.light.strip.StripView;
import org.openhab.binding.ledstrip.internal.model.LightState;
import org.openhab.binding.ledstrip.testing.Rig;
import org.openhab.binding.ledstrip.testing.Seeded;

class SavedStateTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/format-1/state.json");

    @TempDir
    private Path folder;

    private String formatOne() throws IOException {
        return new StateFile(Files.copy(FORMAT_1, folder.resolve("state.json")), notice -> {
                    throw new AssertionError(notice);
                })
                .load(Rig.STRIP)
                .orElseThrow();
    }

    /** The fixture is what users have on disk. It never changes. */
    @Test
    void formatOneOpensWhole() throws IOException {
        Rig rig = new Rig();
        rig.store.states.put(Rig.STRIP, formatOne());
        rig.strip()
                .start(
                        StripSettings.parse(
                                Map.of("device", "virtual", "chip", "sk6813", "leds", 20, "gamma", 1, "transition", 0),
                                ChipCatalog.builtIn()),
                        rig.strip().segments(),
                        rig);
        assertThat(rig.pass(0).notices).isEmpty();
        assertThat(rig.letters()).isEqualTo("GG..RRBBRR....W.B...");
        assertThat(rig.reports)
                .contains(
                        "bar progress 50",
                        "bar color 277,3,40",
                        "white color-temperature-abs 4000 K",
                        "white color-temperature 27.8",
                        "show palette ocean",
                        "show effect-speed 70",
                        "show effect-intensity 20",
                        "show color 277,3,0");
        assertThat(rig.strip().light("bar").state().color()).hasToString("120,100,40");
        LightState show = rig.strip().light("show").state();
        assertThat(show.look().isEffect("fire")).isTrue();
        assertThat(show.color().toString()).startsWith("300,50.5,");
        assertThat(rig.led(16)).containsExactly(0, 0, 255);
    }

    @Test
    void whateverWasAskedIsReadBackTheSame() {
        Seeded.forAll(100, random -> {
            Rig rig = Rig.started("", "a range=0-3,9 mirror=true", "b range=7-2 grouping=2");
            for (int step = 0; step < 8; step++) {
                double percent = Seeded.oneOf(random, 1e-300, 100.0, random.nextDouble() * 100);
                rig.queue(Seeded.oneOf(random, "desk ", "a ", "b ")
                        + Seeded.oneOf(
                                random,
                                "color OFF",
                                "color " + percent,
                                "color 1.5," + percent + ",7",
                                "color-temperature " + percent,
                                "effect fire",
                                "palette ocean",
                                "effect-speed " + percent,
                                "progress " + percent,
                                "gradient red;2700 K",
                                "setPixels 0,2 #123456"));
            }
            Map<String, Reading> before = readings(rig.pass(20));
            String saved = rig.pass(3000).store.states.get(Rig.STRIP);
            assertThat(SavedState.write(SavedState.read(saved, new Clocks(0, 0)), new Clocks(0, 0)))
                    .isEqualTo(saved);
            assertThat(readings(rig.restart(""))).isEqualTo(before);
        });
    }

    private static Map<String, Reading> readings(Rig rig) {
        Map<String, Reading> all = new HashMap<>();
        StripView view = rig.strip().view().orElseThrow();
        view.channels().forEach((channel, reading) -> all.put(channel.id(), reading));
        view.segments()
                .forEach(segment -> segment.channels()
                        .forEach((channel, reading) -> all.put(segment.id() + channel.id(), reading)));
        Stream.of(ChannelSpec.values()).filter(ChannelSpec::isStripOnly).forEach(gauge -> all.remove(gauge.id()));
        return all;
    }

    @Test
    void anyDamageEitherRunsOrIsKeptAside() throws IOException {
        String whole = formatOne();
        Seeded.forAll(400, random -> {
            int at = random.nextInt(whole.length());
            String damaged = whole.substring(0, at)
                    + Seeded.oneOf(random, "", "-", "9999", "NaN", "\"", "[]", "null", ",", "}", "0")
                    + whole.substring(Math.min(whole.length(), at + random.nextInt(4)));
            Rig rig = new Rig();
            rig.store.states.put(Rig.STRIP, damaged);
            assertThat(rig.configure("leds=20")
                            .send("desk effect none", "desk color red")
                            .letters())
                    .matches("R{20}");
            assertThat(rig.store.keptAside).hasSameSizeAs(rig.notices).allMatch(damaged::equals);
        });
    }

    /** Like those of format 1, these fixtures never change. */
    @Test
    void formatTwoOpensWhole() throws IOException {
        Path files = Path.of("src/test/resources/format-2");
        Rig rig = new Rig();
        // Before the moment of saving, so the fade goes on from its start.
        rig.time.moveWallClock(Duration.ofDays(-100));
        rig.store.states.put(
                Rig.STRIP,
                new StateFile(Files.copy(files.resolve("state.json"), folder.resolve("state.json")), rig::notice)
                        .load(Rig.STRIP)
                        .orElseThrow());
        Stream.of("blend range=0-2", "steps range=3-7 grouping=2,3", "slow range=8-9")
                .forEach(rig::define);

        assertThat(rig.configure("leds=12 frameRate=1").pass(300_000).letters()).isEqualTo("RGBGGRRRBB.R");
        assertThat(rig.led(5)).containsExactly(102, 0, 0);
        assertThat(rig.led(8)[2]).isBetween(126, 129);
        assertThat(rig.reads("steps background")).isEqualTo("240,100,50.2");
        assertThat(rig.notices).isEmpty();
        assertThat(SavedPresets.read(Files.newInputStream(files.resolve("presets.json")), entry -> {})
                        .names("steps"))
                .containsExactly("Green");
    }
}
