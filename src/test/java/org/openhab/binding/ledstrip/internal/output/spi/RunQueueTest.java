package org.openhab.binding.ledstrip.internal.output.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RunQueueTest {
    @Test
    void aSleepIsNoWaitForAProcessor() throws InterruptedException {
        long start = System.nanoTime();
        long before = RunQueue.waitedNanos();
        Thread.sleep(100);

        assertThat(RunQueue.waitedNanos() - before).isLessThan(System.nanoTime() - start - 50_000_000);
    }

    @Test
    void busyProcessorsMakeAThreadWait() {
        long before = RunQueue.waitedNanos();
        List<BusMeter.ProcessorLoad> loads = Stream.generate(BusMeter.ProcessorLoad::start)
                .limit(2L * Runtime.getRuntime().availableProcessors())
                .toList();
        try {
            await().pollInSameThread()
                    .pollInterval(Duration.ofMillis(1))
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> RunQueue.waitedNanos() > before + 100_000);
        } finally {
            loads.forEach(BusMeter.Load::end);
        }
    }
}
