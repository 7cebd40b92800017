package org.openhab.binding.ledstrip.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.text.InvalidInputException;
import org.openhab.binding.ledstrip.internal.text.Message;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/**
 * A white, in both of its channels' units. The one that was commanded is kept exactly and the other is rounded.
 *
 * @param percent 0 is the coolest; linear in mired
 */
@NonNullByDefault
public record Temperature(double kelvin, double percent) {
    public static final int WARMEST_KELVIN = 2000;
    public static final int COOLEST_KELVIN = 6500;
    public static final Temperature WARM_WHITE = ofKelvin(2700);
    public static final Temperature DAYLIGHT = ofKelvin(5500);

    public Temperature {
        if (!(kelvin >= WARMEST_KELVIN && kelvin <= COOLEST_KELVIN)) {
            throw new InvalidInputException(
                    Message.of("temperature.color-temperature-k", kelvin, WARMEST_KELVIN, COOLEST_KELVIN));
        }
        Percent.require(Message.of("word.color-temperature"), percent);
    }

    /** The nearest white that we offer. */
    public static Temperature ofKelvin(double kelvin) {
        double clamped = Math.max(WARMEST_KELVIN, Math.min(COOLEST_KELVIN, kelvin));
        double share = (mired(clamped) - mired(COOLEST_KELVIN)) / (mired(WARMEST_KELVIN) - mired(COOLEST_KELVIN));
        return new Temperature(clamped, Numbers.round(share * 100, 1));
    }

    /** Kelvin is rounded down, so that a client that cuts off decimals reads its own mired back. */
    public static Temperature ofMired(double mired) {
        return ofKelvin(mired > 0 ? Math.floor(1e6 / mired) : COOLEST_KELVIN);
    }

    public static Temperature ofPercent(double percent) {
        double mired = mired(COOLEST_KELVIN) + (mired(WARMEST_KELVIN) - mired(COOLEST_KELVIN)) * percent / 100;
        return new Temperature(ofKelvin(Math.rint(1e6 / mired)).kelvin, percent);
    }

    /** {@code other}, but keeping the figure that it has only rounded, so both channels can be sent back in turn. */
    Temperature movedTo(Temperature other, boolean byPercent) {
        if (!byPercent) {
            return other.kelvin == kelvin ? this : other;
        }
        return other.percent == ofKelvin(kelvin).percent ? new Temperature(kelvin, other.percent) : other;
    }

    private static double mired(double kelvin) {
        return 1e6 / kelvin;
    }

    /** This white at full brightness, in whole numbers so that it survives any client's rounding. */
    public Hsb color() {
        double[] light = Blackbody.linearRgb(kelvin);
        Hsb exact = Hsb.ofRgb(Srgb.onScreen(light[0]), Srgb.onScreen(light[1]), Srgb.onScreen(light[2]));
        return new Hsb(Math.rint(exact.hue()), Math.rint(exact.saturation()), 100);
    }
}
