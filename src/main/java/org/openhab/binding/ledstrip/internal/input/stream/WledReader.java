package org.openhab.binding.ledstrip.internal.input.stream;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.input.stream.FrameCollector.CollectingReader;
import org.openhab.binding.ledstrip.internal.net.Bytes;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;

/** Reads WLED's UDP realtime packets: a type, a time-out in seconds, and pixels. */
@NonNullByDefault
final class WledReader extends CollectingReader {
    /** Each pixel has its index in front. */
    private static final int WARLS = 1;

    private static final int DRGBW = 3;
    /** This type and the next start with the index of their first LED. */
    private static final int DNRGB = 4;

    private static final int DNRGBW = 5;

    private static final int HEADER_BYTES = 2;
    private static final int MAX_BYTES = 1472;
    private static final int END_NOW = 0;
    private static final int NEVER_END = 255;

    private final int leds;
    /** However long a frame is to stay, a sender that has paused gives way to the next. */
    private final Streamer streamer = new Streamer(PAUSE_NANOS);

    private @Nullable InetAddress lastSender;
    private long lastNanos;
    private long holdNanos;

    WledReader(int leds, FrameSink sink) {
        super(leds, sink);
        this.leds = leds;
    }

    /** As {@link StreamReader#route}. Type 0, with which WLED controllers share their state, goes to nobody. */
    static int route(ByteBuffer packet) {
        return packet.limit() >= HEADER_BYTES
                        && packet.limit() <= MAX_BYTES
                        && packet.get(0) >= WARLS
                        && packet.get(0) <= DNRGBW
                ? StreamCodec.TO_ALL
                : StreamCodec.TO_NOBODY;
    }

    @Override
    public void accept(ByteBuffer packet, int route, InetSocketAddress sender, long nowNanos) {
        int type = packet.get(0);
        int seconds = Bytes.u8(packet, 1);
        boolean goesOn = sender.getAddress().equals(lastSender) && nowNanos - lastNanos < holdNanos;
        if (seconds == END_NOW) {
            if (goesOn) {
                lastSender = null;
                streamer.release();
                frame.end();
            }
            return;
        }
        int bytesPerLed = type == DRGBW || type == DNRGBW ? 4 : 3;
        int dataAt = type >= DNRGB ? HEADER_BYTES + 2 : HEADER_BYTES;
        int count = (packet.limit() - dataAt) / (type == WARLS ? 4 : bytesPerLed);
        if ((count <= 0 && !goesOn) || !streamer.admits(sender, nowNanos)) {
            return;
        }
        if (count > 0 && (!goesOn || bytesPerLed != frame.bytesPerLed())) {
            frame.start(bytesPerLed);
        }
        streamer.heard(sender, nowNanos);
        lastSender = sender.getAddress();
        lastNanos = nowNanos;
        holdNanos = seconds == NEVER_END ? FrameSink.FOREVER : TimeUnit.SECONDS.toNanos(seconds);
        frame.hold(holdNanos);
        if (count <= 0) {
            // A header alone keeps the picture up.
            frame.repeat();
        } else if (type >= DNRGB) {
            frame.put(packet, dataAt, Bytes.u16(packet, 2) * bytesPerLed, count * bytesPerLed, nowNanos);
        } else {
            takeWholeFrame(packet, type, count, nowNanos);
        }
        streamer.frameShown();
    }

    private void takeWholeFrame(ByteBuffer packet, int type, int count, long nowNanos) {
        frame.waitForSync(true);
        if (type == WARLS) {
            for (int at = HEADER_BYTES; at < HEADER_BYTES + count * 4; at += 4) {
                frame.put(packet, at + 1, Bytes.u8(packet, at) * 3, 3, nowNanos);
            }
        } else {
            frame.put(packet, HEADER_BYTES, 0, Math.min(count, leds) * frame.bytesPerLed(), nowNanos);
        }
        frame.waitForSync(false);
        frame.show();
    }
}
