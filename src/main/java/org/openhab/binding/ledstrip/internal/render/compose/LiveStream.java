package org.openhab.binding.ledstrip.internal.render.compose;

import java.time.Duration;
import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.render.pixel.LinearFrame;

/** The last frame that was streamed to a strip, and whether it still counts. Any thread may call it. */
@NonNullByDefault
public final class LiveStream {
    /** A picture that is to stay for good must not lock the other sources out. */
    private static final long LONGEST_CLAIM_NANOS = Duration.ofSeconds(4).toNanos();

    private byte[] pixels = {};
    private int bytesPerLed = 3;
    private byte[] wired = {};
    private String source = "";
    private long heardAt;
    private long pausedAt;
    private boolean shutOut;

    /** Takes a frame that counts for {@code holdNanos}; false if the stream is shut out, or another source came first. */
    public synchronized boolean accept(String from, byte[] frame, int frameBytesPerLed, long now, long holdNanos) {
        if (!from.equals(source) && now < Math.min(pausedAt, heardAt + LONGEST_CLAIM_NANOS)) {
            return false;
        }
        source = from;
        heardAt = now;
        shutOut &= now < pausedAt;
        // One short of the end of time, which stands for "no stream".
        pausedAt = now + Math.min(holdNanos, Long.MAX_VALUE - 1 - now);
        if (pixels.length != frame.length) {
            pixels = new byte[frame.length];
        }
        System.arraycopy(frame, 0, pixels, 0, frame.length);
        bytesPerLed = frameBytesPerLed;
        return !shutOut;
    }

    /** Shutting out lasts until the stream next pauses. */
    public synchronized void admit(boolean admitted) {
        shutOut = !admitted;
    }

    /** The stream is over by then, unless another frame comes. */
    public synchronized void endBy(String from, long nanos) {
        if (from.equals(source)) {
            pausedAt = Math.min(pausedAt, nanos);
        }
    }

    public synchronized boolean isLive(long now) {
        return now < pausedAt && !shutOut;
    }

    synchronized boolean fits(Layout layout) {
        return pixels.length == layout.size() * bytesPerLed;
    }

    /** Paints the frame, and returns when the light gets its LEDs back. */
    synchronized long paint(LinearFrame onto, Layout layout) {
        if (fits(layout)) {
            onto.setAsIs(
                    layout.isPlain() && layout.size() == onto.leds() ? pixels : alongTheWire(layout, onto.leds()),
                    bytesPerLed);
        }
        return pausedAt;
    }

    private byte[] alongTheWire(Layout layout, int leds) {
        if (wired.length != leds * bytesPerLed) {
            wired = new byte[leds * bytesPerLed];
        }
        Arrays.fill(wired, (byte) 0);
        for (int led = 0; led < leds; led++) {
            int pixel = layout.pixelOf(led);
            if (pixel != Layout.NONE) {
                System.arraycopy(pixels, pixel * bytesPerLed, wired, led * bytesPerLed, bytesPerLed);
            }
        }
        return wired;
    }

    synchronized boolean isBlack() {
        for (byte channel : pixels) {
            if (channel != 0) {
                return false;
            }
        }
        return true;
    }
}
