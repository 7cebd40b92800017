package org.openhab.binding.ledstrip.internal.library.wled;

import java.util.Arrays;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.Blackbody;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.model.Temperature;
import org.openhab.binding.ledstrip.internal.render.pixel.Calibration;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/**
 * A strip's white LEDs. WLED is told their share of a colour, while our lights work it out.
 *
 * @param count in each LED
 */
@NonNullByDefault
public record WhiteLeds(int count, Calibration calibration) {
    private static final int FULL = 255;

    /** The colour that our light splits into these colours and this white again. */
    Hsb mixed(WledColor color) {
        if (color.kelvin() > 0) {
            return Temperature.ofKelvin(color.kelvin()).color();
        }
        double[] rgb = {color.red(), color.green(), color.blue()};
        double gamma = count == 1 ? calibration.gamma() : 1;
        double[] tint = count == 1 ? Blackbody.linearRgb(calibration.whiteLedKelvin()) : new double[] {1, 1, 1};
        double white = Math.pow((double) color.white() / FULL, gamma);
        Arrays.setAll(rgb, at -> Math.pow(Math.pow(rgb[at] / FULL, gamma) + white * tint[at], 1 / gamma));
        double full = Math.max(1, Math.max(rgb[0], Math.max(rgb[1], rgb[2])));
        Hsb exact = Hsb.ofRgb(rgb[0] / full, rgb[1] / full, rgb[2] / full);
        return new Hsb(
                Numbers.round(exact.hue(), 2),
                Numbers.round(exact.saturation(), 2),
                Numbers.round(exact.brightness(), 2));
    }

    /** As an entry of a list of colours. */
    String spelled(WledColor color) {
        return color.white() > 0 || color.kelvin() > 0
                ? mixed(color).toString()
                : String.format(Locale.ROOT, "#%02X%02X%02X", color.red(), color.green(), color.blue());
    }
}
