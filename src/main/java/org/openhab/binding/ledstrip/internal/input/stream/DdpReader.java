package org.openhab.binding.ledstrip.internal.input.stream;

import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.DdpPacket;

/**
 * Reads DDP.
 *
 * <p>A frame ends at a push. For a sender that does not push, it ends with the last byte of the strip or of the
 * sender's frames, whichever comes first. If that packet is lost, it ends when the next frame would overwrite it.
 */
@NonNullByDefault
final class DdpReader implements StreamReader {
    /** The packets of one frame come closer together than this. */
    private static final long SILENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    /** One missing push is a lost packet; this many in a row are a sender that does not push. */
    private static final int MISSED_PUSHES = 2;

    private final FrameSink sink;
    private final int leds;
    private final int forcedBytesPerLed;
    private final byte[] rgb;
    private final byte[] rgbw;
    private final byte[] allWhites;
    private final BitSet unshownBytes;
    private final DdpOrder order = new DdpOrder();
    private final Streamer streamer = new Streamer(PAUSE_NANOS);

    private long lastPixelsNanos;
    private int bytesPerLed;
    private int missedPushes;
    private int furthestByte;
    private boolean sawWholeFrame;

    DdpReader(int leds, StreamInput input, FrameSink sink) {
        forcedBytesPerLed = input.bytesPerLed();
        this.sink = sink;
        this.leds = leds;
        rgb = new byte[leds * 3];
        rgbw = new byte[leds * 4];
        allWhites = new byte[input.rareWhites().isEmpty() ? 0 : leds * DdpPacket.ALL_WHITES_BYTES];
        unshownBytes = new BitSet(Math.max(rgbw.length, allWhites.length));
    }

    @Override
    public void accept(ByteBuffer packet, int route, InetSocketAddress sender, long nowNanos) {
        if (allWhites.length == 0 && DdpPacket.bytesPerLed(packet) == DdpPacket.ALL_WHITES_BYTES) {
            return;
        }
        int packetBytesPerLed = forcedBytesPerLed == 0 ? DdpPacket.bytesPerLed(packet) : forcedBytesPerLed;
        int offset = DdpPacket.offset(packet);
        int length = Math.min(DdpPacket.length(packet), leds * packetBytesPerLed - offset);
        // xLights sends its empty push from a socket of its own.
        if (DdpPacket.length(packet) > 0 && !streamer.admits(sender, nowNanos)) {
            return;
        }
        if (length > 0) {
            if (!streamer.isActive(nowNanos) || packetBytesPerLed != bytesPerLed) {
                startStream(packetBytesPerLed);
            }
            takePixels(packet, sender, offset, length, nowNanos);
        } else if (isStreaming(sender, nowNanos)) {
            passOver(packet, nowNanos);
        }
    }

    @Override
    public boolean isStreaming(InetSocketAddress sender, long nowNanos) {
        return streamer.isAt(sender, nowNanos);
    }

    /** Only silence can tell that a frame is over if it is a stream's first, and has had no push. */
    @Override
    public long patienceNanos(long nowNanos) {
        return sawWholeFrame || unshownBytes.isEmpty() ? ENDLESS : SILENCE_NANOS - (nowNanos - lastPixelsNanos);
    }

    @Override
    public void silence() {
        show();
    }

    private void startStream(int senderBytesPerLed) {
        bytesPerLed = senderBytesPerLed;
        missedPushes = MISSED_PUSHES;
        furthestByte = 0;
        sawWholeFrame = false;
        unshownBytes.clear();
        order.reset();
        Arrays.fill(pixels(), (byte) 0);
    }

    private void takePixels(ByteBuffer packet, InetSocketAddress sender, int offset, int length, long nowNanos) {
        if (order.isLate(DdpPacket.sequence(packet), nowNanos)) {
            return;
        }
        if (unshownBytes.get(offset)) {
            missedPushes = Math.min(MISSED_PUSHES, missedPushes + 1);
            show();
        }
        order.note(DdpPacket.sequence(packet), nowNanos);
        streamer.heard(sender, nowNanos);
        lastPixelsNanos = nowNanos;
        int end = offset + length;
        packet.get(DdpPacket.dataStart(packet), pixels(), offset, length);
        unshownBytes.set(offset, end);
        furthestByte = Math.max(furthestByte, end);
        if (DdpPacket.isPush(packet)) {
            push();
        } else if (missedPushes == MISSED_PUSHES && end == (sawWholeFrame ? furthestByte : pixels().length)) {
            show();
        }
    }

    /** A packet that is empty or beyond the strip still counts in the sequence, and may bring the push. */
    private void passOver(ByteBuffer packet, long nowNanos) {
        if (order.isLate(DdpPacket.sequence(packet), nowNanos)) {
            return;
        }
        order.note(DdpPacket.sequence(packet), nowNanos);
        if (DdpPacket.isPush(packet)) {
            push();
        }
    }

    private void push() {
        missedPushes = 0;
        show();
    }

    private void show() {
        order.frameShown();
        if (!unshownBytes.isEmpty()) {
            unshownBytes.clear();
            sawWholeFrame = true;
            streamer.frameShown();
            sink.frame(pixels(), bytesPerLed, PAUSE_NANOS);
        }
    }

    private byte[] pixels() {
        return bytesPerLed == DdpPacket.ALL_WHITES_BYTES ? allWhites : bytesPerLed == 4 ? rgbw : rgb;
    }

    /** Spots packets that were overtaken by a frame already shown, whether a sender numbers its packets or its frames. */
    private static final class DdpOrder {
        private static final int MAX_BEHIND = 4;
        /** After a longer gap, a number that steps back is a sender that started again or a run of lost packets. */
        private static final long MAX_LATE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

        private int newest;
        private int shown;
        private long newestNanos;

        /** Whether the packet belongs to a frame that has been shown. */
        boolean isLate(int sequence, long nowNanos) {
            return isOvertaken(sequence, nowNanos)
                    && shown != 0
                    && stepsBetween(shown, newest) <= stepsBetween(sequence, newest);
        }

        void note(int sequence, long nowNanos) {
            if (!isOvertaken(sequence, nowNanos)) {
                newest = sequence;
                newestNanos = nowNanos;
            }
        }

        void frameShown() {
            shown = newest;
        }

        void reset() {
            newest = 0;
            shown = 0;
        }

        private boolean isOvertaken(int sequence, long nowNanos) {
            int behind = sequence == 0 || newest == 0 ? 0 : stepsBetween(sequence, newest);
            return behind > 0 && behind <= MAX_BEHIND && nowNanos - newestNanos <= MAX_LATE_NANOS;
        }

        private static int stepsBetween(int from, int to) {
            return Math.floorMod(to - from, DdpPacket.MAX_SEQUENCE);
        }
    }
}
