package org.openhab.binding.ledstrip.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.openhab.binding.ledstrip.effect.Canvas;
import org.openhab.binding.ledstrip.effect.Effect;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.BoardLayout;
import org.openhab.binding.ledstrip.testing.FakeSpidev;
import org.openhab.binding.ledstrip.testing.FakeSpidev.Transfer;

/** How many frames a second reach a fake spidev that blocks for the wire's time. */
final class FrameRates {
    private static final Duration WARM_UP = Duration.ofSeconds(2);
    private static final Duration WATCH = Duration.ofSeconds(8);
    private static final List<String> PI5_BUSES =
            List.of(House.SPI, "/dev/spidev1.0", "/dev/spidev2.0", "/dev/spidev3.0");

    private FrameRates() {}

    /**
     * The starts of the transfers over 8 s of {@code plasma}, as the fake spidev records them. The limit is the SPI
     * clock divided by the bits of a transfer, both resets included. A second run has an effect that keeps the frame
     * thread busy for 10 ms a frame, as on a small Pi.
     */
    static Row ofOneStrip() throws InterruptedException {
        List<Transfer> transfers = run(List.of(House.SPI), "plasma").get(0);
        double rate = perSecond(transfers);
        double slowRate = perSecond(run(List.of(House.SPI), SlowEffect.ID).get(0));
        double limit = transfers.get(0).speedHertz() / (transfers.get(0).length() * (double) Byte.SIZE);
        return new Row(
                "Frames a second at 1024 LEDs",
                "99 % of the wire's limit; 97 % when a frame takes 10 ms to work out",
                Row.text(
                        "%.2f, which is %.1f %% of %.2f; with 10 ms: %.2f, which is %.1f %%",
                        rate, 100 * rate / limit, limit, slowRate, 100 * slowRate / limit),
                rate >= 0.99 * limit && slowRate >= 0.97 * limit);
    }

    /** Keeps the frame thread busy for 10 ms a frame, shared out among the segments that each draw it. */
    private static final class SlowEffect implements Effect {
        static final String ID = "slow";
        private static final long NANOS = Duration.ofMillis(10).toNanos() / House.SEGMENTS;

        @Override
        public String id() {
            return ID;
        }

        @Override
        public String label() {
            return "Slow";
        }

        @Override
        public void draw(Canvas canvas) {
            long end = System.nanoTime() + NANOS;
            while (System.nanoTime() < end) {
                canvas.set((int) canvas.time() % canvas.size(), 0xFFFFFF, 1);
            }
        }
    }

    /**
     * As {@code rate}, on a simulated Pi 5: one strip alone, then four on SPI0 to SPI3. Within 1 % counts as equally
     * fast.
     */
    static Row ofFourBuses() throws Exception {
        BoardLayout board =
                BoardLayout.pi5(Path.of("target", "benchmark", "pi5")).bufferBytes(65536);
        PI5_BUSES.forEach(device -> board.write(device.substring(1), ""));
        try (AutoCloseable installed = board.install()) {
            double alone = perSecond(run(List.of(House.SPI), "plasma").get(0));
            double slowest = run(PI5_BUSES, "plasma").stream()
                    .mapToDouble(FrameRates::perSecond)
                    .min()
                    .orElseThrow();
            return new Row(
                    "Four strips of 1024 on four buses",
                    "each as fast as one alone",
                    Row.text("the slowest %.2f frames a second; one alone %.2f", slowest, alone),
                    slowest >= 0.99 * alone);
        }
    }

    /** The transfers of each device, while all of them run an effect. */
    private static List<List<Transfer>> run(List<String> devices, String effect) throws InterruptedException {
        FakeSpidev spidev = FakeSpidev.inherited().blockForWireTime().record(FakeSpidev.Recording.TIMES);
        devices.forEach(spidev::add);
        try (House house = new House(new ThreadScheduler())) {
            house.add(new SlowEffect());
            for (String device : devices) {
                StripController strip =
                        house.start("bus" + devices.indexOf(device), House.SEGMENTS, Map.of("device", device));
                House.awaitOnline(House.animate(strip, effect));
            }
            Thread.sleep(WARM_UP.toMillis());
            spidev.forgetTransfers();
            Thread.sleep(WATCH.toMillis());
            return devices.stream().map(spidev::transfers).toList();
        }
    }

    static double perSecond(List<Transfer> transfers) {
        long nanos = transfers.get(transfers.size() - 1).startNanos()
                - transfers.get(0).startNanos();
        return (transfers.size() - 1) * 1e9 / nanos;
    }
}
