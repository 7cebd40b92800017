package org.openhab.binding.ledstrip.internal.input.stream;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.SacnPacket;
import org.openhab.binding.ledstrip.internal.net.Universes;

/** What a packet gives away about the program that sent it. */
@NonNullByDefault
enum Sender {
    UNKNOWN,
    /** Hyperion, HyperHDR or xLights, which send only the slots that they use. */
    NEVER_PADS,
    /** LedFx, or a script that uses Python's library sacn in the same way. */
    LIKE_LEDFX;

    private static final byte[][] NEVER_PADDING = Stream.of("hyperion on ", "hyperhdr on ", "xLights ")
            .map(Sender::bytes)
            .toArray(byte[][]::new);

    /** LedFx leaves the library's sync universe as it is, and puts its device's name in place of the library's. */
    private static final int LIBRARY_SYNC_UNIVERSE = 63_999;

    private static final byte[] LIBRARY_NAME = bytes("default source name");

    private static byte[] bytes(String name) {
        return name.getBytes(StandardCharsets.US_ASCII);
    }

    static Sender ofSacn(ByteBuffer packet) {
        for (byte[] name : NEVER_PADDING) {
            if (SacnPacket.isFrom(packet, name)) {
                return NEVER_PADS;
            }
        }
        boolean likeLedFx = SacnPacket.dataSyncUniverse(packet) == LIBRARY_SYNC_UNIVERSE
                && SacnPacket.slots(packet) == Universes.SLOTS
                && !SacnPacket.isFrom(packet, LIBRARY_NAME);
        return likeLedFx ? LIKE_LEDFX : UNKNOWN;
    }
}
