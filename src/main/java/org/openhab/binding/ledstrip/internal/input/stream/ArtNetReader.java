package org.openhab.binding.ledstrip.internal.input.stream;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.input.stream.FrameCollector.CollectingReader;
import org.openhab.binding.ledstrip.internal.net.ArtNetPacket;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;
import org.openhab.binding.ledstrip.internal.net.Universes;

/** Reads Art-Net. It does not merge: each universe follows its first sender until that one falls silent. */
@NonNullByDefault
final class ArtNetReader extends CollectingReader {
    /** A sender may repeat a still picture as seldom as every 4 s. */
    static final long HOLD_NANOS = TimeUnit.SECONDS.toNanos(5);

    private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(4);
    private static final int MAX_BEHIND = 19;
    /** After a longer gap, a number that steps back is a sender that started again. */
    private static final long MAX_LATE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final UniversePacking packing;
    private final Universes universes;
    private final Streamer[] streamers;
    private final int[] sequences;
    private final long[] heardNanos;
    private @Nullable InetAddress lastSender;
    private long lastNanos;
    private boolean synced;
    private long syncNanos;

    ArtNetReader(StreamInput input, int leds, FrameSink sink) {
        super(leds, sink);
        packing = new UniversePacking(input, leds, frame);
        universes = packing.widest();
        streamers = Stream.generate(() -> new Streamer(HOLD_NANOS))
                .limit(universes.count())
                .toArray(Streamer[]::new);
        sequences = new int[universes.count()];
        heardNanos = new long[universes.count()];
        frame.hold(HOLD_NANOS);
    }

    @Override
    public void accept(ByteBuffer packet, int route, InetSocketAddress sender, long nowNanos) {
        if (packing.needs(route, hasStream(nowNanos), true)) {
            takeDmx(packet, route, sender, nowNanos);
        } else if (route == StreamCodec.TO_ALL
                && hasStream(nowNanos)
                && sender.getAddress().equals(lastSender)) {
            synced = true;
            syncNanos = nowNanos;
            frame.show();
        }
    }

    private void takeDmx(ByteBuffer packet, int universe, InetSocketAddress sender, long nowNanos) {
        int index = universe - universes.first();
        int sequence = ArtNetPacket.sequence(packet);
        if (!streamers[index].admits(sender, nowNanos) || isLate(index, sequence, nowNanos)) {
            return;
        }
        if (!hasStream(nowNanos)) {
            packing.start();
        }
        streamers[index].heard(sender, nowNanos);
        // A universe's share of a frame is one packet.
        streamers[index].frameShown();
        sequences[index] = sequence;
        heardNanos[index] = nowNanos;
        lastSender = sender.getAddress();
        lastNanos = nowNanos;
        synced &= nowNanos - syncNanos < SYNC_NANOS;
        frame.waitForSync(synced);
        packing.put(packet, ArtNetPacket.SLOTS_AT, ArtNetPacket.slots(packet), universe, Sender.UNKNOWN, nowNanos);
    }

    private boolean isLate(int index, int sequence, long nowNanos) {
        int behind = Math.floorMod(sequences[index] - sequence, ArtNetPacket.MAX_SEQUENCE);
        return sequence != 0
                && sequences[index] != 0
                && behind > 0
                && behind <= MAX_BEHIND
                && nowNanos - heardNanos[index] < MAX_LATE_NANOS;
    }

    private boolean hasStream(long nowNanos) {
        return lastSender != null && nowNanos - lastNanos < HOLD_NANOS;
    }
}
