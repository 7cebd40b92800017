package org.openhab.binding.ledstrip.internal.render.compose;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledstrip.internal.render.pixel.Rgb;

/** The way from one colour to another: round the colour wheel, so never through grey, and with no dip in brightness. */
@NonNullByDefault
final class HuePath {
    /** Blue looks far darker than its neighbours. A path may sink to this share of its darker end, and is whitened below. */
    private static final float LEAST_LUMINANCE_SHARE = 0.85f;

    private static final float GREEN_HUE = 1f / 3;

    private final Paint.Still from;
    private final Paint.Still to;
    private final float startHue;
    private final float turn;
    private final float leastLuminance;

    HuePath(Paint.Still from, Paint.Still to) {
        this.from = from;
        this.to = to;
        // White has no hue of its own to start from or end at.
        this.startHue = from.saturation() == 0 || from.value() == 0 ? to.hue() : from.hue();
        this.turn = to.saturation() == 0 ? 0 : shortestTurn(startHue, to.hue());
        this.leastLuminance = LEAST_LUMINANCE_SHARE * Math.min(luminance(from), luminance(to));
    }

    /** Between opposite colours it goes by green, the bright side of the wheel. */
    private static float shortestTurn(float from, float to) {
        float turn = wrapped(to - from);
        return Math.abs(turn) > 0.499f && turn * wrapped(GREEN_HUE - from) < 0 ? turn - Math.signum(turn) : turn;
    }

    private static float wrapped(float turns) {
        return turns - Math.round(turns);
    }

    private static float luminance(Paint.Still color) {
        Rgb rgb = new Rgb();
        rgb.setHue(color.hue(), color.saturation());
        return rgb.luminance();
    }

    void read(float share, Rgb into) {
        into.setHue(startHue + turn * share, from.saturation() + (to.saturation() - from.saturation()) * share);
        float luminance = into.luminance();
        if (luminance < leastLuminance) {
            into.dissolve(1, 1, 1, (leastLuminance - luminance) / (1 - luminance));
        }
        into.scale(from.value() + (to.value() - from.value()) * share);
    }
}
