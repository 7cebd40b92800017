package org.openhab.binding.ledstrip.internal.net;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The layout of Art-Net packets. A buffer holds one datagram, from 0 to its limit, and is read in place. */
@NonNullByDefault
public final class ArtNetPacket {
    public static final int MAX_UNIVERSE = 0x7FFF;
    /** Sequence numbers run from 1 to this; 0 means that the sender does not count. */
    public static final int MAX_SEQUENCE = 255;

    public static final int SLOTS_AT = 18;
    public static final int POLL_REPLY = 0x2100;

    private static final byte[] ID = "Art-Net\0".getBytes(StandardCharsets.US_ASCII);
    private static final int POLL = 0x2000;
    private static final int DMX = 0x5000;
    private static final int SYNC = 0x5200;
    private static final short VERSION = 14;
    private static final int SHORTEST_BYTES = 14;

    private ArtNetPacket() {}

    /** Checks any datagram, and returns its universe or a route of {@link StreamCodec}; ArtSync goes to all. */
    public static int route(ByteBuffer packet) {
        if (packet.limit() < SHORTEST_BYTES || !Bytes.hasAt(packet, 0, ID) || Bytes.u16(packet, 10) < VERSION) {
            return StreamCodec.TO_NOBODY;
        }
        return switch (lowByteFirst(packet, 8)) {
            case POLL -> StreamCodec.QUERY;
            case SYNC -> StreamCodec.TO_ALL;
            // The length should be even, but WLED and others send odd ones.
            case DMX ->
                packet.limit() > SLOTS_AT
                                && slots(packet) > 0
                                && slots(packet) <= Math.min(Universes.SLOTS, packet.limit() - SLOTS_AT)
                        ? lowByteFirst(packet, 14)
                        : StreamCodec.TO_NOBODY;
            default -> StreamCodec.TO_NOBODY;
        };
    }

    public static int sequence(ByteBuffer packet) {
        return Bytes.u8(packet, 12);
    }

    public static int slots(ByteBuffer packet) {
        return Bytes.u16(packet, 16);
    }

    public static void writeDmx(ByteBuffer packet, int universe, int sequence, byte[] frame, int offset, int length) {
        writeStart(packet, DMX).putShort(VERSION).put((byte) sequence).put((byte) 0);
        packet.putShort(Short.reverseBytes((short) universe)).putShort((short) (length + length % 2));
        packet.put(frame, offset, length);
        if (length % 2 != 0) {
            packet.put((byte) 0);
        }
        packet.flip();
    }

    public static void writePoll(ByteBuffer packet) {
        writeStart(packet, POLL).putShort(VERSION).putShort((short) 0).flip();
    }

    public static void writeSync(ByteBuffer packet) {
        writeStart(packet, SYNC).putShort(VERSION).putShort((short) 0).flip();
    }

    public static ByteBuffer writeStart(ByteBuffer packet, int opCode) {
        return packet.clear().put(ID).putShort(Short.reverseBytes((short) opCode));
    }

    private static int lowByteFirst(ByteBuffer packet, int index) {
        return Short.toUnsignedInt(Short.reverseBytes(packet.getShort(index)));
    }
}
