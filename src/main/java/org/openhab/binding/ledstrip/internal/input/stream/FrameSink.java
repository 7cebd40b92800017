package org.openhab.binding.ledstrip.internal.input.stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Takes the frames of a stream. */
@NonNullByDefault
public interface FrameSink {
    /** The hold of a frame that stays until its sender ends the stream. */
    long FOREVER = Long.MAX_VALUE;

    /**
     * @param pixels every LED of the strip; the array is used again, so copy it and do not change it
     * @param bytesPerLed 3 for RGB or 4 for RGBW
     * @param holdNanos the stream is over if no frame follows within this time, which may be {@link #FOREVER}
     */
    void frame(byte[] pixels, int bytesPerLed, long holdNanos);

    /** The sender has said that its stream is over. */
    void ended();
}
