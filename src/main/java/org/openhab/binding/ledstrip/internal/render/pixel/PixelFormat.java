package org.openhab.binding.ledstrip.internal.render.pixel;

import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Strip;
import org.openhab.binding.ledstrip.driver.StripException;
import org.openhab.binding.ledstrip.internal.library.chip.Chip;
import org.openhab.binding.ledstrip.internal.library.chip.ColorOrder;
import org.openhab.binding.ledstrip.internal.model.Blackbody;

/**
 * What the bytes of a frame mean. Each LED has red, green and blue, then its whites (the warm one of two first), then
 * perhaps its brightness. In every format, zeros are darkness.
 *
 * @param channels the three colors and the whites
 * @param hasBrightness whether a last byte, from 0 to 31, scales the LED's colors
 * @param whitesAlone if not 0, the LED has no colors, and so many whites in their place: warm, cool and amber
 */
@NonNullByDefault
public record PixelFormat(int channels, boolean hasBrightness, int whitesAlone) {
    static final int COLORS = 3;
    static final int FULL_BRIGHTNESS = 31;

    public PixelFormat {
        if (channels < COLORS || channels > COLORS + (hasBrightness ? 0 : 2)) {
            throw new IllegalArgumentException("No format has " + channels + " channels");
        }
    }

    public PixelFormat(int channels, boolean hasBrightness) {
        this(channels, hasBrightness, 0);
    }

    public PixelFormat(int channels) {
        this(channels, false);
    }

    /** All that the chip can do, for when its bits are made here. */
    public static PixelFormat forWire(Chip chip) {
        ColorOrder order = chip.colorOrder();
        return new PixelFormat(order.channels(), chip.hasBrightness(), order.hasColors() ? 0 : order.whites());
    }

    /** Network protocols carry one white at most, and leave the rest to the receiver. */
    public static PixelFormat forNetwork(Chip chip) {
        return new PixelFormat(Math.min(COLORS + 1, chip.colorOrder().channels()));
    }

    /** The format in which a virtual strip reads its LEDs back. */
    public PixelFormat withoutBrightness() {
        return new PixelFormat(channels, false, whitesAlone);
    }

    /** Those beside the colors. */
    public int whites() {
        return channels - COLORS;
    }

    /** The letters of a format that no usual network protocol has, by which two of our own agree on it; else empty. */
    public String rareWhites() {
        return switch (whitesAlone) {
            case 1 -> "W";
            case 2 -> "WC";
            case 3 -> "WCA";
            default -> whites() > 1 ? "RGBWC" : "";
        };
    }

    int bytesPerLed() {
        return channels + (hasBrightness ? 1 : 0);
    }

    /** The faintest light that is not darkness, where full is 255. */
    float step() {
        return hasBrightness ? 1f / FULL_BRIGHTNESS : 1;
    }

    /** The least brightness at which a color's byte reaches {@code light}, which leaves the finest steps. */
    static int brightnessFor(float light) {
        return Math.min(FULL_BRIGHTNESS, (int) (light * (FULL_BRIGHTNESS / 255f)) + 1);
    }

    public int frameBytes(int leds) {
        return leds * bytesPerLed();
    }

    public void send(Strip strip, byte[] frame) throws StripException {
        if (hasBrightness) {
            strip.showWithBrightness(frame);
        } else if (!rareWhites().isEmpty()) {
            strip.showAllWhites(frame);
        } else {
            strip.show(frame);
        }
    }

    /**
     * A picture for a screen: whites are mixed into the colors in their own tint, and what is lit is at least 1. A frame from before a
     * change of length gives a dark picture.
     */
    public byte[] asRgb(byte[] frame, int leds, Calibration calibration) {
        byte[] rgb = new byte[leds * COLORS];
        if (frame.length != frameBytes(leds)) {
            return rgb;
        }
        double[] tint = Blackbody.linearRgb(calibration.whiteLedKelvin());
        double[] warmTint = Blackbody.linearRgb(calibration.warmLedKelvin());
        double[][] alone = IntStream.of(WhitesAlone.kelvins(whitesAlone, calibration))
                .mapToObj(Blackbody::linearRgb)
                .toArray(double[][]::new);
        for (int at = 0; at < rgb.length; at++) {
            int first = at / COLORS * bytesPerLed();
            double light = whitesAlone > 0 ? 0 : frame[first + at % COLORS] & 0xFF;
            for (int white = 0; white < whitesAlone; white++) {
                light += (frame[first + white] & 0xFF) * alone[white][at % COLORS];
            }
            if (hasBrightness) {
                light *= (double) frame[first + channels] / FULL_BRIGHTNESS;
            }
            if (whites() > 0) {
                light += (frame[first + channels - 1] & 0xFF) * tint[at % COLORS];
            }
            if (whites() > 1) {
                light += (frame[first + COLORS] & 0xFF) * warmTint[at % COLORS];
            }
            rgb[at] = (byte) (light == 0 ? 0 : Math.max(1, Math.min(255, Math.round(light))));
        }
        return rgb;
    }
}
