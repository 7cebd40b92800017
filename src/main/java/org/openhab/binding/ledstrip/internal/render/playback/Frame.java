package org.openhab.binding.ledstrip.internal.render.playback;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The bytes of one frame for a device, and what is known of them. */
@NonNullByDefault
final class Frame {
    byte[] bytes = {};
    double milliamps;
    boolean moving;

    /** Allocates only when the length changes. */
    void copy(Frame other) {
        if (bytes.length != other.bytes.length) {
            bytes = new byte[other.bytes.length];
        }
        System.arraycopy(other.bytes, 0, bytes, 0, bytes.length);
        milliamps = other.milliamps;
        moving = other.moving;
    }
}
