package org.openhab.binding.ledstrip.internal.model;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A zone's way to its state, as a whole. The LEDs have the exact course; this is what a step starts from and what a
 * restart goes on with.
 *
 * @param dimmest the brightness of its dimmest LED at the start, in percent; likewise {@code brightest}
 * @param style a wipe or a plain fade of the brightness
 * @param fromColor the colour at the start; empty for the colours of a sunrise
 */
@NonNullByDefault
public record Fade(
        double dimmest,
        double brightest,
        Span levelSpan,
        Transition.Style style,
        Optional<Hsb> fromColor,
        Span colorSpan) {

    /** A light that has arrived. */
    public static Fade resting(LightState light) {
        return new Fade(0, 0, Span.PAST, Transition.Style.FADE, Optional.of(light.color()), Span.PAST);
    }

    public long endNanos() {
        return Math.max(levelSpan.endNanos(), colorSpan.endNanos());
    }

    /** No LED of the zone is dimmer than this on its way to {@code target}. */
    public double dimmestAt(long now, LightState target) {
        double to = target.reportedColor().brightness();
        return isWiping(now) ? Math.min(dimmest, to) : between(dimmest, to, now);
    }

    /** No LED of the zone is brighter than this on its way to {@code target}. */
    public double brightestAt(long now, LightState target) {
        double to = target.reportedColor().brightness();
        return isWiping(now) ? Math.max(brightest, to) : between(brightest, to, now);
    }

    private boolean isWiping(long now) {
        return style.isWipe() && now < levelSpan.endNanos();
    }

    private double between(double from, double to, long now) {
        float share = levelSpan.shareAt(now);
        return share == 1 ? to : from + (to - from) * share;
    }

    public Fade withColor(Hsb from, Span span) {
        return new Fade(dimmest, brightest, levelSpan, style, Optional.of(from), span);
    }
}
