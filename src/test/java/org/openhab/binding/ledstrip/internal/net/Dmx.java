package org.openhab.binding.ledstrip.internal.net;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** sACN and Art-Net packets, laid out from the standards' tables. It shares no code with the product. */
public final class Dmx {
    public static final byte[] ART_POLL = Peer.hex("4172742D4E657400 0020 000E 00 00");
    public static final byte[] ART_SYNC = Peer.hex("4172742D4E657400 0052 000E 00 00");

    private static final String ACN = "0010 0000 4153432D45312E3137000000";

    private final ByteBuffer packet;

    private Dmx(ByteBuffer packet) {
        this.packet = packet;
    }

    public static Dmx sacn(int universe, String slots) {
        return sacn(universe, Peer.hex(slots));
    }

    /** From source 0, at priority 100, with sequence number 0. */
    public static Dmx sacn(int universe, byte[] slots) {
        int size = 126 + slots.length;
        return new Dmx(ByteBuffer.allocate(size)
                .put(0, Peer.hex(ACN))
                .putShort(16, (short) (0x7000 + size - 16))
                .putInt(18, 4)
                .putShort(38, (short) (0x7000 + size - 38))
                .putInt(40, 2)
                .put(108, (byte) 100)
                .putShort(113, (short) universe)
                .putShort(115, (short) (0x7000 + size - 115))
                .put(117, Peer.hex("02 A1 0000 0001"))
                .putShort(123, (short) (slots.length + 1))
                .put(126, slots));
    }

    public Dmx set(int offset, int value) {
        packet.put(offset, (byte) value);
        return this;
    }

    public Dmx source(int id) {
        return set(37, id);
    }

    public Dmx name(String name) {
        packet.put(44, name.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    public Dmx priority(int priority) {
        return set(108, priority);
    }

    public Dmx sync(int universe) {
        return set(109, universe >> 8).set(110, universe);
    }

    public Dmx sequence(int sequence) {
        return set(111, sequence);
    }

    public Dmx options(int options) {
        return set(112, options);
    }

    public byte[] bytes() {
        return packet.array();
    }

    public static byte[] sacnSync(int universe, int sequence) {
        return Peer.hex(ACN + "7021 00000008" + "00".repeat(16) + "700B 00000001"
                + "%02x %04x 0000".formatted(sequence & 255, universe));
    }

    public static byte[] artDmx(int universe, int sequence, String slots) {
        return artDmx(universe, sequence, Peer.hex(slots));
    }

    public static byte[] artDmx(int universe, int sequence, byte[] slots) {
        return Peer.hex("4172742D4E657400 0050 000E %02x 00 %02x %02x %04x %s"
                .formatted(
                        sequence & 255,
                        universe & 255,
                        universe >> 8,
                        slots.length,
                        HexFormat.of().formatHex(slots)));
    }
}
