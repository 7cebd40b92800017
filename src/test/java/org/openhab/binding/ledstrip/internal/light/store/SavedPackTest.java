package org.openhab.binding.ledstrip.internal.light.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.model.Playlist;
import org.openhab.binding.ledstrip.internal.model.Recallable;
import org.openhab.binding.ledstrip.internal.text.Limits;

class SavedPackTest {
    @Test
    void anExportStopsAtItsOwnLimitAndNotAtThatOfAllPresets() {
        List<Playlist.Step> steps = Collections.nCopies(
                Limits.PLAYLIST_STEPS, new Playlist.Step("x".repeat(64), Duration.ofSeconds(1), null));
        List<Recallable> many = IntStream.range(0, Limits.PRESETS)
                .<Recallable>mapToObj(number -> new Playlist("List " + number, steps, false))
                .toList();
        assertThatThrownBy(() -> new SavedPack(1, many, Map.of()).write())
                .hasMessageContaining("Take a backup")
                .cause()
                .hasMessageContaining("the limit is " + Limits.FILE_BYTES);
    }
}
