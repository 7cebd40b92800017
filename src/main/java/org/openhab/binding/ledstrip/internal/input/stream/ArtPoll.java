package org.openhab.binding.ledstrip.internal.input.stream;

import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.input.stream.Listener.Tap;
import org.openhab.binding.ledstrip.internal.net.ArtNetPacket;
import org.openhab.binding.ledstrip.internal.net.Bytes;

/** Tells an Art-Net controller which universes are shown here. */
@NonNullByDefault
final class ArtPoll {
    private static final int REPLY_BYTES = 239;
    private static final int PORTS_A_REPLY = 4;
    private static final int MAX_REPLIES = 255;
    /** The universes of one reply differ only in their last four bits. */
    private static final int UNIVERSE_BITS = 4;

    private static final int TARGETED = 0x20;
    private static final short OEM_UNKNOWN = 0x00FF;
    /** Indicators normal; universes are set locally and not over Art-Net. */
    private static final byte STATUS_1 = (byte) 0xD0;
    /** Universes have 15 bits. */
    private static final byte STATUS_2 = 0x08;

    private static final byte PORT_IS_OUTPUT = (byte) 0x80;

    private ArtPoll() {}

    static List<ByteBuffer> replies(ByteBuffer poll, List<Tap> taps, InetSocketAddress own) {
        boolean targeted = poll.limit() >= 18 && (poll.get(12) & TARGETED) != 0;
        int top = targeted ? Bytes.u16(poll, 14) : ArtNetPacket.MAX_UNIVERSE;
        int bottom = targeted ? Bytes.u16(poll, 16) : 0;
        int[] all = taps.stream()
                .map(tap -> tap.input().universes(tap.leds()))
                .flatMapToInt(universes -> IntStream.rangeClosed(universes.first(), universes.last()))
                .sorted()
                .distinct()
                .toArray();
        List<ByteBuffer> replies = new ArrayList<>();
        int from = 0;
        for (int bindIndex = 1; from < all.length && bindIndex <= MAX_REPLIES; bindIndex++) {
            int to = from + 1;
            while (to < Math.min(all.length, from + PORTS_A_REPLY)
                    && all[to] >> UNIVERSE_BITS == all[from] >> UNIVERSE_BITS) {
                to++;
            }
            int[] ports = Arrays.copyOfRange(all, from, to);
            if (Arrays.stream(ports).anyMatch(universe -> universe >= bottom && universe <= top)) {
                replies.add(reply(ports, bindIndex, own));
            }
            from = to;
        }
        return replies;
    }

    private static ByteBuffer reply(int[] ports, int bindIndex, InetSocketAddress own) {
        byte[] address = own.getAddress() instanceof Inet4Address ipv4 ? ipv4.getAddress() : new byte[4];
        ByteBuffer reply = ArtNetPacket.writeStart(ByteBuffer.allocate(REPLY_BYTES), ArtNetPacket.POLL_REPLY);
        reply.put(10, address).putShort(14, Short.reverseBytes((short) own.getPort()));
        reply.put(18, (byte) (ports[0] >> 8)).put(19, (byte) ((ports[0] >> UNIVERSE_BITS) & 0xF));
        reply.putShort(20, OEM_UNKNOWN).put(23, STATUS_1);
        reply.put(26, Bytes.text("LED strip", 18)).put(44, Bytes.text("openHAB LED Strip binding", 64));
        reply.put(108, Bytes.text("#0001 [0000] Listening", 64)).putShort(172, (short) ports.length);
        for (int port = 0; port < ports.length; port++) {
            reply.put(174 + port, PORT_IS_OUTPUT).put(190 + port, (byte) (ports[port] & 0xF));
        }
        return reply.put(207, address)
                .put(211, (byte) bindIndex)
                .put(212, STATUS_2)
                .clear();
    }
}
