package org.openhab.binding.ledstrip.internal.net;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.UUID;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The layout of ANSI E1.31 packets. A buffer holds one datagram, from 0 to its limit, and is read in place. */
@NonNullByDefault
public final class SacnPacket {
    static final int MAX_UNIVERSE = 63_999;
    public static final int USUAL_PRIORITY = 100;
    public static final int MAX_PRIORITY = 200;
    public static final int SLOTS_AT = 126;

    public static final int PREVIEW = 0x80;
    public static final int TERMINATED = 0x40;
    /** Set: the receiver goes on without sync once that is lost. Ours always does. */
    public static final int FORCE_SYNC = 0x20;

    /** The sizes of preamble and postamble, and "ASC-E1.17". */
    private static final byte[] PREAMBLE = HexFormat.of().parseHex("0010" + "0000" + "4153432d45312e3137000000");

    private static final int ROOT_AT = 16;
    private static final int SOURCE_AT = 22;
    private static final int FRAMING_AT = 38;
    private static final int NAME_AT = 44;
    private static final int DMP_AT = 115;
    private static final int SYNC_BYTES = 49;
    private static final int NAME_BYTES = 64;

    private static final int ROOT_DATA = 4;
    private static final int ROOT_EXTENDED = 8;
    private static final int FRAMING_DATA = 2;
    private static final int FRAMING_SYNC = 1;
    /** "Set property", the type of address and data, the first address 0, and the high byte of the increment 1. */
    private static final int SET_PROPERTY = 0x02A1_0000;

    private SacnPacket() {}

    /** Checks any datagram, and returns its universe or a route of {@link StreamCodec}; a sync packet goes to all. */
    public static int route(ByteBuffer packet) {
        if (packet.limit() < SYNC_BYTES || !Bytes.hasAt(packet, 0, PREAMBLE)) {
            return StreamCodec.TO_NOBODY;
        }
        int root = packet.getInt(ROOT_AT + 2);
        int framing = packet.getInt(FRAMING_AT + 2);
        if (root == ROOT_EXTENDED && framing == FRAMING_SYNC) {
            return StreamCodec.TO_ALL;
        }
        boolean sound = root == ROOT_DATA
                && framing == FRAMING_DATA
                && packet.limit() >= SLOTS_AT
                && packet.getInt(DMP_AT + 2) == SET_PROPERTY
                && packet.getShort(121) == 1
                && slots(packet) >= 0
                && slots(packet) <= Math.min(Universes.SLOTS, packet.limit() - SLOTS_AT)
                && priority(packet) <= MAX_PRIORITY
                && dataSyncUniverse(packet) <= MAX_UNIVERSE;
        return sound ? Bytes.u16(packet, 113) : StreamCodec.TO_NOBODY;
    }

    /** The first half of the sender's id. */
    public static long sourceHigh(ByteBuffer packet) {
        return packet.getLong(SOURCE_AT);
    }

    public static long sourceLow(ByteBuffer packet) {
        return packet.getLong(SOURCE_AT + Long.BYTES);
    }

    public static int priority(ByteBuffer packet) {
        return Bytes.u8(packet, 108);
    }

    /** Whether the sender's name starts with this, which is shorter than the field. */
    public static boolean isFrom(ByteBuffer packet, byte[] nameStart) {
        return Bytes.hasAt(packet, NAME_AT, nameStart);
    }

    /** Where the sync packets for this data go; 0 if there are none. */
    public static int dataSyncUniverse(ByteBuffer packet) {
        return Bytes.u16(packet, 109);
    }

    public static int dataSequence(ByteBuffer packet) {
        return Bytes.u8(packet, 111);
    }

    public static boolean has(ByteBuffer packet, int option) {
        return (packet.get(112) & option) != 0;
    }

    public static int slots(ByteBuffer packet) {
        return Bytes.u16(packet, 123) - 1;
    }

    /** False for another start code, such as the priorities for each slot that some consoles send. */
    public static boolean hasLevels(ByteBuffer packet) {
        return packet.get(125) == 0;
    }

    public static int syncSequence(ByteBuffer packet) {
        return Bytes.u8(packet, 44);
    }

    public static int syncUniverse(ByteBuffer packet) {
        return Bytes.u16(packet, 45);
    }

    /** The standard's test for a packet that is a copy or was overtaken. */
    public static boolean isStale(int sequence, int last) {
        byte step = (byte) (sequence - last);
        return step <= 0 && step > -20;
    }

    /** The multicast group of a universe. */
    public static InetAddress group(int universe) {
        return Hosts.address("239.255." + (universe >> 8) + "." + (universe & 0xFF))
                .orElseThrow();
    }

    /** What a sender puts in every packet. Its sync universe is 0 for none. */
    public static final class Source {
        private final UUID id;
        private final byte[] name;
        private final int priority;
        private final int syncUniverse;

        public Source(UUID id, String name, int priority, int syncUniverse) {
            this.id = id;
            this.name = Bytes.text(name, NAME_BYTES);
            this.priority = priority;
            this.syncUniverse = syncUniverse;
        }

        /** Leaves the buffer where the slots go. */
        public void writeDataHeader(ByteBuffer packet, int universe, int sequence, int options, int slots) {
            int size = SLOTS_AT + slots;
            writeRoot(packet, size, ROOT_DATA, FRAMING_DATA);
            packet.put(name).put((byte) priority).putShort((short) syncUniverse);
            packet.put((byte) sequence).put((byte) options).putShort((short) universe);
            packet.putShort(layerLength(size, DMP_AT)).putInt(SET_PROPERTY).putShort((short) 1);
            packet.putShort((short) (slots + 1)).put((byte) 0);
        }

        public void writeSync(ByteBuffer packet, int sequence) {
            writeRoot(packet, SYNC_BYTES, ROOT_EXTENDED, FRAMING_SYNC);
            packet.put((byte) sequence).putShort((short) syncUniverse).putShort((short) 0);
            packet.flip();
        }

        private void writeRoot(ByteBuffer packet, int size, int root, int framing) {
            packet.clear().put(PREAMBLE).putShort(layerLength(size, ROOT_AT)).putInt(root);
            packet.putLong(id.getMostSignificantBits()).putLong(id.getLeastSignificantBits());
            packet.putShort(layerLength(size, FRAMING_AT)).putInt(framing);
        }

        private static short layerLength(int size, int layerAt) {
            return (short) (0x7000 | (size - layerAt));
        }
    }
}
