package org.openhab.binding.ledstrip.internal.input.stream;

import java.util.function.LongSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;

/** Lets one protocol at a time through to a strip: the first, until it ends or pauses. */
@NonNullByDefault
final class StreamGate {
    private final FrameSink sink;
    private final LongSupplier nanoClock;
    private volatile boolean closed;
    private @Nullable StreamCodec holder;
    private long shownNanos;
    private long keptNanos;

    StreamGate(FrameSink sink, LongSupplier nanoClock) {
        this.sink = sink;
        this.nanoClock = nanoClock;
    }

    /** Where one protocol's frames go. */
    FrameSink lane(StreamCodec codec) {
        return new FrameSink() {
            @Override
            public void frame(byte[] pixels, int bytesPerLed, long holdNanos) {
                pass(codec, pixels, bytesPerLed, holdNanos);
            }

            @Override
            public void ended() {
                end(codec);
            }
        };
    }

    private synchronized void pass(StreamCodec codec, byte[] pixels, int bytesPerLed, long holdNanos) {
        long now = nanoClock.getAsLong();
        if (closed || (holder != null && holder != codec && now - shownNanos < keptNanos)) {
            return;
        }
        holder = codec;
        shownNanos = now;
        // A picture that is to stay for minutes, or for good, must not lock the other protocols out.
        keptNanos = holdNanos > ArtNetReader.HOLD_NANOS ? StreamReader.PAUSE_NANOS : holdNanos;
        sink.frame(pixels, bytesPerLed, holdNanos);
    }

    private synchronized void end(StreamCodec codec) {
        if (!closed && holder == codec) {
            holder = null;
            sink.ended();
        }
    }

    /** Takes no lock, since the caller may hold one that the sink needs. */
    void close() {
        closed = true;
    }

    boolean isClosed() {
        return closed;
    }
}
