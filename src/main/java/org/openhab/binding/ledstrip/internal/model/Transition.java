package org.openhab.binding.ledstrip.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.geometry.ChainSlot;

/**
 * How the LEDs of a light get from what they show to what was asked.
 *
 * @param slot where the strip lies in the chain that a wipe runs along, if it does
 */
@NonNullByDefault
public record Transition(Style style, long nanos, @Nullable ChainSlot slot) {
    public static final Transition AT_ONCE = new Transition(Style.FADE, 0);

    /** A wipe's front is this share of its length wide, if that is more than a pixel. */
    private static final double FRONT_SHARE = 0.04;

    public Transition(Style style, long nanos) {
        this(style, nanos, null);
    }

    /** The ways to get there. */
    public enum Style {
        /** All LEDs together. A slower fade to the same target is cut short, so {@code OFF} ends a long fade out. */
        FADE,
        /** As {@link #FADE}, but a running change of brightness keeps its pace, as it must under a circadian rule. */
        RETINT,
        /** As {@link #FADE}, but only for LEDs whose target changes. */
        FOLLOW,
        WIPE,
        WIPE_BACK,
        /** From dark through red, whatever shows now. */
        SUNRISE;

        public boolean isWipe() {
            return this == WIPE || this == WIPE_BACK;
        }
    }

    /** When one of a light's pixels fades. */
    public Span span(long startNanos, int pixel, int pixels) {
        if (!isWipe()) {
            return new Span(startNanos, startNanos + nanos);
        }
        if (slot != null) {
            return new Transition(style, nanos).span(startNanos, Math.max(0, slot.pixelOf(pixel)), slot.pixels());
        }
        long front = (long) (nanos * Math.max(1.0 / pixels, FRONT_SHARE));
        double place = (double) (style == Style.WIPE ? pixel : pixels - 1 - pixel) / Math.max(1, pixels - 1);
        long turn = startNanos + (long) ((nanos - front) * place);
        return new Span(turn, turn + front);
    }

    public boolean isWipe() {
        return style.isWipe();
    }

    public boolean isSunrise() {
        return style == Style.SUNRISE;
    }

    public boolean hurriesColor() {
        return style != Style.FOLLOW;
    }

    public boolean hurriesLevel() {
        return style != Style.FOLLOW && style != Style.RETINT;
    }
}
