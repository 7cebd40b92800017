package org.openhab.binding.ledstrip.internal.net;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The fields that packets are made of. */
@NonNullByDefault
public final class Bytes {
    private Bytes() {}

    public static int u8(ByteBuffer packet, int index) {
        return Byte.toUnsignedInt(packet.get(index));
    }

    /** High byte first. */
    public static int u16(ByteBuffer packet, int index) {
        return Short.toUnsignedInt(packet.getShort(index));
    }

    /** The packet must be long enough. */
    static boolean hasAt(ByteBuffer packet, int index, byte[] bytes) {
        for (int i = 0; i < bytes.length; i++) {
            if (packet.get(index + i) != bytes[i]) {
                return false;
            }
        }
        return true;
    }

    /** A field of {@code size} bytes: as many whole characters as fit in UTF-8, and at least one zero. */
    public static byte[] text(String text, int size) {
        byte[] field = new byte[size];
        StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(text), ByteBuffer.wrap(field, 0, size - 1), true);
        return field;
    }
}
