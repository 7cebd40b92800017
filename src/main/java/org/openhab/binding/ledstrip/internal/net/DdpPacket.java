package org.openhab.binding.ledstrip.internal.net;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The layout of a DDP packet. A buffer holds one datagram, from 0 to its limit, and is read in place. */
@NonNullByDefault
public final class DdpPacket {
    static final int HEADER_BYTES = 10;
    static final int TIME_CODE_BYTES = 4;
    /** 480 RGB or 360 RGBW pixels, which fit an Ethernet frame. */
    public static final int MAX_DATA_BYTES = 1440;

    public static final int MAX_BYTES = HEADER_BYTES + TIME_CODE_BYTES + MAX_DATA_BYTES;
    /** An LED's bytes between two of our own that have the same whites: those of its frame, and zeros to fill up. */
    public static final int ALL_WHITES_BYTES = 5;
    /** Sequence numbers run from 1 to this; 0 means that the sender does not count. */
    public static final int MAX_SEQUENCE = 15;

    /** No sender drives five million LEDs through one port. */
    private static final int MAX_OFFSET = 1 << 24;

    private static final int VERSION_MASK = 0xC0;
    private static final int VERSION_1 = 0x40;
    private static final int TIME_CODE = 0x10;
    private static final int STORAGE = 0x08;
    private static final int REPLY = 0x04;
    private static final int QUERY = 0x02;
    private static final int PUSH = 0x01;

    private static final int TYPE_RGB = 0x0B;
    private static final int TYPE_RGBW = 0x1B;
    /** "Customer defined", with a kind of pixel that DDP has not given out. */
    private static final int TYPE_ALL_WHITES = 0xBB;
    /** Hyperion sets the "customer defined" bit on plain RGB and RGBW. */
    private static final int TYPE_MASK = 0x7F;

    private static final int TO_DISPLAY = 1;
    private static final int TO_CONFIG = 250;
    private static final int TO_STATUS = 251;
    private static final int TO_ALL = 255;

    private DdpPacket() {}

    /** Fills {@code packet} with the part of {@code frame} from {@code offset} on; the last part has the push flag. */
    public static void writePixels(ByteBuffer packet, int sequence, byte[] frame, int bytesPerLed, int offset) {
        int length = Math.min(MAX_DATA_BYTES, frame.length - offset);
        int flags = offset + length == frame.length ? PUSH : 0;
        int type = bytesPerLed == ALL_WHITES_BYTES ? TYPE_ALL_WHITES : bytesPerLed == 4 ? TYPE_RGBW : TYPE_RGB;
        writeHeader(packet, flags, sequence, type, TO_DISPLAY);
        packet.putInt(offset)
                .putShort((short) length)
                .put(frame, offset, length)
                .flip();
    }

    public static void writeStatusQuery(ByteBuffer packet) {
        writeHeader(packet, QUERY, 0, 0, TO_STATUS);
        packet.putInt(0).putShort((short) 0).flip();
    }

    /** Checks any datagram, and returns its universe or a route of {@link StreamCodec}. */
    public static int route(ByteBuffer packet) {
        if (isForDisplay(packet)) {
            return StreamCodec.TO_ALL;
        }
        return hasHeader(packet)
                        && (flags(packet) & (QUERY | REPLY)) == QUERY
                        && (destination(packet) == TO_STATUS || destination(packet) == TO_CONFIG)
                ? StreamCodec.QUERY
                : StreamCodec.TO_NOBODY;
    }

    /** The status says that we are here, and names rare whites. The configuration has its numbers as strings, as xLights reads them. */
    public static ByteBuffer reply(ByteBuffer query, int leds, String rareWhites) {
        String json = destination(query) == TO_STATUS
                ? status(rareWhites)
                : "{\"config\":{\"ports\":[{\"port\":\"0\",\"ts\":\"0\",\"l\":\"" + leds + "\",\"ss\":\"0\"}]}}";
        ByteBuffer reply = ByteBuffer.allocate(HEADER_BYTES + json.length());
        writeHeader(reply, REPLY | PUSH, 0, 0, destination(query));
        return reply.putInt(0)
                .putShort((short) json.length())
                .put(json.getBytes(StandardCharsets.US_ASCII))
                .flip();
    }

    private static String status(String rareWhites) {
        return "{\"status\":{" + (rareWhites.isEmpty() ? "" : "\"ledstripWhites\":\"" + rareWhites + "\"") + "}}";
    }

    /** What follows the header in the status of one of our own that has these whites. */
    public static byte[] statusWith(String rareWhites) {
        return status(rareWhites).getBytes(StandardCharsets.US_ASCII);
    }

    public static boolean carries(ByteBuffer packet, byte[] data) {
        boolean same = packet.limit() == HEADER_BYTES + data.length;
        for (int at = 0; same && at < data.length; at++) {
            same = packet.get(HEADER_BYTES + at) == data[at];
        }
        return same;
    }

    public static boolean isStatusReply(ByteBuffer packet) {
        return hasHeader(packet) && (flags(packet) & REPLY) != 0 && destination(packet) == TO_STATUS;
    }

    /** Whether this is a sound packet of pixels, or an empty one, for a display. */
    private static boolean isForDisplay(ByteBuffer packet) {
        return hasHeader(packet)
                && (flags(packet) & (QUERY | REPLY | STORAGE)) == 0
                && (destination(packet) == TO_DISPLAY || destination(packet) == TO_ALL)
                && offset(packet) >= 0
                && offset(packet) <= MAX_OFFSET
                && length(packet) <= MAX_DATA_BYTES
                && dataStart(packet) + length(packet) <= packet.limit()
                // The type of an empty packet says nothing; xLights puts 0x80 there.
                && (length(packet) == 0 || bytesPerLed(packet) != 0);
    }

    public static boolean isPush(ByteBuffer packet) {
        return (flags(packet) & PUSH) != 0;
    }

    public static int sequence(ByteBuffer packet) {
        return packet.get(1) & MAX_SEQUENCE;
    }

    /** 3, 4, 5, or 0 for a type that we cannot show. */
    public static int bytesPerLed(ByteBuffer packet) {
        return switch (packet.get(2) & TYPE_MASK) {
            // 0x0D and 0x1E count the bits of a pixel, not of a colour. WLED sent 0x0A and 0x1A until May 2023.
            case 0x00, 0x01, 0x0A, TYPE_RGB, 0x0D -> 3;
            case 0x1A, TYPE_RGBW, 0x1E -> 4;
            case TYPE_ALL_WHITES & TYPE_MASK -> packet.get(2) == (byte) TYPE_ALL_WHITES ? ALL_WHITES_BYTES : 0;
            default -> 0;
        };
    }

    /** Where in the frame the data belongs, in bytes. */
    public static int offset(ByteBuffer packet) {
        return packet.getInt(4);
    }

    public static int length(ByteBuffer packet) {
        return Short.toUnsignedInt(packet.getShort(8));
    }

    public static int dataStart(ByteBuffer packet) {
        return (flags(packet) & TIME_CODE) == 0 ? HEADER_BYTES : HEADER_BYTES + TIME_CODE_BYTES;
    }

    private static void writeHeader(ByteBuffer packet, int flags, int sequence, int type, int destination) {
        packet.clear()
                .put((byte) (VERSION_1 | flags))
                .put((byte) sequence)
                .put((byte) type)
                .put((byte) destination);
    }

    private static boolean hasHeader(ByteBuffer packet) {
        return packet.limit() >= HEADER_BYTES
                && packet.limit() <= MAX_BYTES
                && (flags(packet) & VERSION_MASK) == VERSION_1;
    }

    private static int flags(ByteBuffer packet) {
        return Byte.toUnsignedInt(packet.get(0));
    }

    private static int destination(ByteBuffer packet) {
        return Byte.toUnsignedInt(packet.get(3));
    }
}
