package org.openhab.binding.ledstrip.internal.output.spi.wire;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A chain of chips that holds what it last read. */
@NonNullByDefault
abstract class Latches implements Protocol.Reader {
    final byte[] latched;

    Latches(int bytes) {
        latched = new byte[bytes];
    }

    @Override
    public void copyShown(byte[] frame) {
        System.arraycopy(latched, 0, frame, 0, latched.length);
    }
}
