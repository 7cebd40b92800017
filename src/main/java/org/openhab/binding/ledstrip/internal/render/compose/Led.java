package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledstrip.internal.model.Span;
import org.openhab.binding.ledstrip.internal.model.StripState;
import org.openhab.binding.ledstrip.internal.model.Transition;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/**
 * What one LED shows on its way to its target. Brightness and colour fade apart, so an effect keeps moving while it
 * dims, and a new colour does not restart a long fade. LEDs that do the same share one, so it is worked out once.
 */
@NonNullByDefault
final class Led {
    private static final Paint WHITE = new Paint.Still(0, 0, 1);

    private float fromLevel;
    private float toLevel;
    private Span levelSpan = Span.PAST;
    private Paint toPaint = WHITE;
    private @Nullable Paint fromPaint;
    private @Nullable HuePath huePath;
    private @Nullable Slide slide;
    private boolean dawning;
    private Span colorSpan = Span.PAST;

    /** The light whose command started the fade that is under way. */
    private String mover = StripState.STRIP;

    /**
     * A copy with a new target, to be reached from what shows now.
     *
     * @param level brightness from 0 to 1; at 0 the LED keeps its paint while it fades out
     * @param color as it was last read; it is brought up to date where that needs no effect
     */
    Led aimedAt(float level, Paint paint, Span span, Transition transition, long now, String light, Rgb color) {
        Led copy = new Led();
        copy.fromLevel = fromLevel;
        copy.toLevel = toLevel;
        copy.levelSpan = levelSpan;
        copy.toPaint = toPaint;
        copy.fromPaint = fromPaint;
        copy.huePath = huePath;
        copy.slide = slide;
        copy.dawning = dawning;
        copy.colorSpan = colorSpan;
        copy.aim(level, paint, span, transition, now, color);
        copy.mover = copy.levelSpan.equals(levelSpan) && copy.colorSpan.equals(colorSpan) ? mover : light;
        return copy;
    }

    String mover() {
        return mover;
    }

    /** Whether the two are sure to take the same way to any target. */
    @SuppressWarnings("ReferenceEquality") // A miss only costs time, and equals would cost more.
    boolean isLike(Led other, long now) {
        return this == other
                || (toPaint == other.toPaint
                        && toLevel == other.toLevel
                        && dawning == other.dawning
                        && !isFading(now)
                        && !other.isFading(now));
    }

    /** The pixel of an animation that it shows, unless its colour comes from anything else as well. */
    Paint.@Nullable Moving unmixed(long now) {
        return toPaint instanceof Paint.Moving moving && fromPaint == null && now >= colorSpan.endNanos()
                ? moving
                : null;
    }

    /** Whether the two have the same brightness from now on. */
    boolean dimsLike(Led other, long now) {
        return toLevel == other.toLevel
                && (now >= Math.max(levelSpan.endNanos(), other.levelSpan.endNanos())
                        || (fromLevel == other.fromLevel && levelSpan.equals(other.levelSpan)));
    }

    private void aim(float level, Paint paint, Span span, Transition transition, long now, Rgb color) {
        if (transition.isSunrise() && level > 0) {
            fadeLevel(0, level, span);
            paintAtOnce(paint);
            dawning = true;
            colorSpan = span;
            return;
        }
        float shown = levelAt(now);
        if (level != toLevel || (transition.hurriesLevel() && span.endNanos() < levelSpan.endNanos())) {
            fadeLevel(shown, level, span);
        }
        if (level == 0) {
            // It goes off in the colour that it shows. In a wipe, its turn may be far off.
            if (dawning || (huePath != null && !transition.isWipe() && now < colorSpan.endNanos())) {
                paintAtOnce(paintShownAt(now, color));
            }
            return;
        }
        if (shown == 0 && !(dawning && !transition.hurriesColor() && paint.equals(toPaint))) {
            paintAtOnce(paint);
        } else if (paint instanceof Paint.Moving moving && !moving.equals(toPaint) && moving.continues(toPaint)) {
            toPaint = paint;
        } else if (!paint.equals(toPaint) || (transition.hurriesColor() && span.endNanos() < colorSpan.endNanos())) {
            fadeColor(paint, span, now, color);
            // In a wipe each LED has its own time, which would tear the letters.
            slide = fromPaint == null || transition.isWipe() ? null : Slide.between(fromPaint, paint);
        }
    }

    private void fadeLevel(float from, float to, Span span) {
        fromLevel = from;
        toLevel = to;
        levelSpan = from == to ? Span.PAST : span;
    }

    private void paintAtOnce(Paint paint) {
        toPaint = paint;
        fromPaint = null;
        huePath = null;
        slide = null;
        dawning = false;
        colorSpan = Span.PAST;
    }

    private void fadeColor(Paint paint, Span span, long now, Rgb color) {
        Paint from = paintShownAt(now, color);
        paintAtOnce(paint);
        colorSpan = span;
        if (from instanceof Paint.Still start && paint instanceof Paint.Still end) {
            huePath = new HuePath(start, end);
        } else {
            fromPaint = from;
        }
    }

    /** Half way through a fade there is no such paint, so the mix is frozen. */
    private Paint paintShownAt(long now, Rgb color) {
        float share = colorSpan.shareAt(now);
        Paint from = fromPaint;
        if (share == 1) {
            return toPaint;
        }
        if (from == null) {
            readColor(now, color);
        } else if (share == 0) {
            return from;
        }
        // Effects draw only for a frame, so a mix with one is taken as it was last read.
        return Paint.Still.of(color.toHsb());
    }

    float levelAt(long now) {
        float share = levelSpan.shareAt(now);
        return share == 1 ? toLevel : fromLevel + (toLevel - fromLevel) * share;
    }

    void readColor(long now, Rgb color) {
        Paint from = fromPaint;
        HuePath path = huePath;
        if (now >= colorSpan.endNanos()) {
            toPaint.read(color);
        } else if (slide != null) {
            slide.read(colorSpan.shareAt(now), color);
        } else if (path != null) {
            path.read(colorSpan.shareAt(now), color);
        } else if (from != null) {
            toPaint.read(color);
            float red = color.red;
            float green = color.green;
            float blue = color.blue;
            from.read(color);
            color.dissolve(red, green, blue, colorSpan.shareAt(now));
        } else if (toPaint instanceof Paint.Still daylight) {
            Dawn.read(colorSpan.shareAt(now), daylight, color);
        }
    }

    /** Whether it is lit or on its way to being so. */
    boolean isLit(long now) {
        return toLevel > 0 || now < levelSpan.endNanos();
    }

    /** For a lit LED, whether a later frame may differ. */
    boolean isMoving(long now) {
        return isFading(now) || toPaint.flows();
    }

    boolean isFading(long now) {
        return now < levelSpan.endNanos() || now < colorSpan.endNanos();
    }

    /** Lets go of animations that no longer show. */
    void settle(long now, boolean lit) {
        if (fromPaint != null && (!lit || now >= colorSpan.endNanos())) {
            paintAtOnce(toPaint);
        }
        if (!lit && toPaint instanceof Paint.Moving) {
            paintAtOnce(WHITE);
        }
    }
}
