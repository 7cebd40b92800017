package org.openhab.binding.ledstrip.benchmark;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.PseudoTerminal;

/** One strip on a pseudo-terminal whose other end takes bytes no faster than a line of 2,000,000 baud. */
final class SerialLoad {
    private static final double BYTES_PER_NANO = 2_000_000 / 10 / 1e9;
    /** Until the JIT is done, which makes the strings of the methods that it compiles. */
    private static final Duration WARM_UP = Duration.ofSeconds(80);

    private static final Duration WATCH = Duration.ofSeconds(10);
    private static final int LEDS = 300;

    private SerialLoad() {}

    /** It sends AWA for 10 s, after 80 s in which the compiler allocates. The far end makes up no idle time. */
    static Row measure() {
        try (PseudoTerminal line = new PseudoTerminal();
                House house = new House(new ThreadScheduler())) {
            StripController strip = house.start(
                    "usb", House.SEGMENTS, Map.of("device", "awa:" + line.path(), "leds", LEDS, "frameRate", 1000));
            House.animate(strip, "plasma");
            carry(line, WARM_UP);
            long allocated = -Threads.allocatedBytes("ledstrip-(out-)?usb");
            double share = carry(line, WATCH);
            allocated += Threads.allocatedBytes("ledstrip-(out-)?usb");
            House.requireOnline(strip);
            return new Row(
                    LEDS + " LEDs on USB at 2,000,000 baud",
                    "97 % of what the line carries, with no allocation",
                    Row.text("%.1f %%; the strip's threads allocate %d bytes", 100 * share, allocated),
                    share >= 0.97 && allocated == 0);
        }
    }

    /** The share of the time in which the line was busy. Time in which it had nothing to carry is not made up for. */
    private static double carry(PseudoTerminal line, Duration time) {
        long start = System.nanoTime();
        long carried = 0;
        for (long last = start; last - start < time.toNanos(); ) {
            LockSupport.parkNanos(1_000_000);
            long now = System.nanoTime();
            int room = (int) ((now - start) * BYTES_PER_NANO) - (int) ((last - start) * BYTES_PER_NANO);
            carried += line.take(room).length;
            last = now;
        }
        return carried / ((System.nanoTime() - start) * BYTES_PER_NANO);
    }
}
