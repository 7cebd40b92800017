package org.openhab.binding.ledstrip.internal.output.spi.wire;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** No waveform that is inside the chip's windows fits the buffer. The caller knows the cure, and words it. */
@NonNullByDefault
public final class FrameTooLargeException extends Exception {
    private static final long serialVersionUID = 1L;

    private final int bytesNeeded;
    private final int mostLeds;

    FrameTooLargeException(Waveform smallest, int bufferBytes) {
        super(smallest.leds() + " LEDs need " + smallest.frameBytes() + " bytes, but the buffer holds " + bufferBytes
                + ".");
        this.bytesNeeded = smallest.frameBytes();
        this.mostLeds = smallest.mostLeds(bufferBytes);
    }

    /** The smallest buffer that would do. */
    public int bytesNeeded() {
        return bytesNeeded;
    }

    /** The longest strip that this buffer would hold. */
    public int mostLeds() {
        return mostLeds;
    }
}
