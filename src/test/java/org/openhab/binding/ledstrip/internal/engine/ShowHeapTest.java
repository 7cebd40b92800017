package org.openhab.binding.ledstrip.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledstrip.internal.text.MemoryBudget;
import org.openhab.binding.ledstrip.testing.Fseq;
import org.openhab.binding.ledstrip.testing.Rig;

/** Shows in a heap that has room to unpack only one. */
class ShowHeapTest {
    private static final long MEGABYTE = 1 << 20;

    private Rig rig;
    private MemoryBudget memory;
    private long taken;

    @BeforeEach
    void fillTheHeap(@TempDir Path folder) throws IOException {
        Fseq.write(folder, "red", "RRRR RRRR");
        Fseq.write(folder, "blue", "BBBB BBBB");
        rig = Rig.started("leds=4").in(folder);
        memory = rig.engine().memory();
        while (memory.hasRoomFor(2 * MEGABYTE)) {
            taken += MEGABYTE / 16;
            memory.hold(this, taken);
        }
    }

    @Test
    void theNextShowTakesTheRoomOfTheLast() {
        assertThat(rig.send("desk show red").pass(500).letters()).isEqualTo("RRRR");
        assertThat(rig.send("desk show blue").pass(400).letters()).isEqualTo("BBBB");
        assertThat(rig.notices).isEmpty();
    }

    @Test
    void aShowWithoutRoomIsToldOnceAndStartsWhenThereIsSome() {
        memory.hold(this, taken + MEGABYTE);
        assertThat(rig.send("desk show red").pass(10_000).letters()).isEqualTo("....");
        assertThat(rig.notices).singleElement().asString().contains("would not fit");

        memory.hold(this, taken);
        assertThat(rig.pass(200).letters()).isEqualTo("RRRR");
    }
}
