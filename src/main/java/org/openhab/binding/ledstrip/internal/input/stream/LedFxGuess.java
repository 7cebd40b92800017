package org.openhab.binding.ledstrip.internal.input.stream;

import java.nio.ByteBuffer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.net.Bytes;
import org.openhab.binding.ledstrip.internal.net.Universes;

/**
 * Tells LedFx, which sends only RGB, from a script that sends RGBW in the same packets. Both pad every universe, so its
 * length says nothing. The script gives itself away by going past the end of an RGB frame or, before it gets there, by
 * slots that repeat in fours.
 */
@NonNullByDefault
final class LedFxGuess {
    private final Universes rgb;
    private boolean heard;
    private boolean ruledOut;
    // How much all slots so far differ from those three, and four, further on.
    private long changeByThree;
    private long changeByFour;

    /** @param rgb where LedFx would put the strip */
    LedFxGuess(Universes rgb) {
        this.rgb = rgb;
    }

    void newSender() {
        heard = false;
        ruledOut = false;
        changeByThree = 0;
        changeByFour = 0;
    }

    void note(ByteBuffer packet, int from, int length, int universe, Sender sender) {
        boolean alike = sender == Sender.LIKE_LEDFX;
        heard |= alike;
        ruledOut |= !rgb.contains(universe);
        // As LedFx starts, its library may send one dark frame of its own.
        int used = alike ? rgb.length(universe) : 0;
        for (int slot = 0; slot < length && !ruledOut; slot++) {
            int level = Bytes.u8(packet, from + slot);
            ruledOut = slot >= used && level != 0;
            if (slot + 4 < used) {
                changeByThree += Math.abs(level - Bytes.u8(packet, from + slot + 3));
                changeByFour += Math.abs(level - Bytes.u8(packet, from + slot + 4));
            }
        }
    }

    boolean isLedFx() {
        return heard && !ruledOut && changeByThree <= 2 * changeByFour;
    }
}
