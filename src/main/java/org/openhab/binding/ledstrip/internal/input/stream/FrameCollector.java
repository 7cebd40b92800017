package org.openhab.binding.ledstrip.internal.input.stream;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Gathers a frame from packets that each bring some LEDs, where none says that it is the last. The frame is whole when
 * every LED that the stream has brought so far has come again. Failing that, it ends when an LED comes a second time, or
 * after a short silence.
 */
@NonNullByDefault
final class FrameCollector {
    private static final long SILENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    /** Once the stream's last LED is in, only a straggler can follow. A longer wait would run into the next frame. */
    private static final long STRAGGLER_NANOS = TimeUnit.MILLISECONDS.toNanos(3);

    private final FrameSink sink;

    private final byte[] rgb;
    private final byte[] rgbw;
    private final byte[] shownRgb;
    private final byte[] shownRgbw;
    // By byte, since an LED may lie across two packets.
    private final BitSet fresh;
    private final BitSet known;
    private int bytesPerLed = 3;
    private long holdNanos;
    private long putNanos;
    private boolean hasShown;
    private boolean waitsForSync;

    FrameCollector(int leds, FrameSink sink) {
        this.sink = sink;

        rgb = new byte[leds * 3];
        rgbw = new byte[leds * 4];
        shownRgb = new byte[rgb.length];
        shownRgbw = new byte[rgbw.length];
        fresh = new BitSet(rgbw.length);
        known = new BitSet(rgbw.length);
    }

    /** Begins a stream on a dark strip. */
    void start(int streamBytesPerLed) {
        waitsForSync = false;
        startOver(streamBytesPerLed);
    }

    /** Forgets what the stream has brought, which was put in the wrong places. */
    void startOver(int streamBytesPerLed) {
        bytesPerLed = streamBytesPerLed;
        hasShown = false;
        fresh.clear();
        known.clear();
        Arrays.fill(pixels(), (byte) 0);
    }

    int bytesPerLed() {
        return bytesPerLed;
    }

    /** How long the frames from now on stay without a next one. */
    void hold(long nanos) {
        holdNanos = nanos;
    }

    /** Whether the frames from now on end only with {@link #show}. */
    void waitForSync(boolean waits) {
        waitsForSync = waits;
    }

    /** Copies {@code length} bytes to {@code offset} in the frame, as far as the strip reaches. */
    void put(ByteBuffer packet, int from, int offset, int length, long nowNanos) {
        int end = Math.min(pixels().length, offset + length);
        if (end <= offset) {
            return;
        }
        if (fresh.get(offset) && !waitsForSync) {
            show();
        }
        packet.get(from, pixels(), offset, end - offset);
        fresh.set(offset, end);
        known.set(offset, end);
        putNanos = nowNanos;
        if (!waitsForSync
                && hasLastLed()
                && (hasShown ? fresh.equals(known) : fresh.nextClearBit(0) == pixels().length)) {
            show();
        }
    }

    private boolean hasLastLed() {
        return fresh.length() == (hasShown ? known.length() : pixels().length);
    }

    /** As {@link StreamReader#patienceNanos}. */
    long patienceNanos(long nowNanos) {
        if (fresh.isEmpty() || waitsForSync) {
            return StreamReader.ENDLESS;
        }
        return (hasLastLed() ? STRAGGLER_NANOS : SILENCE_NANOS) - (nowNanos - putNanos);
    }

    /** Shows what has come since the last frame, if anything has. */
    void show() {
        if (!fresh.isEmpty()) {
            fresh.clear();
            hasShown = true;
            System.arraycopy(pixels(), 0, shown(), 0, pixels().length);
            repeat();
        }
    }

    /** Shows the last frame again, so that its hold starts anew. */
    void repeat() {
        if (hasShown) {
            sink.frame(shown(), bytesPerLed, holdNanos);
        }
    }

    /** Ends the stream, and drops an unfinished frame. */
    void end() {
        fresh.clear();
        hasShown = false;
        sink.ended();
    }

    private byte[] pixels() {
        return bytesPerLed == 4 ? rgbw : rgb;
    }

    private byte[] shown() {
        return bytesPerLed == 4 ? shownRgbw : shownRgb;
    }

    /** A reader for a protocol in which no packet says that it is a frame's last. */
    abstract static class CollectingReader implements StreamReader {
        protected final FrameCollector frame;

        CollectingReader(int leds, FrameSink sink) {
            frame = new FrameCollector(leds, sink);
        }

        @Override
        public final long patienceNanos(long nowNanos) {
            return frame.patienceNanos(nowNanos);
        }

        @Override
        public final void silence() {
            frame.show();
        }
    }
}
