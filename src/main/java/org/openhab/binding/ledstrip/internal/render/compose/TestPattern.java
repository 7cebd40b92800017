package org.openhab.binding.ledstrip.internal.render.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.library.chip.Currents;
import org.openhab.binding.ledstrip.internal.model.Hsb;
import org.openhab.binding.ledstrip.internal.render.pixel.Calibration;
import org.openhab.binding.ledstrip.internal.render.pixel.LinearFrame;
import org.openhab.binding.ledstrip.internal.render.pixel.PixelFormat;
import org.openhab.binding.ledstrip.internal.render.pixel.Quantizer;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/** A picture from which a person can work out a strip's colour order and length. It is dim, to spare a weak supply. */
@NonNullByDefault
public final class TestPattern {
    private static final double GAMMA = 2.2;
    private static final Hsb RED = new Hsb(0, 100, 50);
    private static final Hsb GREEN = new Hsb(120, 100, 50);
    private static final Hsb BLUE = new Hsb(240, 100, 50);
    private static final Hsb MARK = new Hsb(0, 0, 50);
    private static final Hsb BETWEEN = new Hsb(0, 0, 6);
    private static final List<Hsb> OPENING = List.of(RED, GREEN, GREEN, BLUE, BLUE, BLUE);
    private static final List<String> ORDERS = List.of("RGB", "GRB", "RBG", "GBR", "BRG", "BGR");
    private static final Map<Character, String> NAMES = Map.of('R', "red", 'G', "green", 'B', "blue");

    private TestPattern() {}

    public static Hsb color(int led, int leds) {
        if (led < OPENING.size()) {
            return OPENING.get(led);
        }
        if (led == leds - 1) {
            return RED;
        }
        return (led + 1) % 10 == 0 ? MARK : BETWEEN;
    }

    /** The pattern as one frame for the driver. */
    public static byte[] frame(int leds, PixelFormat format) {
        LinearFrame exposure = new LinearFrame(leds, format, Calibration.plain(GAMMA));
        Rgb rgb = new Rgb();
        for (int led = 0; led < leds; led++) {
            Hsb color = color(led, leds);
            rgb.setHue(color);
            exposure.set(led, rgb, (float) color.brightness() / 100, false);
        }
        byte[] frame = new byte[format.frameBytes(leds)];
        new Quantizer(exposure, new Currents(1, 1, 0), 0).quantize(0, frame);
        return frame;
    }

    private static List<String> ofColors(String colorOrder) {
        List<String> lines = new ArrayList<>();
        lines.add("Color order. The strip starts with one LED, then two, then three, each group in one color:");
        for (String seen : ORDERS) {
            String right = colorOrder
                    .chars()
                    .mapToObj(sent ->
                            String.valueOf("RGB".indexOf(sent) < 0 ? (char) sent : seen.charAt("RGB".indexOf(sent))))
                    .collect(Collectors.joining());
            String sight = "1 " + NAMES.get(seen.charAt(0)) + ", 2 " + NAMES.get(seen.charAt(1)) + ", 3 "
                    + NAMES.get(seen.charAt(2));
            lines.add("  " + sight
                    + (right.equals(colorOrder) ? ": " + right + " is right" : ": set colorOrder to " + right));
        }
        lines.add("  other colors all along the strip: the chip is "
                + (colorOrder.contains("W") ? "not RGBW" : "probably RGBW (sk6812-rgbw)"));
        return lines;
    }

    /** How to read the pattern on a strip that is set to {@code colorOrder} and {@code leds}. */
    public static List<String> explanation(String colorOrder, int leds) {
        List<String> lines = new ArrayList<>();
        if (colorOrder.contains("R")) {
            lines.addAll(ofColors(colorOrder));
        } else if (colorOrder.contains("C")) {
            lines.add(
                    "Color order. The first LED is the warmest white, and the next five are cool. If not, use the guide on the binding's page.");
        }
        lines.add("Length. Every tenth LED is bright white and those between are faint; the last of the " + leds
                + " has the first one's color:");
        lines.add("  it is at the very end: " + leds + " is right");
        lines.add("  dark LEDs follow it: add them to leds");
        lines.add("  it is missing: leds is ten for each bright white LED, plus the faint ones after the last");
        return lines;
    }
}
