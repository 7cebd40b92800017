package org.openhab.binding.ledstrip.internal.render.playback;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.internal.config.StripSettings;
import org.openhab.binding.ledstrip.internal.schedule.Scheduler;

/** When an open device is due its next frame. One thread at a time changes it, and any thread may ask. */
@NonNullByDefault
final class Pace {
    /** The strips of a chain start their frames on this beat, 60 times a second. It has many divisors. */
    private static final long BEAT_NANOS = 16_666_680;
    /** Without time to spare, a bus that was late once would never be on the beat again. */
    private static final long SPARE_NANOS = Duration.ofMillis(1).toNanos();
    /** A frame that would be later than this waits for the next beat. */
    private static final long LATE_NANOS = Duration.ofMillis(2).toNanos();

    /** About what a pixel of an effect takes to draw on a PC. */
    private static final long PIXEL_NANOS = 25;

    private final long beatNanos;
    private volatile long drawnBeat;
    private volatile boolean onBeat;
    private final double frameRate;
    private final long movingNanos;
    private final long wireNanos;
    private final long restingNanos;
    private final boolean waitsForWire;
    private volatile long lastAt;
    private volatile long nextMovingAt;

    Pace(StripSettings settings, Strip strip) {
        frameRate = Math.min(settings.frameRate(), strip.maxFrameRate());
        wireNanos = (long) (1e9 / strip.maxFrameRate());
        waitsForWire = settings.waitsForWire();
        long frameNanos = (long) (1e9 / frameRate);
        boolean refreshes = !settings.refreshInterval().isZero() && strip.hasSteadyClock();
        long refreshNanos =
                refreshes ? Math.max(frameNanos, settings.refreshInterval().toNanos()) : Scheduler.NEVER;
        restingNanos =
                Math.min(refreshNanos, strip.keepAlive().map(Duration::toNanos).orElse(Scheduler.NEVER));
        movingNanos = Math.min(frameNanos, restingNanos);
        long needed = Math.max(movingNanos, wireNanos + SPARE_NANOS);
        beatNanos = needed <= BEAT_NANOS
                ? BEAT_NANOS / (BEAT_NANOS / needed)
                : ((needed - 1) / BEAT_NANOS + 1) * BEAT_NANOS;
    }

    /** Whether frames keep to the beat, as they do while the strip shows part of a chain's picture. */
    void keepBeat(boolean keeps) {
        onBeat = keeps;
    }

    /** The beat for which a frame is being drawn. */
    long takeBeatAt(long nanos) {
        drawnBeat = beatAt(nanos);
        return drawnBeat;
    }

    /**
     * How long after the beat a network strip starts, if another draws the chain's picture. It would only wait for that
     * one, and with many strips the second wake-up is much of the cost.
     */
    long lagNanos(int pixelsDrawnElsewhere) {
        return waitsForWire ? 0 : Math.min(BEAT_NANOS / 4, pixelsDrawnElsewhere * PIXEL_NANOS);
    }

    /** The last of this strip's beats up to {@code nanos}. */
    private long beatAt(long nanos) {
        return nanos - nanos % beatNanos;
    }

    /** When a change at {@code nanos} can first be seen. A chain's picture is drawn only for beats. */
    long seenFrom(long nanos) {
        return onBeat && nanos < Scheduler.NEVER - beatNanos ? beatAt(nanos + beatNanos - 1) : nanos;
    }

    double frameRate() {
        return onBeat ? 1e9 / beatNanos : frameRate;
    }

    long movingNanos() {
        return onBeat ? beatNanos : movingNanos;
    }

    /** Whether a moving picture leaves this much time between the end of one call to send and the next. */
    boolean leavesTimeFor(long nanos) {
        return !waitsForWire || movingNanos() - wireNanos >= nanos;
    }

    void frameStarted(long now) {
        // Counting from when the frame was due keeps a late wake-up from lowering the rate.
        boolean onTime = now >= nextMovingAt && now - nextMovingAt < movingNanos;
        // A packet that is late does not stand in the way of the next.
        long beat = waitsForWire ? beatAt(now + Math.max(0, wireNanos - LATE_NANOS)) : drawnBeat;
        nextMovingAt = onBeat ? beat + beatNanos : (onTime ? nextMovingAt : now) + movingNanos;
        lastAt = now;
    }

    long nextMovingAt() {
        return nextMovingAt;
    }

    /** A command on a resting strip waits only for this, not for the frame rate. */
    long wireFreeAt() {
        return lastAt + wireNanos;
    }

    /** When the last frame is repeated. A moving picture has its next one out by then. */
    long refreshAt(boolean moving) {
        return restingNanos == Scheduler.NEVER ? Scheduler.NEVER : lastAt + restingNanos + (moving ? movingNanos() : 0);
    }
}
