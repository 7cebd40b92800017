package org.openhab.binding.ledstrip.internal.render.playback;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripDriver;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.render.pixel.PixelFormat;
import org.openhab.binding.ledstrip.internal.render.playback.FrameMaker.Frame;
import org.openhab.binding.ledstrip.internal.schedule.Loop;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A strip's way to its device. Its thread opens and closes the device, recovers from faults, repeats a resting frame,
 * and sends a frame while the next is worked out. When the wire has time to spare, the frame thread sends by itself,
 * which saves a hand-over.
 */
@NonNullByDefault
final class Output {
    private final Logger logger = LoggerFactory.getLogger(Output.class);
    private final String id;
    private final Scheduler scheduler;
    private final Supply supply;
    private final Meter meter;
    private final Runnable changed;
    private final Runnable wakeFrames;
    private final Watchdog watchdog;
    private final Loop loop;
    private final SentFrames sent = new SentFrames();

    /** Held by whoever uses the device, so that it is never closed under a transfer. Guards the fields below it. */
    private final ReentrantLock device = new ReentrantLock();

    private final DeviceConnection connection;
    private final Frame sending = new Frame();
    private @Nullable Run current;
    private boolean canRepeat;
    private long sleepsUntil;
    private int ledsLitAtStart;

    /** Also the lock for itself and the fields below it. */
    private final Frame waiting = new Frame();

    private volatile @Nullable Run waitsFor;
    private volatile long waitsUntil;

    private volatile boolean wantsDevice;
    private volatile @Nullable Run wanted;
    private volatile @Nullable Opened opened;

    /** An open device. Each opening or change of format is a new one, and starts without a picture. */
    record Opened(Run run, Pace pace, PixelFormat format, boolean allWhites) {
        static Opened of(Run run, Pace pace, Strip strip) {
            boolean all = strip.takesAllWhites();
            return new Opened(run, pace, all ? PixelFormat.forWire(run.settings.chip()) : run.settings.format(), all);
        }
    }

    Output(String id, StripDriver driver, Scheduler scheduler, Gauges gauges, Runnable wakeFrames, int ledsLitAtStart) {
        this.id = id;
        this.scheduler = scheduler;
        this.supply = gauges.supply;
        this.meter = gauges.meter;
        this.changed = gauges.changed;
        this.watchdog = gauges.deviceWatchdog;
        this.wakeFrames = wakeFrames;
        this.ledsLitAtStart = ledsLitAtStart;
        this.connection = new DeviceConnection(driver, scheduler, watchdog);
        this.loop = new Loop(scheduler, "ledstrip-out-" + Quote.plain(id), this::step);
    }

    void start(Run run) {
        wanted = run;
        loop.start();
    }

    /** A frame that waits still gets out. */
    void stop() {
        wanted = null;
        loop.wake();
    }

    /** Null while the device is not open for this run. */
    @Nullable
    Opened openedFor(Run run) {
        Opened open = opened;
        return open != null && open.run() == run ? open : null;
    }

    boolean hasWaitingFrame() {
        return waitsFor != null;
    }

    /** For the frame thread, before the supply goes off. */
    void dropWaitingFrame() {
        waitsFor = null;
    }

    boolean isBusy() {
        return opened != null && (hasWaitingFrame() || device.isLocked());
    }

    /** Leaves a frame for the output's thread to send at {@code nanos}, in place of any that waits. */
    void sendAt(long nanos, Run run, Frame frame) {
        put(nanos, run, frame);
        loop.wake();
    }

    /** Sends a frame on this thread, unless the device is in use. */
    void sendNow(Run run, Frame frame) {
        put(0, run, frame);
        if (!device.tryLock()) {
            loop.wake();
            return;
        }
        boolean oversleeps = true;
        try {
            oversleeps = work(false) < sleepsUntil;
        } finally {
            device.unlock();
            if (oversleeps || wantsDevice) {
                loop.wake();
            }
        }
    }

    private void put(long nanos, Run run, Frame frame) {
        synchronized (waiting) {
            waiting.copy(frame);
            waitsUntil = nanos;
            waitsFor = run;
        }
    }

    private long step() {
        wantsDevice = true;
        // Waiting for the lock would allocate, so the frame thread wakes us when it lets go.
        if (!device.tryLock()) {
            return Scheduler.NEVER;
        }
        wantsDevice = false;
        try {
            sleepsUntil = work(true);
            return sleepsUntil;
        } finally {
            device.unlock();
        }
    }

    /** Returns when there is more to do. */
    private long work(boolean mayOpen) {
        Run run = wanted;
        try {
            if (mayOpen && run != current) {
                switchTo(run);
            }
            // Opening may wait, as for a name server, so it is left to our own thread.
            if (run != current || (!mayOpen && connection.reopensForNextFrame())) {
                return 0;
            }
            if (run == null) {
                return Scheduler.FINISHED;
            }
            if (mayOpen && connection.openIfDue()) {
                // A frame from before is stale, unless it is the last.
                waitsFor = wanted == null ? waitsFor : null;
                Strip strip = Objects.requireNonNull(connection.strip());
                opened = Opened.of(run, new Pace(run.settings, strip), strip);
                wakeFrames.run();
            }
            sendIfDue(run, mayOpen);
        } catch (RuntimeException | LinkageError | OutOfMemoryError fault) {
            // Whatever it was, the house keeps its light: start over with the device after a pause.
            logger.debug("The strip {} failed.", Quote.of(id), fault);
            watchdog.leave();
            connection.fail(Gauges.unexpected(fault));
        }
        return run == null ? Scheduler.FINISHED : report(run);
    }

    private void switchTo(@Nullable Run next) {
        Run last = current;
        current = next;
        if (last != null && next == null && take(last)) {
            send();
        }
        if (opened != null && !supply.isOn()) {
            connection.assumeDark();
        }
        opened = null;
        canRepeat = false;
        meter.rest();
        if (next == null) {
            connection.close();
        } else {
            StripRequest request = next.settings.request(id);
            connection.aimAt(request, next.settings.format(), next.settings.spiClockHertz(), next.layout);
            if (ledsLitAtStart > 0) {
                connection.assumeLit(request.withLeds(ledsLitAtStart), next.settings.format());
                ledsLitAtStart = 0;
            }
        }
    }

    private void sendIfDue(Run run, boolean onOwnThread) {
        long now = scheduler.nanos();
        if (now < supply.sendableFrom(run.settings.power())) {
            // A frame that waits stays: it was made after the supply came up, so later than this thread read the clock.
            canRepeat = false;
            connection.assumeWorking();
        } else if (now >= sendDueAt()) {
            Opened open = Objects.requireNonNull(opened);
            // Before the frame is taken, or the frame thread would go by the time of the last one.
            open.pace().frameStarted(now);
            boolean isNew = take(run);
            if (isNew && onOwnThread) {
                wakeFrames.run();
            }
            if (isNew || canRepeat) {
                send();
            }
        }
    }

    private boolean take(Run run) {
        synchronized (waiting) {
            boolean fits = waitsFor == run;
            if (fits) {
                sending.copy(waiting);
            }
            waitsFor = null;
            return fits;
        }
    }

    private void send() {
        canRepeat = connection.show(sending.bytes, sending.format);
        if (canRepeat) {
            sent.add(sending);
            meter.measure(sending.milliamps, sending.moving);
        } else {
            meter.measureUnsent(sending.milliamps);
        }
    }

    private long sendDueAt() {
        Opened open = opened;
        if (open == null) {
            return Scheduler.NEVER;
        }
        if (hasWaitingFrame()) {
            return waitsUntil;
        }
        return canRepeat ? open.pace().refreshAt(sending.moving) : Scheduler.NEVER;
    }

    private long report(Run run) {
        Opened open = opened;
        Strip strip = connection.strip();
        if (open != null && strip != null && strip.takesAllWhites() != open.allWhites()) {
            opened = Opened.of(run, open.pace(), strip);
            wakeFrames.run();
        }
        if (connection.strip() == null && opened != null) {
            opened = null;
            canRepeat = false;
            wakeFrames.run();
        }
        if (run.deviceIs(connection.status())) {
            changed.run();
        }
        return Math.min(sendDueAt(), connection.retryAt());
    }

    /** The light of each LED, as red, green and blue. */
    byte[] picture(StripSettings settings) {
        PixelFormat format = settings.format();
        return Optional.ofNullable(connection.strip())
                .flatMap(Strip::readBack)
                .map(shown -> format.withoutBrightness().asRgb(shown, settings.leds(), settings.calibration()))
                .orElseGet(() -> {
                    Frame last = sent.last();
                    return last.format.asRgb(last.bytes, settings.leds(), settings.calibration());
                });
    }

    long frames() {
        return sent.count();
    }

    /** The last frame that got out and how many have, for previews on other threads. */
    private static final class SentFrames {
        private final Frame last = new Frame();
        private long count;

        synchronized void add(Frame frame) {
            last.copy(frame);
            count++;
        }

        synchronized Frame last() {
            Frame copy = new Frame();
            copy.copy(last);
            return copy;
        }

        synchronized long count() {
            return count;
        }
    }
}
