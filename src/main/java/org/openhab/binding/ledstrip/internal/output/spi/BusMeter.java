package org.openhab.binding.ledstrip.internal.output.spi;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.output.spi.board.FrameFit;
import org.openhab.binding.ledstrip.internal.output.spi.board.Machine;
import org.openhab.binding.ledstrip.internal.output.spi.board.Measurement;
import org.openhab.binding.ledstrip.internal.output.spi.board.Samples;
import org.openhab.binding.ledstrip.internal.output.spi.board.SpiBus;

/** Times transfers of zeros on one bus. To a one-wire strip they are a long reset, so it shows nothing of them. */
@NonNullByDefault
final class BusMeter {
    /** A Pi 1 to 4 sends fewer than 96 bytes without DMA, and so more slowly. */
    static final int SHORTEST_BYTES = 128;

    private static final double LONGEST_SECONDS = 0.025;
    private static final int SLOWER_BY = 4;
    private static final int RESTING_ROUNDS = 6;
    private static final int LOADED_ROUNDS = 10;
    private static final int MOST_PASSES = 4;
    /** Linux's ondemand governor looks at the load every 100 ms or sooner. */
    private static final long PAUSE_MILLIS = 110;

    private static final long SETTLE_MILLIS = 300;
    private static final long PATIENCE_SECONDS = 3;
    /** With less of one processor's time than this in use, the machine counts as idle. */
    private static final double IDLE_SHARE = 0.4;

    private final Machine machine;
    private final SpiBus bus;
    private final Lock turn;
    private final Supplier<Load> load;
    private final int longestBytes;
    private final Map<Transfer, List<Long>> times = new LinkedHashMap<>();

    /** Work for the processor. */
    interface Load {
        void end();
    }

    /** The bus is taken by a transfer that does not end. */
    static final class HangException extends Exception {
        private static final long serialVersionUID = 1L;
    }

    private record Transfer(Samples.Probe probe, int hertz, int bytes) {}

    /** @param hertz the clock that a strip asks for */
    BusMeter(Machine machine, SpiBus bus, int hertz, Lock turn, Supplier<Load> load) {
        this.machine = machine;
        this.bus = bus;
        this.turn = turn;
        this.load = load;
        longestBytes = FrameFit.longestTransfer(machine);
        // From the real clock, so that the slow divider is a multiple of the fast one.
        int slowHertz = (int) Math.ceil(machine.spiClock().realHertz(hertz) / SLOWER_BY);
        plan(Samples.Probe.LOADED, hertz, 3);
        plan(Samples.Probe.LOADED_SLOW, slowHertz, 3);
        plan(Samples.Probe.RESTING_SLOW, slowHertz, 2);
    }

    private void plan(Samples.Probe probe, int hertz, int lengths) {
        int longest = (int) Math.min(longestBytes, Math.max(2 * SHORTEST_BYTES, LONGEST_SECONDS * hertz / Byte.SIZE));
        for (int length = 0; length < lengths; length++) {
            int bytes = SHORTEST_BYTES + (longest - SHORTEST_BYTES) * length / (lengths - 1);
            times.put(new Transfer(probe, hertz, bytes), new ArrayList<>());
        }
    }

    /**
     * Takes about three seconds. Whatever looks amiss is measured again before it is believed.
     *
     * @throws ErrnoException if the device fails
     */
    Measurement measure() throws InterruptedException, HangException {
        try (SpidevNode node = new SpidevNode(bus.device(), longestBytes)) {
            boolean wasIdle = false;
            for (int pass = 1; ; pass++) {
                wasIdle |= timeAtRest(node);
                timeUnderLoad(node);
                Measurement result = Measurement.of(bus.device(), samples(), wasIdle);
                if (result.isPlainlySound() || (pass > 1 && result.isSharp()) || pass == MOST_PASSES) {
                    return result;
                }
            }
        }
    }

    /** Returns whether the machine was idle. */
    private boolean timeAtRest(SpidevNode node) throws InterruptedException, HangException {
        Thread.sleep(SETTLE_MILLIS);
        long start = System.nanoTime();
        Duration busyBefore = machine.busyTime();
        timeRounds(node, true, RESTING_ROUNDS);
        return (double) machine.busyTime().minus(busyBefore).toNanos()
                < IDLE_SHARE * (double) (System.nanoTime() - start);
    }

    private void timeUnderLoad(SpidevNode node) throws InterruptedException, HangException {
        Load running = load.get();
        try {
            Thread.sleep(SETTLE_MILLIS);
            timeRounds(node, false, LOADED_ROUNDS);
        } finally {
            running.end();
        }
    }

    /** The lengths take turns, so that a busy moment spoils one time of each and not all of one. */
    private void timeRounds(SpidevNode node, boolean atRest, int rounds) throws InterruptedException, HangException {
        for (int round = 0; round < rounds; round++) {
            for (Map.Entry<Transfer, List<Long>> entry : times.entrySet()) {
                if ((entry.getKey().probe() == Samples.Probe.RESTING_SLOW) == atRest) {
                    Thread.sleep(atRest ? PAUSE_MILLIS : 0);
                    entry.getValue().add(time(node, entry.getKey()));
                }
            }
        }
    }

    private long time(SpidevNode node, Transfer transfer) throws InterruptedException, HangException {
        if (!turn.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new HangException();
        }
        try {
            node.configure(0, transfer.hertz());
            long start = System.nanoTime();
            node.send(transfer.bytes());
            return System.nanoTime() - start;
        } finally {
            turn.unlock();
        }
    }

    private List<Samples> samples() {
        List<Samples> samples = new ArrayList<>();
        times.forEach((transfer, nanos) -> samples.add(new Samples(
                transfer.probe(),
                transfer.hertz(),
                machine.spiClock().realHertz(transfer.hertz()),
                transfer.bytes(),
                nanos)));
        return samples;
    }

    /** Keeps one processor busy until it is ended, which makes a board raise its clocks. */
    static final class ProcessorLoad implements BusMeter.Load {
        private volatile boolean isOver;

        private ProcessorLoad() {}

        static ProcessorLoad start() {
            ProcessorLoad load = new ProcessorLoad();
            Thread thread = new Thread(load::spin, "ledstrip-measure");
            thread.setDaemon(true);
            thread.start();
            return load;
        }

        private void spin() {
            while (!isOver) {
                Thread.onSpinWait();
            }
        }

        @Override
        public void end() {
            isOver = true;
        }
    }
}
