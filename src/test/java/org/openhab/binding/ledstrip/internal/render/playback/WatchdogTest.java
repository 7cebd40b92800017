package org.openhab.binding.ledstrip.internal.render.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledstrip.testing.SimulatedTime;

class WatchdogTest {
    private static final StripStatus STUCK = new StripStatus.Unknown();

    private final SimulatedTime time = new SimulatedTime();
    private final Watchdog watchdog = new Watchdog(time, () -> {});

    @Test
    void aSlowOpeningIsNoHangUntilItsOwnTimeIsUp() {
        watchdog.enter(STUCK, Duration.ofSeconds(20));
        time.pass(Duration.ofSeconds(19));
        assertThat(watchdog.stuck()).isEmpty();
        time.pass(Duration.ofSeconds(2));
        assertThat(watchdog.stuck()).contains(STUCK);
    }

    @Test
    void aTransferThatHangsJustAfterTheOpeningIsNoticedInTheUsualTime() {
        watchdog.enter(STUCK, Duration.ofSeconds(20));
        time.pass(Duration.ofSeconds(1));
        watchdog.leave();
        watchdog.enter(STUCK);
        time.pass(Watchdog.PATIENCE.plusMillis(1));
        assertThat(watchdog.stuck()).contains(STUCK);
    }
}
