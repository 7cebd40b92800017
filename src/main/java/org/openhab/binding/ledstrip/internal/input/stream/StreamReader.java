package org.openhab.binding.ledstrip.internal.input.stream;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.ArtNetPacket;
import org.openhab.binding.ledstrip.internal.net.DdpPacket;
import org.openhab.binding.ledstrip.internal.net.SacnPacket;
import org.openhab.binding.ledstrip.internal.net.StreamCodec;

/** Makes one strip's frames of one protocol's packets. It has no socket and no clock, and allocates nothing. */
@NonNullByDefault
interface StreamReader {
    /** After this long without pixels a stream is over, and anyone may start the next on a dark strip. */
    long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(2500);

    /** The patience of a reader that waits for nothing. */
    long ENDLESS = Long.MAX_VALUE;

    /** Checks any datagram, once for all strips on its port. Returns its universe, or one of the codec's routes. */
    static int route(StreamCodec codec, ByteBuffer packet) {
        return switch (codec) {
            case DDP -> DdpPacket.route(packet);
            case SACN -> SacnPacket.route(packet);
            case ARTNET -> ArtNetPacket.route(packet);
            case WLED -> WledReader.route(packet);
        };
    }

    static StreamReader of(StreamInput input, int leds, FrameSink sink) {
        return switch (input.codec()) {
            case DDP -> new DdpReader(leds, input, sink);
            case SACN -> new SacnReader(input, leds, sink);
            case ARTNET -> new ArtNetReader(input, leds, sink);
            case WLED -> new WledReader(leds, sink);
        };
    }

    /** Takes a packet that {@link #route} found sound, and shows each frame that it ends. */
    void accept(ByteBuffer packet, int route, InetSocketAddress sender, long nowNanos);

    /** How much longer an unfinished frame waits for its next packet; zero or less if {@link #silence} is due. */
    long patienceNanos(long nowNanos);

    /** Ends the frame because the sender has gone quiet. */
    void silence();

    /** Whether this sender has the strip, so that its queries go before a stranger's. */
    default boolean isStreaming(InetSocketAddress sender, long nowNanos) {
        return false;
    }

    /** The multicast groups that its packets may be sent to. Any thread may ask, and this may allocate. */
    default List<InetAddress> groups() {
        return List.of();
    }
}
