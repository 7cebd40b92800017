package org.openhab.binding.ledstrip.internal.render.playback;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripDriver;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.driver.StripRequest;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.output.ClaimedStrip;
import org.openhab.binding.ledstrip.internal.render.pixel.PixelFormat;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Quote;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A strip's hold on its device: opens it, recovers from its faults, and darkens LEDs that it leaves behind. */
@NonNullByDefault
final class DeviceConnection {
    /** A slow Pi needs seconds to load the classes and the C library, and a USB board two more to boot. */
    private static final Duration OPENING_PATIENCE = Duration.ofSeconds(20);

    private final Logger logger = LoggerFactory.getLogger(DeviceConnection.class);
    private final StripDriver driver;
    private final Scheduler scheduler;
    private final Watchdog watchdog;
    private final Backoff backoff = new Backoff();
    private volatile @Nullable Strip strip;
    /** Closed, but its wire is still ours, so that no other strip takes it before we are back. */
    private @Nullable ClaimedStrip keptWire;

    private StripStatus status = new StripStatus.Unknown();
    private StripStatus ifStuck = status;
    private StripStatus ifWorking = status;
    private @Nullable StripRequest request;
    /** The request whose LEDs may be lit, and its format. */
    private @Nullable StripRequest litRequest;

    private PixelFormat litFormat = new PixelFormat(3);
    private PixelFormat format = litFormat;
    private Layout layout = Layout.unknown();
    private @Nullable PlainRows plainRows;
    private int spiClockHertz;
    private int litSpiClockHertz;
    private List<String> toldWarnings = List.of();

    /** It failed on a frame, so only another frame can show that it works. */
    private boolean needsProof;

    DeviceConnection(StripDriver driver, Scheduler scheduler, Watchdog watchdog) {
        this.driver = driver;
        this.scheduler = scheduler;
        this.watchdog = watchdog;
    }

    /** Takes a new request; the device is opened afresh, since its chip's file or the board's set-up may have changed. */
    void aimAt(StripRequest next, PixelFormat nextFormat, int nextSpiClockHertz, Layout nextLayout) {
        StripRequest last = request;
        if (last != null && last.device().equals(next.device())) {
            closeForNow();
        } else {
            close();
        }
        format = nextFormat;
        layout = nextLayout;
        spiClockHertz = nextSpiClockHertz;
        needsProof &= next.equals(request);
        request = next;
        backoff.reset();
        status = new StripStatus.Unknown();
        ifStuck = hangsFor(Watchdog.PATIENCE, next);
    }

    private static StripStatus hangsFor(Duration time, StripRequest request) {
        return new StripStatus.Offline(
                StripException.Kind.COMMUNICATION,
                Message.of("device-connection.hangs-not-answered", Quote.plain(request.device()), time.toSeconds()));
    }

    /** Takes note that the LEDs of this request may be lit. */
    void assumeLit(StripRequest before, PixelFormat itsFormat) {
        litRequest = before;
        litFormat = itsFormat;
        litSpiClockHertz = spiClockHertz;
    }

    /** True if it opened just now. */
    boolean openIfDue() {
        StripRequest wanted = request;
        if (wanted == null || scheduler.nanos() < retryAt()) {
            return false;
        }
        watchdog.enter(hangsFor(OPENING_PATIENCE, wanted), OPENING_PATIENCE);
        try {
            StripRequest lit = litRequest;
            if (lit != null && !lit.device().equals(wanted.device())) {
                litRequest = null;
                showOnce(lit, litFormat, litSpiClockHertz, new byte[litFormat.frameBytes(lit.leds())]);
            }
            open(wanted);
            return true;
        } catch (StripException fault) {
            fail(fault);
            return false;
        } finally {
            watchdog.leave();
        }
    }

    private Strip open(StripRequest wanted) throws StripException {
        Strip opened = driver.open(wanted, spiClockHertz);
        strip = opened;
        freeKeptWire();
        describe(opened);
        return opened;
    }

    private void describe(Strip open) {
        toldWarnings = open.warnings();
        plainRows = PlainRows.of(open, layout);
        ifWorking = new StripStatus.Online(
                open.properties(), PlainRows.warnings(open, layout), open.timing(), open.maxFrameRate());
    }

    /** Takes note that nothing is lit, or powered, so no LED needs to be darkened. */
    void assumeDark() {
        litRequest = null;
    }

    /** Whether the strip has become shorter, so that its next frame must reach the LEDs that it left, too. */
    boolean reopensForNextFrame() {
        StripRequest before = litRequest;
        StripRequest wanted = request;
        return before != null && wanted != null && before.leds() > wanted.leds();
    }

    /** Sends a frame if the device is open; true if it got out. */
    @SuppressWarnings("ReferenceEquality") // Comparing the warnings' texts at each frame would allocate.
    boolean show(byte[] frame, PixelFormat itsFormat) {
        Strip open = strip;
        StripRequest wanted = request;
        if (open == null || wanted == null) {
            return false;
        }
        watchdog.enter(ifStuck);
        try {
            StripRequest before = litRequest;
            if (before != null && reopensForNextFrame()) {
                closeForNow();
                showOnce(
                        wanted.withLeds(before.leds()),
                        itsFormat,
                        spiClockHertz,
                        Arrays.copyOf(frame, itsFormat.frameBytes(before.leds())));
                open = open(wanted);
            }
            if (open.warnings() != toldWarnings) {
                describe(open);
            }
            PlainRows rows = plainRows;
            itsFormat.send(open, rows == null ? frame : rows.from(frame));
            assumeLit(wanted, format);
            needsProof = false;
            assumeWorking();
            return true;
        } catch (StripException fault) {
            needsProof = true;
            fail(fault);
            return false;
        } finally {
            watchdog.leave();
        }
    }

    private void showOnce(StripRequest once, PixelFormat itsFormat, int hertz, byte[] frame) {
        try (Strip opened = driver.open(once, hertz)) {
            itsFormat.send(opened, frame);
        } catch (StripException unreachable) {
            logger.debug("LEDs that left {} stay as they are: {}", Quote.of(once.owner()), unreachable.getMessage());
        }
    }

    /** For an open device that may not be sent a frame to prove it. */
    void assumeWorking() {
        if (strip != null && !needsProof) {
            status = ifWorking;
            backoff.reset();
        }
    }

    void fail(StripException fault) {
        closeForNow();
        backoff.failed(scheduler.nanos());
        status = new StripStatus.Offline(fault.kind(), Message.in(fault));
    }

    /** The device, while it is open. Any thread may ask. */
    @Nullable
    Strip strip() {
        return strip;
    }

    StripStatus status() {
        return status;
    }

    long retryAt() {
        return strip == null ? backoff.retryAt() : Scheduler.NEVER;
    }

    /** Closes the device, and leaves its wire to others. */
    void close() {
        closeForNow();
        freeKeptWire();
    }

    private void closeForNow() {
        Strip open = strip;
        strip = null;
        if (open instanceof ClaimedStrip claimed) {
            keptWire = claimed;
            claimed.closeButKeepWire();
        } else if (open != null) {
            open.close();
        }
    }

    private void freeKeptWire() {
        ClaimedStrip kept = keptWire;
        keptWire = null;
        if (kept != null) {
            kept.freeWire();
        }
    }
}
