package org.openhab.binding.ledstrip.internal.output.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.internal.library.chip.ChipCatalog;
import org.openhab.binding.ledstrip.internal.output.spi.wire.Protocol;
import org.openhab.binding.ledstrip.internal.output.spi.wire.SpiClock;

class TransferWatchTest {
    /** 300 SK6813 take 9.82 ms, and their pulses may be a quarter longer. */
    private static final long FRAME_NANOS = 9_820_000;

    private static final List<String> STANDING = List.of("The board is unknown.");

    private TransferWatch watch = watch("sk6813");
    private long now;

    private static TransferWatch watch(String chip) {
        return new TransferWatch(
                Protocol.best(ChipCatalog.builtIn().get(chip), new SpiClock(500_000_000), 300, 0), STANDING);
    }

    private List<String> after(int frames, double stretch) {
        for (int frame = 0; frame < frames; frame++) {
            long start = now;
            now += (long) (FRAME_NANOS * stretch);
            watch.transferred(start, now);
        }
        return watch.warnings();
    }

    @Test
    void aBusyMachineThatGetsOneFrameInTenOutOnTimeIsNoWarning() {
        for (int round = 0; round < 50; round++) {
            assertThat(after(9, 4)).isSameAs(STANDING);
            after(1, 1.02);
        }
    }

    /** As a strip reports transfers that each wait this long for a processor. */
    private List<String> afterBusy(int frames, double stretch, long waitNanos) {
        for (int frame = 0; frame < frames; frame++) {
            long start = now;
            now += (long) (FRAME_NANOS * stretch) + waitNanos;
            watch.transferred(watch.suspectsBus() ? start + waitNanos : start, now);
        }
        return watch.warnings();
    }

    @Test
    void aProcessorThatDelaysEveryFrameRaisesNoWarningAndNeitherHidesNorKeepsOne() {
        for (int frame = 0; frame < 200; frame++) {
            assertThat(afterBusy(1, 1, 8_000_000)).isSameAs(STANDING);
        }
        assertThat(afterBusy(16, 1.35, 8_000_000)).last().asString().contains("13.3 ms and not 9.8 ms");
        assertThat(afterBusy(200, 1, 8_000_000)).isSameAs(STANDING);
    }

    @Test
    void onlyAClockThatPutsAPulseOutsideItsWindowIsAWarning() {
        assertThat(after(100, 1.24)).isSameAs(STANDING);
        assertThat(after(16, 1.35))
                .hasSize(2)
                .startsWith(STANDING.get(0))
                .last()
                .asString()
                .contains("13.3 ms and not 9.8 ms");
    }

    @Test
    void theWarningIsOneListAndEndsOnceTheBusHasRecovered() {
        List<String> warned = after(16, 2.5);
        assertThat(after(20, 3)).isSameAs(warned);
        assertThat(after(1, 1)).isSameAs(warned);
        assertThat(after(200, 1)).isSameAs(STANDING);
    }

    @Test
    void aChipWithAClockLineIsNeverTooSlow() {
        watch = watch("apa102");
        assertThat(after(100, 50)).isSameAs(STANDING);
    }
}
