package org.openhab.binding.ledstrip.benchmark;

import java.time.Duration;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.openhab.binding.ledstrip.internal.command.ChannelSpec;
import org.openhab.binding.ledstrip.internal.command.Light;
import org.openhab.binding.ledstrip.internal.config.MotionSettings;
import org.openhab.binding.ledstrip.internal.light.routine.Motion;
import org.openhab.binding.ledstrip.internal.light.strip.StripController;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledstrip.testing.FakeSpidev;

/** The time from a command to the start of its transfer. */
final class Latency {
    /** These meet code that is still being loaded and interpreted, and are reported apart. */
    private static final int COLD_COMMANDS = 200;

    private static final int COMMANDS = COLD_COMMANDS + 500;
    /** Longer than a transfer, so that each command finds the strip at rest. */
    private static final Duration PAUSE = Duration.ofMillis(40);

    private Latency() {}

    /**
     * As {@code latency}, on 300 LEDs with {@code sweep} 0. A sensor's event and a command take turns to light the dark
     * strip, 250 times each after the first 200.
     */
    static Row ofMotion() throws InterruptedException {
        FakeSpidev spidev = FakeSpidev.inherited().blockForWireTime().record(FakeSpidev.Recording.TIMES);
        long[] sentAt = new long[COMMANDS];
        try (House house = new House(new ThreadScheduler())) {
            StripController strip = house.start("stairs", 0, Map.of("leds", 300, "refreshInterval", 0));
            Light light = strip.light(StripState.STRIP);
            House.awaitOnline(strip);
            Motion motion = house.engine()
                    .motions()
                    .start(
                            "motion",
                            MotionSettings.parse(Map.of("light", "stairs", "sweep", 0, "hold", 0)),
                            () -> light,
                            status -> {});
            for (int turn = 0; turn < COMMANDS; turn++) {
                Thread.sleep(PAUSE.toMillis());
                sentAt[turn] = System.nanoTime();
                if (turn % 2 == 0) {
                    motion.send("start", "ON");
                } else {
                    light.send(ChannelSpec.COLOR, "2700 K 50%");
                }
                Thread.sleep(PAUSE.toMillis());
                motion.send("start", "OFF");
                light.send(ChannelSpec.COLOR, "OFF");
            }
        }
        NavigableSet<Long> starts = startsOf(spidev);
        Sample sensed = new Sample();
        Sample commanded = new Sample();
        for (int turn = COLD_COMMANDS; turn < COMMANDS; turn++) {
            (turn % 2 == 0 ? sensed : commanded).add((starts.higher(sentAt[turn]) - sentAt[turn]) / 1e6);
        }
        double ratio = sensed.median() / commanded.median();
        return new Row(
                "From a sensor's event to the first lit frame, beside a command",
                "no slower",
                Row.text("%.2f times (medians of %.2f and %.2f ms)", ratio, sensed.median(), commanded.median()),
                ratio <= 1);
    }

    private static NavigableSet<Long> startsOf(FakeSpidev spidev) {
        NavigableSet<Long> starts = new TreeSet<>();
        spidev.transfers().forEach(transfer -> starts.add(transfer.startNanos()));
        return starts;
    }

    /**
     * From just before a colour command, given as text, to the start of the next transfer, with {@code transition} 0.
     * Commands come about 40 ms apart, so each finds the strip at rest. The target is judged on 500 commands. The 200
     * before them meet code that is still being loaded and interpreted, as the first commands after a start of openHAB
     * do, and stand apart.
     *
     * <p>The slowest percent is mostly the wait for a free core, so this row is the first to suffer on a busy machine.
     * For comparison, the same run wakes a thread that has nothing to do.
     *
     * <p>Not in the figure: a command that comes during a refresh waits for that transfer to end. At 1024 LEDs and the
     * default {@code refreshInterval}, the wire is busy for 32 ms in each 2 s, so that happens to one command in 60.
     */
    static Row measure() throws InterruptedException {
        FakeSpidev spidev = FakeSpidev.inherited().blockForWireTime().record(FakeSpidev.Recording.TIMES);
        long[] commandedAt = new long[COMMANDS];
        BareWakeUp bare = new BareWakeUp();
        Sample floor = new Sample();
        try (House house = new House(new ThreadScheduler())) {
            StripController strip = house.start("resting", House.SEGMENTS, Map.of());
            House.awaitOnline(strip);
            for (int command = 0; command < COMMANDS; command++) {
                String color = command * 37 % 360 + ",100," + (50 + command % 50);
                Thread.sleep(PAUSE.toMillis());
                floor.add(bare.millis());
                Thread.sleep(1);
                commandedAt[command] = System.nanoTime();
                strip.light(StripState.STRIP).send(ChannelSpec.COLOR, color);
            }
            Thread.sleep(PAUSE.toMillis());
        }
        NavigableSet<Long> starts = startsOf(spidev);
        Sample cold = new Sample();
        Sample warm = new Sample();
        for (int command = 0; command < COMMANDS; command++) {
            long nanos = starts.higher(commandedAt[command]) - commandedAt[command];
            (command < COLD_COMMANDS ? cold : warm).add(nanos / 1e6);
        }
        return new Row(
                "From a command to the start of its transfer, on a resting strip",
                "99 % within 2 ms",
                Row.text(
                        "99 %% within %.2f ms, median %.2f ms (waking a bare thread: 99 %% within %.2f ms); a new JVM's first %d, apart: median %.2f ms, slowest %.0f ms",
                        warm.percentile(99),
                        warm.median(),
                        floor.percentile(99),
                        COLD_COMMANDS,
                        cold.median(),
                        cold.percentile(100)),
                warm.percentile(99) <= 2);
    }
}
