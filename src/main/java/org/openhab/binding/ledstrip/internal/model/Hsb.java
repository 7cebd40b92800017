package org.openhab.binding.ledstrip.internal.model;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;
import org.openhab.binding.ledstrip.internal.text.Quote;

/** A colour as openHAB spells it: hue in degrees, saturation and brightness in percent. */
@NonNullByDefault
public record Hsb(double hue, double saturation, double brightness) {
    public static final Hsb BLACK = new Hsb(0, 0, 0);

    /**
     * What a light reads while its LEDs are not simply its colour. It is a white too faintly tinted for anyone to ask
     * for, and in whole numbers, so that it survives every client's rounding.
     */
    public static final Hsb MIXED = new Hsb(277, 3, 100);

    public Hsb {
        if (!(hue >= 0 && hue <= 360)) {
            throw new InvalidInputException(Message.of("hsb.hue-must-from", hue));
        }
        hue %= 360;
        Percent.require(Message.of("word.saturation"), saturation);
        Percent.require(Message.of("word.brightness"), brightness);
    }

    /** The colour with these screen values, each from 0 to 1. */
    public static Hsb ofRgb(double red, double green, double blue) {
        double max = Math.max(red, Math.max(green, blue));
        double spread = max - Math.min(red, Math.min(green, blue));
        if (spread == 0) {
            return new Hsb(0, 0, max * 100);
        }
        double sixths;
        if (max == red) {
            sixths = (green - blue) / spread + 6;
        } else if (max == green) {
            sixths = (blue - red) / spread + 2;
        } else {
            sixths = (red - green) / spread + 4;
        }
        return new Hsb(sixths % 6 * 60, spread / max * 100, max * 100);
    }

    /** Reads {@link #toString} back. The reader of typed colours allows fewer digits than a double can need. */
    public static Hsb ofSaved(String text) {
        try {
            double[] parts = Stream.of(text.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (parts.length == 3) {
                return new Hsb(parts[0], parts[1], parts[2]);
            }
        } catch (NumberFormatException damaged) {
            throw new InvalidInputException(Message.of("hsb.not-color", Quote.of(text)), damaged);
        }
        throw new InvalidInputException(Message.of("hsb.not-color", Quote.of(text)));
    }

    public Hsb withBrightness(double percent) {
        return new Hsb(hue, saturation, percent);
    }

    /** Whether the two have the same hue and saturation once rounded to whole numbers. */
    private boolean roundsTo(Hsb other) {
        return Math.round(hue) % 360 == Math.round(other.hue) % 360
                && Math.round(saturation) == Math.round(other.saturation);
    }

    /** Whether this has the reported hue and saturation, as clients round them. Main UI cuts the hue's decimals off. */
    public boolean echoes(Hsb reported) {
        return roundsTo(reported)
                || (hue == Math.floor(reported.hue) && Math.round(saturation) == Math.round(reported.saturation));
    }

    @Override
    public String toString() {
        return Numbers.format(hue) + "," + Numbers.format(saturation) + "," + Numbers.format(brightness);
    }
}
