package org.openhab.binding.ledstrip.internal.light.show;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.internal.library.shows.Shows;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.testing.Fseq;
import org.openhab.binding.ledstrip.testing.Rig;

/** What FPP's packets, and their absence, do to a light. */
class PlayerFollowerTest {
    private Rig rig;
    private PlayerFollower follower;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        Fseq.write(folder, "song", "RR RR");
        Fseq.write(folder, "next", "GG GG");
        rig = Rig.started("leds=2").in(folder);
        follow();
    }

    private void follow() {
        follower = new PlayerFollower(
                rig.strip().light(StripState.STRIP), new Shows(rig.time, MemoryBudget.ofHeap()).deckOf(""), rig.time);
        follower.round(Optional.empty());
    }

    private String after(int seconds) {
        rig.pass(seconds * 1000L);
        follower.round(Optional.empty());
        return rig.pass(50).letters();
    }

    private void restartInTheSong() {
        follower.playing("song.fseq", 0, true);
        rig.restart("");
        follow();
    }

    @Test
    void aShowDoesNotRepeatForEverIfThePlayerStoppedDuringARestart() {
        restartInTheSong();

        assertThat(after(9)).isEqualTo("RR");
        assertThat(after(2)).isEqualTo("..");
    }

    @Test
    void aStopRightAfterARestartEndsTheShow() {
        restartInTheSong();
        follower.stopped("song.fseq");

        assertThat(after(0)).isEqualTo("..");
    }

    @Test
    void aPresetsShowOutlivesARestart() {
        rig.send("desk show song", "desk savePreset party").restart("");
        follow();

        assertThat(after(11)).isEqualTo("RR");
    }

    @Test
    void theLateStopOfTheLastSongLeavesTheNext() {
        follower.playing("song.fseq", 0, true);
        follower.playing("next.fseq", 0, true);
        follower.stopped("song.fseq");

        assertThat(after(0)).isEqualTo("GG");
    }

    @Test
    void aShowThatWasSentByHandIsNotThePlayersToEnd() {
        rig.send("desk show song");
        follower.stopped("");

        assertThat(after(11)).isEqualTo("RR");
    }

    @Test
    void whoeverSwitchesTheLightHasItUntilTheNextSong() {
        follower.playing("song.fseq", 0, true);
        rig.send("desk color blue");
        follower.playing("song.fseq", 1, false);
        assertThat(after(0)).isEqualTo("BB");

        follower.playing("next.fseq", 0, true);
        assertThat(after(0)).isEqualTo("GG");
    }
}
