package org.openhab.binding.ledstrip.internal.library.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledstrip.effect.Palette;
import org.openhab.binding.ledstrip.internal.render.compose.PixelCanvas;
import org.openhab.binding.ledstrip.testing.Rig;

class ClockNamesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "2027-03-07T22:59:57Z, weekday == 7 and hour == 23 and minute == 59 and second == 58",
        "2027-03-07T22:59:59Z, weekday == 1 and hour == 0 and minute == 0 and second == 0",
        "2027-03-28T00:59:59Z, weekday == 7 and hour == 3 and minute == 0 and second == 0"
    })
    void theyFollowTheRegionsClockAtAnySpeed(String start, String aSecondLater) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("effects")).resolve("when.fx"), "red = " + aSecondLater);
        Rig rig = Rig.started("").in(folder);
        rig.engine().useRegion(() -> ZoneId.of("Europe/Berlin"), () -> Locale.GERMANY);
        rig.send("desk effect when", "desk effect-speed 100").pass(1000);
        rig.time.moveWallClock(Duration.ofMillis(Instant.parse(start).toEpochMilli() - rig.time.epochMillis()));

        assertThat(rig.pass(500).letters()).doesNotContain("R");
        assertThat(rig.pass(1000).letters()).matches("R+");
        assertThat(rig.pass(1000).letters()).doesNotContain("R");
    }

    @Test
    void aFormulasOwnNameWins() {
        PixelCanvas canvas = new PixelCanvas(1, Palette.LIGHT_COLOR, 0.5f, 1);
        canvas.setSecondOfWeek(7 * 3600);
        canvas.draw(Formula.read("own", "hour = 1\nred = hour / 4"), 0);

        assertThat(canvas.red(0)).isEqualTo(0.25f);
    }
}
