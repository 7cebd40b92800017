package org.openhab.binding.ledstrip.internal.model;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;
import org.openhab.binding.ledstrip.internal.model.geometry.Footprint;
import org.openhab.binding.ledstrip.internal.model.geometry.Layout;

/** A flash or a pattern that hides a light for a while and leaves its state alone. */
@NonNullByDefault
public record Signal(Footprint light, Span span, Pattern pattern) {
    private static final Duration FLASH = Duration.ofMillis(600);
    private static final Hsb FIRST = new Hsb(120, 100, 100);
    private static final Hsb LAST = new Hsb(0, 100, 100);
    private static final Hsb TENTH = new Hsb(240, 100, 100);
    private static final Hsb ARROW = new Hsb(0, 0, 50);

    /** The first LED green, the last red, and numbers 10, 20 and so on blue. */
    public static final Pattern IDENTIFY = (place, leds, elapsed) -> {
        if (place == 0) {
            return FIRST;
        }
        return place == leds - 1 ? LAST : place % 10 == 0 ? TENTH : Hsb.BLACK;
    };

    public static final Duration IDENTIFY_TIME = Duration.ofSeconds(5);

    /** The colour of a light's LED some time after the signal's start, which is negative before it. */
    public interface Pattern {
        Hsb colorAt(int place, int leds, long elapsedNanos);
    }

    /** On a panel: the top left green, the bottom right red, the top edge blue, and a white arrow that points up. */
    public static Pattern identifying(Layout layout) {
        if (layout.kind() == Layout.Kind.LINE) {
            return IDENTIFY;
        }
        return (pixel, pixels, elapsed) -> {
            if (pixel == 0 || pixel == pixels - 1) {
                return pixel == 0 ? FIRST : LAST;
            }
            int row = layout.row(pixel);
            int aside = Math.abs(2 * layout.column(pixel) - (layout.width() - 1)) / 2;
            int wing = Math.min(layout.width(), layout.height()) / 2 - 1;
            if (row == 0) {
                return TENTH;
            }
            return aside == 0 || (aside == row - 1 && aside < wing) ? ARROW : Hsb.BLACK;
        };
    }

    /** Hands a pattern the layout's pixels in place of the LEDs, and leaves dark those that it does not have. */
    public static Pattern laidOut(Pattern pattern, Layout layout) {
        if (layout.isPlain()) {
            return pattern;
        }
        return (place, leds, elapsed) -> layout.pixelOf(place) == Layout.NONE
                ? Hsb.BLACK
                : pattern.colorAt(layout.pixelOf(place), layout.size(), elapsed);
    }

    /** One strip's part of a pattern along its chain. */
    public static Pattern partOf(Pattern pattern, ChainSlot slot) {
        return (place, leds, elapsed) -> pattern.colorAt(slot.chainLedOf(place), slot.chainLeds(), elapsed);
    }

    /** Each flash has darkness on both sides, so it shows on a light of the same colour too. */
    public static Pattern flashing(Hsb color) {
        long period = FLASH.toNanos();
        return (place, leds, elapsed) -> {
            long quarter = elapsed % period * 4 / period;
            return quarter == 1 || quarter == 2 ? color : Hsb.BLACK;
        };
    }

    public static Duration flashTime(int times) {
        return FLASH.multipliedBy(times);
    }
}
