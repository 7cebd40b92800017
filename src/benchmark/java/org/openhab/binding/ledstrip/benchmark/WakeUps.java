package org.openhab.binding.ledstrip.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.FakeSpidev;

/** How often our threads wake while a lit strip rests, as the kernel counts it. */
final class WakeUps {
    /** Long enough for the state to be saved and the last gauge to be reported; it ends between two refreshes. */
    private static final Duration SETTLE = Duration.ofSeconds(5);

    private static final Duration WATCH = Duration.ofSeconds(10);

    private record Count(long refreshes, long strip, long housekeeping) {
        /** A refresh sleeps twice: in its transfer, and until the next one. */
        boolean isOnlyTheRefresh() {
            return strip <= 2 * refreshes && housekeeping == 0;
        }

        @Override
        public String toString() {
            return Row.text("%d refreshes, strip %d, housekeeping %d", refreshes, strip, housekeeping);
        }
    }

    private WakeUps() {}

    /**
     * The kernel's count of voluntary context switches for the strip's two threads and the housekeeping thread, from 5
     * s after the light was switched on. A refresh takes two: one in its transfer, and one to sleep again.
     */
    static Row measure() throws IOException, InterruptedException {
        FakeSpidev.inherited().blockForWireTime().record(FakeSpidev.Recording.NOTHING);
        Count without = count(0);
        Count with = count(2);
        return new Row(
                "A resting strip",
                "no wake-up but the refresh",
                Row.text(
                        "context switches in %d s with `refreshInterval` 0: %s; with 2: %s",
                        WATCH.toSeconds(), without, with),
                without.refreshes() == 0 && without.isOnlyTheRefresh() && with.isOnlyTheRefresh());
    }

    private static Count count(int refreshSeconds) throws IOException, InterruptedException {
        try (House house = new House(new ThreadScheduler())) {
            StripController strip = house.start("rest", House.SEGMENTS, Map.of("refreshInterval", refreshSeconds));
            House.awaitOnline(strip);
            strip.light(StripState.STRIP).send(ChannelSpec.COLOR, "ON");
            Thread.sleep(SETTLE.toMillis());
            Count before = countSoFar(strip);
            Thread.sleep(WATCH.toMillis());
            Count after = countSoFar(strip);
            House.requireOnline(strip);
            return new Count(
                    after.refreshes() - before.refreshes(),
                    after.strip() - before.strip(),
                    after.housekeeping() - before.housekeeping());
        }
    }

    private static Count countSoFar(StripController strip) throws IOException {
        return new Count(
                House.frames(strip),
                Threads.voluntarySwitches("ledstrip-rest") + Threads.voluntarySwitches("ledstrip-out-rest"),
                Threads.voluntarySwitches(Threads.HOUSEKEEPING));
    }
}
