package org.openhab.binding.ledstrip.internal.output.spi.wire;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A pulse that the chip's datasheet does not allow. */
@NonNullByDefault
public final class PulseException extends Exception {
    private static final long serialVersionUID = 1L;

    PulseException(String message) {
        super(message);
    }
}
