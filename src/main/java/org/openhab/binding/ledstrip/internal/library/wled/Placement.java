package org.openhab.binding.ledstrip.internal.library.wled;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;
import org.openhab.binding.ledstrip.internal.model.geometry.LedRuns;
import org.openhab.binding.ledstrip.internal.text.Limits;
import org.openhab.binding.ledstrip.internal.text.Quote;

/**
 * Where one of WLED's segments falls on our strip.
 *
 * @param coversAll whether it has the whole picture, which on a chain is the chain's
 * @param isPanel whether its effects have rows and columns
 * @param crossesStrips whether its effects must run along the chain
 * @param segment what a segment of ours needs to match it, such as "the range 0-29"
 * @param misfit what to tell if the light is not what it was made for
 */
@NonNullByDefault
record Placement(
        LedRuns leds,
        boolean coversAll,
        boolean isPanel,
        boolean crossesStrips,
        String segment,
        Optional<String> misfit) {
    private static final int RUNS_TOLD = 16;

    static Placement everywhere(ImportTarget target) {
        boolean isPanel = target.layout().kind() != Layout.Kind.LINE;
        return new Placement(
                LedRuns.of(0, Limits.LEDS), true, isPanel, target.slot() != null, "all LEDs", Optional.empty());
    }

    /** @param width as far as the file's segments reach */
    static Placement of(SegmentBounds bounds, int width, ImportTarget target) {
        Layout layout = target.layout();
        boolean inColumns = bounds.bottom() > 0 || (!bounds.ofStrip() && width <= layout.width());
        return layout.kind() != Layout.Kind.LINE && inColumns
                ? onPanel(bounds, target)
                : inOrder(bounds, width, target);
    }

    private static Placement onPanel(SegmentBounds bounds, ImportTarget target) {
        Layout layout = target.layout();
        int bottom = bounds.bottom() == 0 ? layout.height() : bounds.bottom();
        int columns = bounds.stop() - bounds.start();
        int rows = bottom - bounds.top();
        LedRuns leds = ledsWhere(
                target,
                pixel -> layout.column(pixel) >= bounds.start()
                        && layout.column(pixel) < bounds.stop()
                        && layout.row(pixel) >= bounds.top()
                        && layout.row(pixel) < bottom);
        boolean fits = bounds.stop() <= layout.width() && bottom <= layout.height();
        return new Placement(
                leds,
                bounds.start() + bounds.top() == 0 && columns >= layout.width() && rows >= layout.height(),
                rows > 1,
                target.slot() != null,
                target.slot() == null
                        ? "the area " + bounds.start() + "," + bounds.top() + "," + columns + "," + rows
                        : range(leds, target),
                fits
                        ? Optional.empty()
                        : Optional.of("Cut off: a segment that needs " + bounds.stop() + " columns and " + bottom
                                + " rows, as the light has " + layout.width() + " and " + layout.height()));
    }

    /** A matrix on a light that is none is laid along it row by row. */
    private static Placement inOrder(SegmentBounds bounds, int width, ImportTarget target) {
        Layout layout = target.layout();
        ChainSlot slot = target.slot();
        boolean hasRows = bounds.bottom() > 1;
        long first = (long) bounds.top() * width + bounds.start();
        long end = Math.max(0L, bounds.bottom() - 1) * width + bounds.stop();
        boolean gapless = !hasRows || bounds.stop() - bounds.start() == width;
        // On a plain strip it keeps the LEDs that the strip may yet gain.
        LedRuns leds = gapless && slot == null && layout.isPlain()
                ? LedRuns.of((int) Math.min(first, Limits.LEDS), (int) Math.min(end, Limits.LEDS))
                : ledsWhere(
                        target,
                        pixel -> pixel >= first
                                && pixel < end
                                && (gapless || (pixel % width >= bounds.start() && pixel % width < bounds.stop())));
        boolean crosses = slot != null
                && (!layout.isPlain()
                        || first < slot.first()
                        || Math.min(end, layout.size()) > slot.first() + slot.leds());
        boolean mapped = slot == null && layout.kind() == Layout.Kind.LINE && !layout.isPlain() && !hasRows;
        Optional<String> misfit = Optional.empty();
        if (hasRows) {
            misfit = Optional.of("Made for a matrix of " + width
                    + " columns. Give the light a width or a map, and import" + " again with replace");
        } else if (first >= layout.size()) {
            misfit = Optional.of("Not shown: a segment that starts at " + first + ", past the light's last LED");
        }
        return new Placement(
                leds,
                gapless && first == 0 && end >= layout.size(),
                false,
                crosses,
                mapped ? "the area " + first + ",0," + (end - first) + ",1" : range(leds, target),
                misfit);
    }

    private static LedRuns ledsWhere(ImportTarget target, IntPredicate hasPixel) {
        return Footprint.of(IntStream.range(0, target.strip().leds())
                        .filter(led -> target.pixelOf(led) != Layout.NONE && hasPixel.test(target.pixelOf(led))))
                .runs();
    }

    private static String range(LedRuns leds, ImportTarget target) {
        return leds.runs().stream()
                        .limit(RUNS_TOLD)
                        .map(run -> run.start() + "-"
                                + (Math.min(run.stop(), target.strip().leds()) - 1))
                        .collect(Collectors.joining(
                                ",", "the range ", leds.runs().size() > RUNS_TOLD ? ",..." : ""))
                + (target.slot() == null ? "" : " on the strip " + Quote.of(target.stripId()));
    }
}
