package org.openhab.binding.ledstrip.driver;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Which strip to open.
 *
 * @param owner who is named when somebody else asks for the same wire
 * @param device {@code /dev/spidevB.C}, {@code virtual}, {@code awa:PORT} and likewise {@code adalight} and
 *     {@code tpm2}, or {@code ddp://host[:port]} and likewise {@code wled},
 *     {@code sacn} and {@code artnet}, the last two with {@code ?universe=N}
 * @param chip a chip id, such as {@code sk6813}
 * @param colorOrder such as {@code GRB}; empty for the chip's own
 * @param board {@code auto}, {@code pi1}, {@code pi3}, {@code pi4} or {@code pi5}
 */
@NonNullByDefault
public record StripRequest(String owner, String device, String chip, int leds, String colorOrder, String board) {
    /** A strip in its chip's own colour order, on whichever board this is. */
    public StripRequest(String owner, String device, String chip, int leds) {
        this(owner, device, chip, leds, "", "auto");
    }

    public StripRequest withLeds(int count) {
        return new StripRequest(owner, device, chip, count, colorOrder, board);
    }
}
