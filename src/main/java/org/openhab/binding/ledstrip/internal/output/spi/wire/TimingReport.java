package org.openhab.binding.ledstrip.internal.output.spi.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.driver.Timing;
import org.openhab.binding.ledstrip.internal.library.chip.Window;

/** A waveform in words and a drawing, for a terminal or openHAB's console. Plain ASCII, which both can show. */
@NonNullByDefault
public final class TimingReport {
    private static final int BIT_COLUMNS = 24;

    private TimingReport() {}

    /** The report with the size of a frame and the highest frame rate. */
    public static List<String> lines(Protocol protocol) {
        String frame = format(
                "Frame       %d bytes for %d LED%s, %.2f ms",
                protocol.frameBytes(), protocol.leds(), protocol.leds() == 1 ? "" : "s", protocol.frameNanos() / 1e6);
        if (protocol instanceof Waveform waveform) {
            String reset = format("Reset       %.0f us at each end", waveform.resetNanos() / 1e3);
            return lines(waveform.toTiming(), List.of(frame, reset, frameRate(waveform.maxFrameRate())));
        }
        return List.of(
                clock(protocol.realHertz()),
                frame,
                frameRate(protocol.maxFrameRate()),
                "",
                "This chip has a clock line, so no pulse has a window to meet.");
    }

    private static String clock(double hertz) {
        return format("SPI clock   %.3f MHz, %.1f ns a bit", hertz / 1e6, 1e9 / hertz);
    }

    /** The report for an open strip. */
    public static List<String> lines(Timing timing, double maxFrameRate) {
        return lines(timing, List.of(frameRate(maxFrameRate)));
    }

    private static List<String> lines(Timing timing, List<String> frameLines) {
        List<String> lines = new ArrayList<>();
        lines.add(clock(timing.clockHertz()));
        lines.add("Patterns    0 is " + timing.zeroPattern() + ", 1 is " + timing.onePattern());
        lines.add(format("Margin      %.0f ns", marginNanos(timing)));
        lines.addAll(frameLines);
        lines.add("");
        lines.add(format("%-6s %7s   %-13s %6s", "pulse", "ns", "window", "margin"));
        for (Timing.Pulse pulse : timing.pulses()) {
            lines.add(format(
                    "%-6s %7.0f   %-13s %6.0f",
                    pulse.name(), pulse.nanos(), new Window(pulse.minNanos(), pulse.maxNanos()), pulse.marginNanos()));
        }
        lines.add("");
        lines.addAll(drawing("0", timing.zeroPattern()));
        lines.addAll(drawing("1", timing.onePattern()));
        return lines;
    }

    /** The least margin of any pulse. */
    public static double marginNanos(Timing timing) {
        return timing.pulses().stream()
                .mapToDouble(Timing.Pulse::marginNanos)
                .min()
                .orElse(0);
    }

    private static String frameRate(double framesPerSecond) {
        return format("Frame rate  up to %.1f a second", framesPerSecond);
    }

    private static List<String> drawing(String bit, String pattern) {
        int high = BIT_COLUMNS * pattern.indexOf('0') / pattern.length();
        return List.of(
                "      " + "_".repeat(high - 1),
                bit + "  __|" + " ".repeat(high - 1) + "|" + "_".repeat(BIT_COLUMNS - high - 1) + "|");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not in the bundle.
    private static String format(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
