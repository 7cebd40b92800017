package org.openhab.binding.ledstrip.internal.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Timing;
import org.openhab.binding.ledstrip.internal.light.strip.StripView;
import org.openhab.binding.ledstrip.internal.model.Srgb;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRange;
import org.openhab.binding.ledstrip.internal.output.spi.wire.TimingReport;
import org.openhab.binding.ledstrip.internal.render.playback.StripStatus;
import org.openhab.binding.ledstrip.internal.text.Numbers;

/** A strip as lines for a terminal, one column an LED. It is ASCII and colour codes, so it suits any locale. */
@NonNullByDefault
final class StripDrawing {
    static final String PLAIN = "\033[0m";

    /** An LED that is dark is still seen, as a dot. */
    private static final String DARK = "\033[48;2;0;0;0m\033[38;2;70;70;80m";

    private StripDrawing() {}

    static String leds(StripView view) {
        return line(view.rgb(), IntStream.range(0, view.settings().leds()), 1);
    }

    /** A line for each row. A letter is twice as high as wide, so an LED takes two. */
    static List<String> panel(StripView view) {
        Layout layout = view.layout();
        return IntStream.range(0, layout.height())
                .mapToObj(row -> line(
                        view.rgb(),
                        IntStream.range(0, layout.width()).map(column -> layout.led(layout.pixelAt(column, row))),
                        2))
                .toList();
    }

    private static String line(byte[] rgb, IntStream leds, int lettersEach) {
        StringBuilder line = new StringBuilder();
        String before = "";
        for (int at : leds.map(led -> 3 * led).toArray()) {
            boolean dark = (rgb[at] | rgb[at + 1] | rgb[at + 2]) == 0;
            String paint = dark
                    ? DARK
                    : "\033[48;2;" + onScreen(rgb[at]) + ";" + onScreen(rgb[at + 1]) + ";" + onScreen(rgb[at + 2])
                            + "m";
            line.append(paint.equals(before) ? "" : paint)
                    .append(dark ? '.' : ' ')
                    .append(" ".repeat(lettersEach - 1));
            before = paint;
        }
        return line + PLAIN;
    }

    /** An LED's light is linear in its byte; a screen expects sRGB. */
    private static long onScreen(byte level) {
        return Math.round(255 * Srgb.onScreen(Byte.toUnsignedInt(level) / 255.0));
    }

    /** A named bracket under each segment. They must lie side by side, each in one piece and longer than its name. */
    static String segments(StripView view) {
        StringBuilder line = new StringBuilder(" ".repeat(view.settings().leds()));
        for (StripView.Segment segment : view.segments()) {
            LedRange.Part part = segment.range().parts().get(0);
            int dashes = part.last() - part.first() - segment.id().length() - 3;
            line.replace(
                    part.first(),
                    part.last() + 1,
                    "'" + "-".repeat(dashes / 2) + " " + segment.id() + " " + "-".repeat(dashes - dashes / 2) + "'");
        }
        return line.toString();
    }

    /** What goes over the wire, in one line. */
    static String wire(StripView view) {
        String strip = view.settings().leds() + " x " + view.settings().chip().label();
        Optional<Timing> timing =
                view.status() instanceof StripStatus.Online online ? online.timing() : Optional.empty();
        return strip + timing.map(StripDrawing::pulses).orElse("");
    }

    private static String pulses(Timing timing) {

        return ", SPI at " + Numbers.format(Numbers.round(timing.clockHertz() / 1e6, 2)) + " MHz, every pulse "
                + Math.round(TimingReport.marginNanos(timing)) + " ns or more inside its window";
    }
}
