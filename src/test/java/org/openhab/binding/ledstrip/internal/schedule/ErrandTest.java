package org.openhab.binding.ledstrip.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ErrandTest {
    private static final Duration FOR_GOOD = Duration.ofDays(1);

    @Test
    void nobodyWaitsForAnTaskThatAClosedSchedulerRefused() {
        AtomicInteger runs = new AtomicInteger();
        ThreadScheduler scheduler = new ThreadScheduler();
        BackgroundTask task = new BackgroundTask(scheduler, runs::incrementAndGet);
        task.request();
        task.await(FOR_GOOD);
        scheduler.close();

        task.request();

        assertTimeoutPreemptively(Duration.ofMinutes(1), () -> task.await(FOR_GOOD));
        assertThat(runs).hasValue(1);
    }
}
