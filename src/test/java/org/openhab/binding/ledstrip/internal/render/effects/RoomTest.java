package org.openhab.binding.ledstrip.internal.render.effects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;

/** Effects use the room that they have. */
class RoomTest {
    private static Film film(String id) {
        return Film.of(BuiltInEffects.all().stream()
                .filter(effect -> effect.id().equals(id))
                .findFirst()
                .orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"plasma", "aurora", "ripple", "lava-lamp", "ocean", "fireworks", "candle", "heartbeat"})
    void onAPanelItIsAPictureAndNeitherBarsNorUnrelatedColumns(String id) {
        int side = 48;
        double across = 0;
        double down = 0;
        for (float[] frame : film(id).on(Layout.grid(side, side)).take()) {
            for (int at = 0; at < frame.length - 3 * side; at++) {
                across += at / 3 % side == side - 1 ? 0 : Math.abs(frame[at] - frame[at + 3]);
                down += Math.abs(frame[at] - frame[at + 3 * side]);
            }
        }

        assertThat(down / across).isBetween(0.5, 6.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lissajous", "pendulums", "stack", "bouncing-balls", "drip"})
    void eachFifthOfTwoThousandLedsHasLight(String id) {
        Film film = film(id).withLeds(2000);
        double[] lit = new double[5];
        for (int second = 0; second < 60; second++) {
            float[] frame = film.frame(second);
            for (int led = 0; led < 2000; led++) {
                lit[led / 400] += frame[3 * led] + frame[3 * led + 1] + frame[3 * led + 2] > 0.1f ? 1.0 / 400 / 60 : 0;
            }
        }

        assertThat(Arrays.stream(lit)).allMatch(share -> share > 0.11);
    }
}
