package org.openhab.binding.ledstrip.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Who gets how much of the heap. */
class MemoryBudgetTest {
    private static final long MB = 1 << 20;

    private final MemoryBudget memory = new MemoryBudget(64 * MB);

    @Test
    void whatDoesNotFitIsRefusedUntilAnotherLetsGo() {
        memory.take("strip", 40 * MB, "The strip");
        assertThatThrownBy(() -> memory.take("file", 20 * MB, "The file"))
                .hasMessageContainingAll("The file would not fit", "64 MB", "-Xmx256m");
        memory.hold("strip", 0);
        memory.take("file", 20 * MB, "The file");
        assertThat(List.of(memory.hasRoomFor(28 * MB), memory.hasRoomFor(29 * MB)))
                .containsExactly(true, false);
    }

    @Test
    void lessIsNeverRefusedEvenOverTheBudget() {
        memory.hold("restored", 100 * MB);
        memory.take("restored", 90 * MB, "That");
        assertThatThrownBy(() -> memory.take("restored", 91 * MB, "That")).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aFileHasItsBytesOnlyWhileItIsRead() {
        assertThat(memory.whileReading(40 * MB, "The file", () -> memory.hasRoomFor(40 * MB)))
                .isFalse();
        assertThatThrownBy(() -> memory.whileReading(40 * MB, "The file", () -> Numbers.decimal("It", "bad")))
                .isInstanceOf(InvalidInputException.class);
        assertThat(memory.hasRoomFor(40 * MB)).isTrue();
    }
}
